import { footnoteLabel } from '../../lesson/footnotes.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { fixWith } from '../rule.js';
import { inFootnotes } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { isReferredTo } from './references.js';
/**
 * Matches a label with the wrong characters around its number: `[1. Name]`, `[1 - Name]`,
 * `[ 1 : Name]` or `[^1: Name]`.
 */
const WRONG_SEPARATOR = /^\[[\s^]*(\d+)(\s*[.:;,)=\uff1a\u2013-]\s*|\s+)([^\]]*\p{L}[^\]]*)\](?![([])(.*)$/u;
/**
 * Matches a label whose name stands outside the brackets: `[1]: Name`, `[^1]: Name` or `[1] Name`.
 */
const NAME_OUTSIDE = /^\[\^?(\d+)\](\s*:|(?=\s|$))\s*(.*)$/;
/**
 * Matches a label with a missing or wrong bracket: `[1: Name`, `1: Name]`, `(1: Name)` or
 * `{1: Name}`.
 */
const WRONG_BRACKETS = /^(?:[[({](\d+):\s*(.*?)[)}]?|(\d+):\s*(.*)\])$/;
function attemptAt(document, line, taken) {
    const { source } = document;
    const text = source.line(line).trim();
    const startsParagraph = isBlank(source.line(line - 1)) || line === document.footnoteBlocks[0].line;
    const isNew = (number) => !taken.has(Number(number));
    const inside = WRONG_SEPARATOR.exec(text);
    // A sentence may start with a range, as in "[0, n - 1] holds every index". We take the line for such a
    // sentence if text follows the closing bracket and the lesson has no footnote reference with that
    // number.
    const isRange = inside && inside[4].trim() !== '' && !isReferredTo(document, inside[1]);
    if (inside && !isRange && (startsParagraph || isNew(inside[1]))) {
        const [, number = '', separator = '', name = '', rest = ''] = inside;
        const mayBeText = /^[\s,]*$/.test(separator) || (/["',]/.test(name) && !/[.:]/.test(separator));
        // A dash, dot or colon directly before the name may be part of it, as in "[1 -exec]" or "[1 .env]".
        const mayBeOwnSign = /^\s+[.:-]$/.test(separator);
        return {
            number,
            name: name.trim(),
            rest,
            // If text follows the bracket, the line may be a sentence with a range, as in "[2 - n] in
            // all".
            isCertain: !mayBeText && !mayBeOwnSign && rest.trim() === '',
            mayBeText,
        };
    }
    const outside = NAME_OUTSIDE.exec(text);
    if (outside && (outside[2] || (startsParagraph && isNew(outside[1])))) {
        const [, number = '', colon, name = ''] = outside;
        const isUrl = /^<?(?:\w+:\/\/|www\.)/.test(name);
        if (isUrl && source.text.includes(`][${number}]`))
            return undefined;
        const below = source.line(source.nextFilled(line));
        const hasText = source.nextFilled(line) <= document.footnoteBlocks.at(-1).endLine && !/^\[\^?\d/.test(below);
        if (!hasText || isUrl || name === '')
            return {
                number,
                name: 'Name',
                rest: ` ${name}`,
                isCertain: false,
                isNameless: true,
                mayBeText: colon === '' && name !== '' && !isUrl,
            };
        const bare = name.replace(/^\[(.*)\]$/, '$1');
        return {
            number,
            name: bare,
            rest: '',
            mayBeText: colon === '',
            isCertain: colon !== '' && bare.length <= 80 && !/[[\]]/.test(bare),
        };
    }
    const loose = WRONG_BRACKETS.exec(text);
    const number = loose?.[1] ?? loose?.[3];
    if (!loose || !number || !(startsParagraph || text[0] === '['))
        return undefined;
    return {
        number,
        name: (loose[2] ?? loose[4] ?? '').replace(/[[\]]/g, ''),
        rest: '',
        isCertain: false,
        // A footnote's text may hold `{1: "a"}` or `(10:30)`. Such a line is surely a label only if the
        // lesson refers to its number and no other footnote has that number.
        mayBeText: text[0] !== '[' && !(isNew(number) && isReferredTo(document, number)),
    };
}
export const footnoteSyntax = {
    name: 'footnote-syntax',
    summary: 'a malformed [N: Name]',
    severity: 'error',
    fixes: {
        safe: 'Writes `[N: Name]`, where the text refers to N and no other footnote has it.',
        unsafe: 'The same for any other line that looks like a label.',
    },
    reason: 'Only `[N: Name]` starts a footnote. In any other form it is lost, or joins the footnote above. Where the line could be a printed list or map, this is a warning.',
    example: inFootnotes('[1. FIFO]\nFirst in, first out.', '[1: FIFO]\nFirst in, first out.'),
    check(document, context) {
        const { source, footnoteBlocks: blocks } = document;
        if (blocks.length === 0)
            return;
        const taken = new Set(document.footnotes.map(({ number }) => Number(number)));
        for (let line = blocks[0].line; line <= blocks.at(-1).endLine; line++) {
            const text = source.line(line);
            if (text.length > 1000 ||
                !/^ {0,3}[[({\d]/.test(text) ||
                footnoteLabel(text) ||
                document.isCode(line))
                continue;
            const attempt = attemptAt(document, line, taken);
            if (!attempt)
                continue;
            const label = `[${attempt.number}: ${attempt.name}]`;
            const edits = [replaceLine(line, label + attempt.rest)];
            const isSafe = attempt.isCertain &&
                !taken.has(Number(attempt.number)) &&
                isReferredTo(document, attempt.number);
            context.report({
                at: source.lineRange(line),
                message: `A footnote starts with [${attempt.number}: Name].${lookAlikeNote(text.slice(0, attempt.number.length + 3))} Type ${quote(label)}, with its text below.`,
                // A line that may be ordinary text gets only a warning. The section's first line is the
                // exception, since text there would belong to no footnote.
                severity: attempt.mayBeText && line > blocks[0].line ? 'warning' : 'error',
                ...(attempt.isNameless ? { repair: edits } : fixWith(edits, isSafe)),
            });
        }
    },
};
