import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import { perDocument } from '../support/markdown.js';
const REFERENCE = /\[(\d{1,9})\]/g;
/** An index in a query belongs to the address. One at the very end of a path is a reference. */
const ADDRESS_WITH_INDEX = /https?:\/\/[^\s?]{1,500}\?[^\s]{0,500}\[\d+\][=&[]/g;
/** Every `[N]` in prose. */
export const findReferences = perDocument((document) => {
    const { source, markdown } = document;
    const references = [];
    if (source.text.search(REFERENCE) < 0)
        return references;
    for (const leaf of document.checkedLeaves) {
        if (!hasInlineContent(leaf) || rawText(source, leaf).search(REFERENCE) < 0)
            continue;
        for (const match of proseOf(source, markdown, leaf)
            .replace(ADDRESS_WITH_INDEX, (address) => MASK.repeat(address.length))
            .matchAll(REFERENCE)) {
            const start = source.offset(leaf.line, leaf.column) + match.index;
            references.push({ number: Number(match[1]), start, end: start + match[0].length });
        }
    }
    return references;
});
/** GitHub's `[^1]` counts, and so does a `[1]` that `[1]: Name` has made a link: both are meant as references. */
const numbersMeant = perDocument(({ source: { text } }) => {
    const numbers = new Set();
    const defined = new Set(Array.from(text.matchAll(/^\[(\d{1,9})\]:/gm), (match) => match[1]));
    for (const [, caret, number] of text.matchAll(/(?<=.)\[(\^?)(\d{1,9})\]/g)) {
        if (caret || defined.has(number))
            numbers.add(Number(number));
    }
    return numbers;
});
const numbersInProse = perDocument((document) => new Set(findReferences(document).map(({ number }) => number)));
export const isReferredTo = (document, number) => numbersInProse(document).has(Number(number)) || numbersMeant(document).has(Number(number));
