import { referencesIn } from '../../lesson/footnote-references.js';
import { passagesOf } from '../prose/passages.js';
import { perDocument } from '../support/markdown.js';
export const referencesAmong = ({ markdown }, passages) => passages.flatMap(({ text, offset, leaf }) => referencesIn(text, offset, markdown.spans(leaf)));
/** Finds every footnote reference, such as `[1]`, in the document's prose. */
export const findReferences = perDocument((document) => referencesAmong(document, passagesOf(document)));
/**
 * Returns the numbers of references that are written in the wrong form: GitHub's `[^1]`, and a
 * `[1]` that a line `[1]: Name` has turned into a link.
 */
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
