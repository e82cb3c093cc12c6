import { Document } from '../../lesson/document.js';
import { toLink } from '../../lesson/links.js';
import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { proseOf } from '../../lesson/markdown/prose.js';
/**
 * Returns the addresses in a document: those in the front matter's `links`, Markdown links, and
 * plain text that matches `bare`. To save time, only blocks that match `mention` are searched.
 */
export function linksIn({ source, markdown, checkedLeaves, yaml }, mention, bare) {
    const links = [];
    for (const leaf of checkedLeaves) {
        const text = rawText(source, leaf);
        if (leaf.type === 'code' || leaf.type === 'html' || !mention.test(text))
            continue;
        const start = source.offset(leaf.line, leaf.column);
        const isInline = hasInlineContent(leaf);
        for (const span of isInline ? markdown.spans(leaf) : []) {
            if (span.url)
                links.push({ at: () => span, url: span.url });
        }
        for (const { 0: url, index } of (isInline ? proseOf(source, markdown, leaf) : text).matchAll(bare)) {
            links.push({ at: () => ({ start: start + index, end: start + index + url.length }), url });
        }
    }
    const listed = yaml?.data.links;
    if (yaml && Array.isArray(listed)) {
        listed.forEach((entry, index) => links.push({ at: () => yaml.at('links', index).range, url: toLink(entry)?.url ?? '' }));
    }
    return links;
}
