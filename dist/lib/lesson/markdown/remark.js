import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
/** Adds GitHub's tables and strikethrough to CommonMark. */
export function remarkDialect() {
    const data = this.data();
    (data.micromarkExtensions ??= []).push(gfmTable(), gfmStrikethrough({ singleTilde: false }));
    (data.fromMarkdownExtensions ??= []).push(gfmTableFromMarkdown(), gfmStrikethroughFromMarkdown());
}
/** The spans under `node`, whose positions point into `text`. */
export function spansUnder(node, text, spans = []) {
    const start = node.position?.start.offset ?? 0;
    const end = node.position?.end.offset ?? 0;
    if (node.type === 'inlineCode')
        spans.push({ kind: 'code', start, end });
    else if (node.type === 'html')
        spans.push({ kind: 'html', start, end });
    else if (node.type === 'image' || node.type === 'imageReference') {
        spans.push({ kind: 'image', start, end });
    }
    else if ('children' in node) {
        for (const child of node.children)
            spansUnder(child, text, spans);
        if (node.type === 'link' || node.type === 'linkReference') {
            const labelEnd = node.children.at(-1)?.position?.end.offset ?? start;
            const from = text[start] === '<' ? start : text.indexOf(']', labelEnd);
            spans.push({ kind: 'target', start: from, end, url: 'url' in node ? node.url : undefined });
        }
    }
    return spans;
}
