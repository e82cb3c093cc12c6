import { deleteLines } from '../../lesson/source.js';
import { ALL_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
const OPEN = /^<{7}(?: |$)/;
const DIVIDER = /^(?:={7}|\|{7})(?: |$)/;
/**
 * Matches text that shows a lesson is about merge conflicts in git. "Merge" or "conflict" alone is
 * not enough, since SQL has ON CONFLICT and sorting has merges.
 */
const TEACHES = /\b(?:merge|rebase)[ -]conflict|\bconflict markers?\b|\bgit\b.{0,200}\b(?:merg|conflict)|\b(?:merg|conflict).{0,200}\bgit\b/i;
const CLOSE = /^>{7}(?: |$)/;
/**
 * Returns the last line of the conflict that opens on line `first`, and a repair that keeps only
 * the first of its two versions.
 */
function conflictAt(source, first) {
    let divider;
    for (let line = first + 1; line < source.lines.length && !OPEN.test(source.line(line)); line++) {
        if (DIVIDER.test(source.line(line)))
            divider ??= line;
        if (CLOSE.test(source.line(line))) {
            return { last: line, repair: [deleteLines(first), deleteLines(divider ?? line, line)] };
        }
    }
    return { last: first, repair: [deleteLines(first), ...(divider ? [deleteLines(divider)] : [])] };
}
export const mergeConflict = {
    name: 'merge-conflict',
    summary: 'conflict markers from git',
    severity: 'error',
    reshapes: true,
    kinds: ALL_KINDS,
    reason: 'Conflict markers would reach learners, with both versions of the text. A lesson about merging in git may show them in a code block.',
    example: inContent('<<<<<<< HEAD\nThe oldest item leaves first.\n=======\nItems leave in order.\n>>>>>>> rewording', 'The oldest item leaves first.'),
    onlyIf: ({ source: { text } }) => text.includes('<<<<<<<') || text.includes('>>>>>>>'),
    check(document, context) {
        const { source } = document;
        const teachesConflicts = TEACHES.test(source.text.slice(0, 16_384));
        for (let line = 0; line < source.lines.length; line++) {
            const opens = OPEN.test(source.line(line));
            if (!opens && !CLOSE.test(source.line(line)))
                continue;
            const { last, repair } = opens
                ? conflictAt(source, line)
                : { last: line, repair: [deleteLines(line)] };
            // In a game, the code fences hold the rounds that learners play. So conflict markers there are an
            // error, as they are in prose, unless the lesson is about merge conflicts.
            const isPlayed = !teachesConflicts && document.readingAt(line) === 'game';
            const isCode = document.isCode(line) && !isPlayed;
            const mayBeShown = isCode && (teachesConflicts || last === line);
            if (!mayBeShown) {
                context.report({
                    at: source.lineRange(line),
                    message: 'This is an unresolved merge conflict. Keep the right text, and delete the <<<<<<<, ======= and >>>>>>> lines.',
                    severity: isCode ? 'warning' : 'error',
                    repair,
                });
            }
            line = last;
        }
    },
};
