import { Document } from '../lesson/document.js';
import { applyEdits, Source } from '../lesson/source.js';
import { Draft } from './draft.js';
import { editsOf } from './problem.js';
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
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
export function compatible(problems) {
    const taken = new Set();
    return problems.filter(({ fix }) => {
        const lines = fix.edits.flatMap(({ line, deleteCount }) => Array.from({ length: Math.max(1, deleteCount) }, (_, index) => line + index));
        if (lines.some((line) => taken.has(line)))
            return false;
        for (const line of lines)
            taken.add(line);
        return true;
    });
}
/** Applies fixes to `text`, which `document` was read from, until none is left. */
export function mend(text, document, options) {
    const draft = new Draft(document.source);
    const mended = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const due = compatible(options.check(document).filter(({ fix }) => fix && (fix.safe || options.unsafe)));
        const edits = due.flatMap(({ fix }) => editsOf(fix));
        const next = edits.length > 0 ? editText(text, edits) : text;
        if (next === text)
            break;
        for (const problem of due) {
            const line = draft.originalLine(problem.line - 1) + 1;
            mended.push({ ...problem, line, endLine: line });
        }
        draft.repair(edits);
        text = next;
        document = new Document(new Source(text), document.kind, document.reader);
    }
    return { text, mended: mended.sort((a, b) => a.line - b.line) };
}
