import { proseWithout } from '../prose/filters.js';
import { unknownSection } from '../structure/unknown-section.js';
import { inContent } from '../support/example.js';
import { footnoteNumber } from './footnote-number.js';
import { footnoteStrayText } from './footnote-stray-text.js';
import { referencesAmong } from './references.js';
export const footnoteUndefined = {
    name: 'footnote-undefined',
    summary: 'a reference to a missing footnote',
    severity: 'warning',
    reason: 'A reference with no footnote leads nowhere. Code, `[0]` and answers are left alone.',
    example: inContent('A queue[1].', 'A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out.'),
    skips: proseWithout(/\[\d+\]/g),
    check(document, context) {
        const references = referencesAmong(document, context.passages());
        if (references.length === 0 || context.erred([footnoteNumber, footnoteStrayText]))
            return;
        const { source, footnotes, questions } = document;
        if (footnotes.length === 0 && context.erred([unknownSection]))
            return;
        const defined = new Set(footnotes.map(({ number }) => Number(number)));
        const isAnswer = (line) => questions.some(({ answers }) => line >= (answers[0]?.line ?? Infinity) && line <= answers.at(-1).endLine);
        for (const reference of references) {
            const { number, start } = reference;
            // In a lesson with no footnotes, a `[5]` that is not attached to a word is more likely a list
            // of one number than a reference.
            const isList = defined.size === 0 && number > 2 && /[\s(]/.test(source.text[start - 1] ?? '');
            if (number === 0 || isList || defined.has(number) || isAnswer(source.lineAt(start)))
                continue;
            context.report({
                at: reference,
                message: `There is no footnote ${number}. Add "[${number}: Name]" under "## Footnotes", or put this in backticks if it is code.`,
            });
        }
    },
};
