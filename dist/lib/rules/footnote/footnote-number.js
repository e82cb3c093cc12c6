import { citing } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { findReferences } from './references.js';
const lesson = (second) => `In[1] and out[2].\n\n---\n\n## Footnotes\n\n[1: Enqueue]\nTo add.\n\n[${second}: Dequeue]\nTo take.`;
function numbersWanted(document) {
    const wanted = new Set(findReferences(document).map(({ number }) => number));
    for (const { number } of document.footnotes)
        wanted.delete(Number(number));
    return [...wanted].filter((number) => number > 0).sort((a, b) => a - b);
}
export const footnoteNumber = {
    name: 'footnote-number',
    severity: 'error',
    fixes: { unsafe: 'Gives the second a number that the text refers to and no footnote has.' },
    reason: 'A reference finds its footnote by number, so a second one with that number is never shown.',
    example: inContent(lesson(1), lesson(2)),
    check(document, context) {
        const { source, footnotes } = document;
        let wanted;
        const lines = new Map();
        for (const { number, line, start } of footnotes) {
            const at = {
                start: source.offset(line, start + 1),
                end: source.offset(line, start + 1 + number.length),
            };
            const first = lines.get(Number(number));
            if (number.length > 9) {
                context.report({
                    at,
                    message: 'This number is too long for a footnote. Count them from 1.',
                });
            }
            else if (first === undefined) {
                lines.set(Number(number), line);
            }
            else {
                const message = citing(first, (onLine) => `The number ${number} is taken by the footnote ${onLine}. Give this one its own, here and where the text refers to it.`);
                wanted ??= numbersWanted(document);
                const meant = wanted.shift();
                const unsafeFix = meant === undefined ? undefined : rewrite(source, at, String(meant));
                context.report({ at, message, unsafeFix });
            }
        }
    },
};
