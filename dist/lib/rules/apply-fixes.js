/** Applies a file's fixes and checks the file again, repeatedly, until no fixable problem is left. */
import { Document } from '../lesson/document.js';
import { applyEdits } from '../lesson/source.js';
import { Draft } from './draft.js';
import { compatible, editsOfAll, isImproved } from './fixes/trial.js';
/**
 * One fix can uncover another problem, so fixing takes several rounds. Real files need two or
 * three.
 */
const MOST_ROUNDS = 20;
/**
 * Applies line edits to a text, and keeps its byte-order mark and its line endings, even mixed
 * ones.
 */
export function editText(text, edits) {
    const mark = /^\ufeff*/.exec(text)[0];
    const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
    const usualEnd = parts[1] ?? '\n';
    const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
    const edited = applyEdits(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
    return (mark +
        edited
            .map(({ line, end = usualEnd }, index) => (index < edited.length - 1 ? line + end : line))
            .join(''));
}
/**
 * Returns the problems to fix in each round. A round's line numbers refer to the text that the
 * earlier rounds produce. Returns undefined if fixes are still left after the last round.
 */
export function roundsOfFixes(document, { check, unsafe }) {
    const rounds = [];
    let problems = check(document);
    while (rounds.length <= MOST_ROUNDS) {
        let due = compatible(problems.filter(({ fix }) => fix && (fix.safe || unsafe)));
        if (due.length === 0)
            return rounds;
        let next = document.edited(editsOfAll(due));
        let left = check(next);
        // Each fix was tried alone, but together they may do harm, such as deleting both wrong answers
        // of a question. In that case this round applies only the first fix.
        const before = { problems, isCutShort: false };
        if (due.length > 1 &&
            due.length <= MOST_ROUNDS / 2 &&
            !isImproved(document.source, before, due, left)) {
            due = due.slice(0, 1);
            next = document.edited(editsOfAll(due));
            left = check(next);
        }
        rounds.push(due);
        [document, problems] = [next, left];
    }
    return undefined;
}
/**
 * Applies all fixes to `text`, which `document` was parsed from. Fixing the result again changes
 * nothing.
 */
export function applyFixes(text, document, options) {
    const rounds = roundsOfFixes(document, options);
    const draft = new Draft(document.source);
    const fixed = [];
    for (const due of rounds ?? []) {
        for (const problem of due) {
            const line = draft.originalLine(problem.line - 1) + 1;
            fixed.push({ ...problem, line, endLine: line });
        }
        const edits = editsOfAll(due);
        draft.repair(edits);
        text = editText(text, edits);
    }
    return { text, fixed: fixed.sort((a, b) => a.line - b.line), isSettled: rounds !== undefined };
}
