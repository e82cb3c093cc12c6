import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { proseOf } from '../../lesson/markdown/prose.js';
import { perDocument } from '../support/markdown.js';
const REFERENCE = /\[(\d{1,9})\]/g;
/** Every `[N]` in prose. */
export const findReferences = perDocument((document) => {
    const { source, markdown } = document;
    const references = [];
    if (source.text.search(REFERENCE) < 0)
        return references;
    for (const leaf of document.checkedLeaves) {
        if (!hasInlineContent(leaf) || rawText(source, leaf).search(REFERENCE) < 0)
            continue;
        for (const match of proseOf(source, markdown, leaf).matchAll(REFERENCE)) {
            const start = source.offset(leaf.line, leaf.column) + match.index;
            references.push({ number: Number(match[1]), start, end: start + match[0].length });
        }
    }
    return references;
});
