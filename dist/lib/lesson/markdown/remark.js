import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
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
/** Emphasis moves no span and is the slowest part, so it goes with the block constructs. */
const NOT_INLINE = [
    'attention',
    'blockQuote',
    'codeFenced',
    'codeIndented',
    'headingAtx',
    'htmlFlow',
    'list',
    'setextUnderline',
    'thematicBreak',
];
let inlineParser;
/** The spans of one run of inline text, in a file that defines the links in `labels`. */
export function parseSpans(text, labels) {
    inlineParser ??= unified()
        .use(remarkParse)
        .data('micromarkExtensions', [{ disable: { null: NOT_INLINE } }]);
    // The letter in front keeps the text from being read as a definition.
    const document = `x ${text}${labels.map((label) => `\n\n[${label}]: x`).join('')}`;
    return spansUnder(inlineParser.parse(document), document).map((span) => ({
        ...span,
        start: span.start - 2,
        end: span.end - 2,
    }));
}
