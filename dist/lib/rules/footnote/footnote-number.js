import { citing } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { findReferences } from './references.js';
const lesson = (second) => `In[1] and out[2].\n\n---\n\n## Footnotes\n\n[1: Enqueue]\nTo add.\n\n[${second}: Dequeue]\nTo take.`;
/**
 * Each reference is compared with each footnote's name, so this constant limits the number of both. No
 * real lesson has this many.
 */
const MOST_COMPARED = 100;
function numbersWanted(document) {
    const wanted = new Set(findReferences(document).map(({ number }) => number));
    for (const { number } of document.footnotes)
        wanted.delete(Number(number));
    return [...wanted].filter((number) => number > 0).sort((a, b) => a - b);
}
/**
 * Reports two references whose numbers seem to be swapped, as in "stack[1] and queue[2]" where
 * footnote 1 is named "queue" and footnote 2 "stack".
 */
function checkSwapped(document, context) {
    const { source, footnotes } = document;
    if (footnotes.length < 2 || footnotes.length > MOST_COMPARED)
        return;
    const plain = (text) => ` ${text
        .replace(/[^\p{L}\d]+/gu, ' ')
        .trim()
        .toLowerCase()}`;
    const names = footnotes.map(({ number, name }) => ({
        number: Number(number),
        name: plain(name),
    }));
    const strays = findReferences(document)
        .slice(0, MOST_COMPARED)
        .flatMap((reference) => {
        const before = plain(source.text.slice(Math.max(0, reference.start - 80), reference.start));
        const named = names.filter(({ name }) => name !== ' ' && before.endsWith(name));
        const isOwn = named.some(({ number }) => number === reference.number);
        return named[0] && !isOwn ? { reference, meant: named[0].number } : [];
    });
    for (const { reference, meant } of strays) {
        if (reference.number > meant ||
            !strays.some((other) => other.reference.number === meant && other.meant === reference.number))
            continue;
        context.report({
            at: reference,
            message: `[${reference.number}] and [${meant}] each lead to the footnote of the other's word. Swap the two numbers.`,
            severity: 'warning',
        });
    }
}
export const footnoteNumber = {
    name: 'footnote-number',
    summary: 'a footnote number that is used twice',
    severity: 'error',
    fixes: {
        unsafe: 'Gives the second footnote a number that the text refers to and that no other footnote has.',
    },
    reason: 'A reference finds its footnote by number, so a second one with that number is never shown. Two numbers that seem to be swapped are a warning.',
    example: inContent(lesson(1), lesson(2)),
    check(document, context) {
        const { source, footnotes } = document;
        checkSwapped(document, context);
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
