import { GAP } from '../../lesson/grammar.js';
import { MASK } from '../../lesson/markdown/prose.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { wellFormedProse } from './filters.js';
import { runsOf } from './passages.js';
import { cutLines } from './table-pipe.js';
const WORD = /[\p{L}\d]/u;
/**
 * These two patterns match the text before and after a backtick that the prose talks about, as in: the
 * (`) sign. A quotation mark next to the backtick does not match if other text touches its far side,
 * because that quotation mark belongs to a string in code.
 */
const BEFORE_MENTION = /(?:^|[\s([])["'“‘]?$/;
const AFTER_MENTION = /^(?:[\s)\],]|["'”’](?![^\s.,:;!?)\]])|[.:;!?](?!\S)|$)/;
const CONTRACTION = /^\p{L}`(?:s|t|d|m|re|ve|ll)(?![\p{L}\d`])/u;
/** Matches a name or a call, such as `push(a, b)`. Spaces are allowed only inside its brackets. */
const TERM = String.raw `(?:\([^()\n]*\)|\[[^[\]\n]*\]|[^\s()[\]\x60])+`;
const [TERM_AFTER, TERM_BEFORE] = [new RegExp(`^${TERM}`), new RegExp(`(?<![^\\s(])${TERM}$`)];
const LONGEST_TERM = 80;
/**
 * When one backtick is missing, Markdown pairs the remaining ones wrongly, and reads the prose
 * between two pieces of code as code. This returns the offset of the backtick that lacks its
 * partner.
 */
function shiftedBy({ text }, spans, hasSpare) {
    for (const { start, end } of spans) {
        const code = text.slice(start + 1, end - 1);
        const endsAtOpener = /\s[("]?$/.test(code) && /[^\s.,:;!?)]/.test(text[end] ?? ' ');
        const startsAtCloser = /^[.,:;)]?\s/.test(code) && /[^\s("]/.test(text[start - 1] ?? ' ');
        if (endsAtOpener && (hasSpare || (WORD.test(code) && WORD.test(text[end]))))
            return start;
        if (hasSpare && startsAtCloser)
            return start;
    }
    return undefined;
}
function spareIn({ prose, text }, { start, end }) {
    const spare = [...prose.slice(start, end).matchAll(/`+/g)].find(({ 0: marks, index }) => {
        const [from, to] = [start + index, start + index + marks.length];
        const isMention = BEFORE_MENTION.test(text.slice(Math.max(0, from - 2), from)) &&
            AFTER_MENTION.test(text.slice(to, to + 2));
        return !isMention;
    });
    return spare && WORD.test(text.slice(start, end)) ? start + spare.index : undefined;
}
/**
 * Returns the range of the code that the unpaired backtick at `index` most likely belongs to,
 * including its backticks.
 */
function codeAround({ text, prose, isAnswer }, index) {
    const marks = /^`+/.exec(text.slice(index))[0];
    const from = index + marks.length;
    const [before, after] = [
        text.slice(Math.max(0, index - LONGEST_TERM), index),
        text.slice(from, from + LONGEST_TERM),
    ];
    const opens = !/[^\s("*_]$/.test(before) && /^\S/.test(after);
    // Search the raw text for the closing backticks, since Markdown may have paired this backtick
    // with the wrong one.
    const [uneven, closer] = (opens && /^[^`\n]*[^`\s](`+)/.exec(after)) || [];
    const isWhole = uneven && (closer !== marks || !prose.slice(from, from + uneven.length).includes(MASK));
    if (uneven && isWhole)
        return { start: index, end: from + uneven.length };
    const isAtEdge = index === 0 || from === text.length;
    if (isAnswer && isAtEdge && !/[`\n]/.test(text.slice(0, index) + text.slice(from)))
        return { start: 0, end: text.length };
    const term = opens
        ? TERM_AFTER.exec(after)?.[0].replace(/[.,:;!?*]+$/, '')
        : TERM_BEFORE.exec(before)?.[0];
    if (!term)
        return undefined;
    return opens
        ? { start: index, end: from + term.length }
        : { start: index - term.length, end: from };
}
function inBackticks(typed) {
    const code = typed.replace(/^`+|`+$/g, '');
    // If the end that lacks its backtick has an accent or an unpaired apostrophe, the author typed that
    // character in place of the backtick, so the fix removes it.
    const isQuoted = code.split("'").length > 2;
    const bare = isQuoted ? code : code.replace(typed.startsWith('`') ? /['´’]$/ : /^['´‘]/, '');
    return `\`${bare}\``;
}
export const backtickUnpaired = {
    name: 'backtick-unpaired',
    summary: 'a backtick with no partner',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        unsafe: 'Adds the missing backtick, so that the nearest word or the whole answer is code. The code may be longer.',
    },
    reason: 'A backtick with no partner is shown as typed, and can turn the prose after it into code. One that stands alone between spaces or brackets is left alone.',
    example: inContent('Call `shift() to take one.', 'Call `shift()` to take one.'),
    skips: wellFormedProse,
    check(document, context) {
        const { source } = document;
        for (const passage of context.passages()) {
            const { text } = passage;
            const spans = passage.spans('code').filter(({ start }) => text[start + 1] !== '`');
            let next = 0;
            for (const run of runsOf(passage)) {
                const first = next;
                while (next < spans.length && spans[next].start < run.end)
                    next++;
                const hasSpare = passage.prose.slice(run.start, run.end).includes('`');
                const index = shiftedBy(passage, spans.slice(first, next), hasSpare) ?? spareIn(passage, run);
                if (index === undefined)
                    continue;
                const at = passage.at(index, index + 1);
                if (cutLines(document).has(source.lineAt(at.start)))
                    continue;
                if (CONTRACTION.test(text.slice(index - 1, index + 4))) {
                    const message = "This backtick stands for an apostrophe. Type '.";
                    context.report({ at, message, unsafeFix: rewrite(source, at, "'") });
                    continue;
                }
                const code = codeAround(passage, index);
                const typed = code ? text.slice(code.start, code.end) : '';
                // No fix is offered for code that holds or touches a gap, because `???` is no longer read as a
                // gap once it is between backticks.
                const mayClose = code && !text.slice(code.start, code.end + GAP.length).includes(GAP);
                context.report({
                    at,
                    message: /^`+[^`]+`+$/.test(typed)
                        ? 'This code has more backticks at one end than at the other. Put the same number on each side.'
                        : 'This backtick has no partner. Put the same number on each side of the code, or type \\` for the sign itself.',
                    unsafeFix: mayClose
                        ? rewrite(source, passage.at(code.start, code.end), inBackticks(typed))
                        : [],
                });
            }
        }
    },
};
