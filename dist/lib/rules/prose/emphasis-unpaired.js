import { rawText } from '../../lesson/markdown/block.js';
import { markRuns } from '../../lesson/markdown/emphasis.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { leavesOfType, perDocument } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { wellFormedProse } from './filters.js';
import { masked, passagesOf, runsOf } from './passages.js';
import { cutLines } from './table-pipe.js';
const BARE_ADDRESS = /(?:https?:\/\/|www\.)[^\s*]+/g;
/**
 * These two patterns match what emphasised text can start and end with: a word, a gap, a quotation
 * mark, or inline code (which has been replaced by the placeholder U+FFFC).
 */
const STARTS_TEXT = /^(?:["“(]?[\p{L}\ufffc]|\[|\?{3}|\d+\s?\p{L})/u;
const ENDS_TEXT = /[\p{L}\d\ufffc?][)\]"”]?[.,:;!?]?[)"”]?$/u;
/**
 * These two patterns match names in which a star is part of the name and does not mark emphasis:
 * `*args`, `*p`, `function*`, `java.util.*`, `5*`.
 */
const STARRED_AFTER = /^(?:(?:k?w?args|nix|ptr)\b|(?:this|\p{L})(?!\p{L}| \p{L}{2}))/u;
const STARRED_BEFORE = /(?:\b(?:function|yield|char|int|void|float|double|long|FILE|SELECT|\p{L})|\d|\w\.\w+\.)$/u;
const STARRED_NAME = /(?<!\*)\*{1,2}\w+/g;
const WORD = /[\p{L}\d]/u;
const JOINS_NAMES = /(?:,|\b(?:and|or|not|with|to|an?|the|of|then|than|vs\.?|as|in|into|is|use))\s$/i;
const REACH = 12;
/**
 * Whether some paragraph starts with a lone star, like the note "*Prices may change". If so, a lone
 * star after a word points to that note, and is not broken emphasis.
 */
const hasStarredNote = perDocument((document) => passagesOf(document).some(({ text }) => /^\\?\*[^*]+$/.test(text)));
/**
 * Whether some word has a lone star after it, as in "free*". If so, a paragraph that starts with a lone
 * star is a note about that word, and is not broken emphasis.
 */
const hasStarredWord = perDocument((document) => passagesOf(document).some(({ text }) => /^[^*]+[^\s*]\*[^*]*$/.test(text)));
/** The names that follow a star in the lesson's code blocks, such as `*items` in `def pack(*items)`. */
const starredInCode = perDocument((document) => new Set(leavesOfType(document, 'code').flatMap((leaf) => rawText(document.source, leaf).match(STARRED_NAME) ?? [])));
const isStarredName = (document, prose, { start }) => starredInCode(document).has(/^\*+\w+/.exec(prose.slice(start))?.[0] ?? '');
/**
 * Guesses from the surrounding text whether a run of stars or underscores opens or closes emphasis.
 * Returns undefined for an operator or a wildcard.
 */
