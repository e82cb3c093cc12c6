/** Applies fixes until none is left. */
import { Document } from '../lesson/document.js';
import { applyEdits } from '../lesson/source.js';
import { Draft } from './draft.js';
import { compatible, editsOfAll, isImproved } from './fixes/trial.js';
/** One fix can bring another to light. Real files settle in two or three rounds. */
const MOST_ROUNDS = 20;
/** Edits lines of a text whose byte-order mark and line ends, mixed or not, stay as they are. */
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
 * The problems to fix in each round, with lines that count in the text which the rounds before have
 * made. It is `undefined` where the fixes would come to no end.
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
        // Each was tried alone. Together they may do harm, such as deleting both wrong answers.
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
/** Fixes `text`, which `document` was read from. A second run changes nothing. */
export function mend(text, document, options) {
    const rounds = roundsOfFixes(document, options);
    const draft = new Draft(document.source);
    const mended = [];
    for (const due of rounds ?? []) {
        for (const problem of due) {
            const line = draft.originalLine(problem.line - 1) + 1;
            mended.push({ ...problem, line, endLine: line });
        }
        const edits = editsOfAll(due);
        draft.repair(edits);
        text = editText(text, edits);
    }
    return { text, mended: mended.sort((a, b) => a.line - b.line), isSettled: rounds !== undefined };
}
