/** Tries each fix before it is offered: applies the fix to a copy of the file, and checks that copy. */
import { Source } from '../../lesson/source.js';
import { Draft } from '../draft.js';
import { editsOf, isError } from '../problem.js';
import { keepsWhatWasTyped } from './safety.js';
/**
 * Trying a fix parses the whole file again. This limits the characters that are parsed for all
 * trials of one file, and allows about a hundred trials on a typical lesson.
 */
const MOST_READ = 400_000;
/**
 * A file with more problems than this gets no fixes. It is hardly a real lesson, and checking it
 * again would take too long.
 */
const MOST_PROBLEMS = 2000;
/**
 * Returns the lines that an edit touches. A pure insertion counts as touching the line below it.
 */
const linesOf = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => line + index);
/**
 * Returns the problems whose fixes can be applied together, by dropping each one that touches the
 * same line as an earlier fix. Every problem passed in must have a fix.
 */
export function compatible(problems) {
    const taken = new Set();
    return problems.filter(({ fix }) => {
        const lines = editsOf(fix).flatMap(linesOf);
        if (lines.some((line) => taken.has(line)))
            return false;
        for (const line of lines)
            taken.add(line);
        return true;
    });
}
export const editsOfAll = (problems) => problems.flatMap(({ fix }) => editsOf(fix));
/**
 * Whether applying the fixes of `fixed` removed those problems and caused no new one. Problems
 * before and after are matched by rule, severity and line. All edited lines count as one line,
 * since a fix may move text among them.
 */
export function isImproved(source, before, fixed, after) {
    if (after.length === 0)
        return true;
    const edits = editsOfAll(fixed);
    const edited = new Set(edits.flatMap(linesOf));
    const keyOf = ({ rule, severity }, line) => `${rule} ${severity} ${edited.has(line) ? 'edited' : line}`;
    const left = new Map();
    const add = (problem, step) => {
        const key = keyOf(problem, problem.line - 1);
        left.set(key, (left.get(key) ?? 0) + step);
    };
    for (const problem of before.problems)
        add(problem, 1);
    for (const problem of fixed)
        add(problem, -1);
    const draft = new Draft(source);
    draft.repair(edits);
    return after.every((problem) => {
        const line = draft.originalLine(problem.line - 1);
        const key = keyOf(problem, line);
        const room = left.get(key);
        left.set(key, (room ?? 0) - 1);
        // If the first check stopped early, a new problem on an unedited line was probably there all
        // along, so it does not count against the fix.
        return ((room ?? 0) > 0 ||
            (before.isCutShort && !edited.has(line) && (room === undefined || room < 0)));
    });
}
/**
 * Applies each group of fixes to a copy of the file, and returns the fixes that work. A safe fix is
 * downgraded to unsafe if it may lose something that the author typed.
 */
function tryGroups({ document, options }, before, groups, run) {
    const copies = groups.map((fixed) => ({ document: document.edited(editsOfAll(fixed)), options }));
    const held = new Map();
    for (const [index, after] of run(copies).entries()) {
        const fixed = groups[index];
        if (after.hasFailed || !isImproved(document.source, before, fixed, after.problems))
            continue;
        const safe = fixed.filter(({ fix }) => fix.safe);
        const keepsAll = safe.length > 0 && keepsWhatWasTyped(document, editsOfAll(safe));
        for (const problem of fixed)
            held.set(problem, { ...problem.fix, safe: problem.fix.safe && keepsAll });
    }
    return held;
}
/**
 * Some rules skip their check while the file has an error. This function adds the warnings that those
 * rules would give. The warnings appear once the error is fixed, and the trial must not blame them on the
 * fix.
 */
function withWaitingWarnings({ document, options }, checked, run) {
    if (!checked.problems.some(isError))
        return checked;
    const keyOf = ({ rule, line, column }) => `${rule} ${line}:${column}`;
    const reported = new Set(checked.problems.map(keyOf));
    const [all] = run([{ document, options: { ...options, withoutWaiting: true } }]);
    const waiting = all.problems.filter((each) => !isError(each) && !reported.has(keyOf(each)));
    return { ...checked, problems: [...checked.problems, ...waiting] };
}
function fixesThatHold(job, checked, run) {
    const offered = checked.problems.filter(({ fix }) => fix);
    if (offered.length === 0 || checked.problems.length > MOST_PROBLEMS)
        return new Map();
    const before = withWaitingWarnings(job, checked, run);
    const room = Math.floor(MOST_READ / (job.document.source.text.length * before.reads + 1));
    // If there are too many fixes to try one by one, try them all together first.
    if (offered.length > room) {
        const together = tryGroups(job, before, [compatible(offered)], run);
        if (together.size > 0)
            return together;
    }
    const alone = offered.slice(0, room).map((problem) => [problem]);
    return tryGroups(job, before, alone, run);
}
/**
 * Returns the problems of a checked document. Each problem keeps its fix only if a trial shows that
 * the fix works.
 */
export function withTriedFixes(job, before, run) {
    let held = new Map();
    try {
        held = fixesThatHold(job, before, run);
    }
    catch {
        // The file itself has been fully checked, so if a trial throws, the problems are still
        // reported, only without their fixes.
    }
    return before.problems.map((problem) => {
        const { fix, ...bare } = problem;
        return fix && held.has(problem) ? { ...bare, fix: held.get(problem) } : bare;
    });
}