function sideOf(prose, { start, marks }) {
    const end = start + marks.length;
    const [before, after] = [
        prose.slice(Math.max(0, start - REACH), start),
        prose.slice(end, end + REACH),
    ];
    if (!/[^\s(["“]$/.test(before) && STARTS_TEXT.test(after))
        return STARRED_AFTER.test(after) ? undefined : 'opens';
    if (ENDS_TEXT.test(before) && /^(?:[\s)\]"”,;!?[]|[.:](?!\S)|$)/.test(after))
        return STARRED_BEFORE.test(before) ? undefined : 'closes';
    return undefined;
}
/**
 * Whether two equal runs of stars or underscores fail to pair only because of spacing: a space on
 * the inside, or a missing space on the outside.
 */
function isBadlySpaced(prose, first, second) {
    const { marks, start } = first;
    const end = second.start + marks.length;
    const inner = prose.slice(start + marks.length, second.start);
    const areUnused = second.marks === marks && first.spare + second.spare === 2 * marks.length;
    if (!areUnused || /[^\s(["“]/.test(prose[start - 1] ?? '') || !/\p{L}{2}/u.test(inner))
        return false;
    const [isLooseStart, isLooseEnd] = [/^\s/.test(inner), /\s$/.test(inner)];
    // If the inner text both starts and ends with a space, only a whole line such as `** Title **` counts
    // as broken emphasis, because `a ** b ** c` is arithmetic.
    if (isLooseStart && isLooseEnd)
        return marks.length > 1 && start === 0 && end === prose.length;
    // Here only the opening stars have a space on the inside. `** bold**` is broken emphasis, but
    // `2 * size of char*` is not.
    if (isLooseStart)
        return marks.length > 1 ? ENDS_TEXT.test(inner.slice(-REACH)) : !!sideOf(prose, second);
    if (!sideOf(prose, first))
        return false;
    // Here a word directly follows the closing stars. `**Note:**text` and `*steel kettle *slowly` are
    // broken emphasis. `*rest and *more` is not, because it is two names that each start with a star.
    if (WORD.test(prose[end] ?? ''))
        return (/[:.!?]$/.test(inner) ||
            (isLooseEnd && !JOINS_NAMES.test(inner) && !STARRED_AFTER.test(prose.slice(end))));
    return isLooseEnd && !/[^\s.,:;!?)]/.test(prose[end] ?? '');
}
function isMistake(document, passage, prose, runs) {
    const [run, next] = runs;
    const side = sideOf(prose, run);
    if (!side)
        return run.spare < run.marks.length && /^\s?$/.test(prose[run.start - 1] ?? '');
    if (run.spare < run.marks.length)
        return true;
    // Emphasis that opens with one mark and closes with another, as in `*word_`, is a mistake.
    if (side === 'opens' && next && sideOf(prose, next) === 'closes')
        return true;
    // A lone underscore is not reported, since a name may start or end with one. Nor is a star in a
    // one-word text, or a single star in an answer, since those are often code.
    if (run.marks[0] === '_' || run.marks.length > 3)
        return false;
    const isOneWord = !/\s/.test(prose.trim()) && passage.leaf.type !== 'table';
    if (isOneWord || isStarredName(document, prose, run))
        return false;
    if (run.marks.length > 1)
        return true;
    if (passage.isAnswer)
        return false;
    if (side === 'closes')
        return !hasStarredNote(document);
    return run.start > 0 || !hasStarredWord(document);
}
function findingIn(document, passage, range) {
    const typed = passage.prose.slice(range.start, range.end);
    const prose = typed.replace(BARE_ADDRESS, (address) => masked(address.replace(/_+$/, '')).padEnd(address.length, '_'));
    const runs = markRuns(prose).filter(({ spare }) => spare > 0);
    for (const [index, run] of runs.entries()) {
        const { marks } = run;
        const next = runs[index + 1];
        const start = range.start + run.start;
        const at = passage.at(start, start + marks.length);
        if (next && isBadlySpaced(prose, run, next) && !isStarredName(document, prose, run)) {
            const close = range.start + next.start;
            const space = WORD.test(prose[next.start + marks.length] ?? '') ? ' ' : '';
            const meant = marks + passage.text.slice(start + marks.length, close).trim() + marks + space;
            return {
                at,
                message: `These marks are shown as typed. Each ${marks} must touch the text inside, with a space outside.`,
                unsafeFix: rewrite(document.source, passage.at(start, close + marks.length), meant),
            };
        }
        if (!isMistake(document, passage, prose, runs.slice(index, index + 2)))
            continue;
        const noun = marks[0] === '*' ? 'star' : 'underscore';
        const spare = run.spare > 1 ? `${run.spare} ${noun}s are` : `One ${noun} is`;
        return {
            at,
            message: `${spare} left over here, and shown as typed. Put the same number on each side of the text, or type \\${marks[0]} for the sign itself.`,
        };
    }
    return undefined;
}
export const emphasisUnpaired = {
    name: 'emphasis-unpaired',
    summary: 'a * or _ with no partner',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        unsafe: 'Moves a space from inside the marks to outside. They may be meant as signs.',
    },
    reason: 'A star or an underscore that finds no partner is shown as typed. Operators, wildcards and names such as `*args` or `_id` are left alone.',
    example: inContent('A queue is **fair **.', 'A queue is **fair**.'),
    skips: wellFormedProse,
    check(document, context) {
        for (const passage of context.passages()) {
            // With an unpaired backtick in the passage, it is unknown which text is code, so the passage
            // is skipped.
            if (passage.prose.includes('`'))
                continue;
            for (const range of runsOf(passage)) {
                const finding = findingIn(document, passage, range);
                if (finding && !cutLines(document).has(document.source.lineAt(finding.at.start)))
                    context.report(finding);
            }
        }
    },
};
