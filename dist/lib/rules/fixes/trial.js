/** No fix is offered until it has been applied in memory, and the file has been read again. */
import { Source } from '../../lesson/source.js';
import { Draft } from '../draft.js';
import { editsOf } from '../problem.js';
import { keepsWhatWasTyped } from './safety.js';
/** Characters that may be read to try the fixes of one file one by one. A real lesson has room for a hundred. */
const MOST_READ = 400_000;
/** A file with more problems is no lesson with slips, and would take too long to check again. */
const MOST_PROBLEMS = 2000;
/** Characters that are read in one batch of trials. */
const BATCH_TEXT = 50_000;
/** An insertion counts as an edit of the line below it. */
const linesOf = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => line + index);
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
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
 * Whether the fixes of `fixed` have ended those problems, and made no other. Problems are told apart
 * by rule and line, and all the lines that the fixes edit count as one, since text may move there.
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
        // A check that stopped early had not seen the problems on other lines.
        return ((room ?? 0) > 0 ||
            (before.isCutShort && !edited.has(line) && (room === undefined || room < 0)));
    });
}
/**
 * Checks documents, and holds each fix back until it has been tried. Few files have a fix, so
 * their trials wait for one another and run as a batch, which is faster.
 */
export class Trials {
    run;
    waiting = [];
    waitingText = 0;
    constructor(run) {
        this.run = run;
    }
    /** The problems of each. They have their fixes once `finish` has run. */
    check(jobs) {
        return this.run(jobs).map((checked, index) => this.holdBack(jobs[index], checked));
    }
    finish() {
        const attempts = this.waiting;
        this.waiting = [];
        this.waitingText = 0;
        if (attempts.length > 0)
            this.attempt(attempts);
    }
    holdBack(job, before) {
        const shown = new Map();
        const problems = before.problems.map((problem) => {
            const { fix, ...bare } = problem;
            if (fix)
                shown.set(problem, bare);
            return bare;
        });
        if (shown.size === 0 || problems.length > MOST_PROBLEMS)
            return problems;
        const offered = [...shown.keys()];
        const { length } = job.document.source.text;
        const attemptOf = (fixed) => ({ job, before, fixed, shown });
        const room = Math.floor(MOST_READ / (length * before.reads + 1));
        // Fixes that are too many to try one by one are tried together.
        if (offered.length > room && this.attempt([attemptOf(compatible(offered))]))
            return problems;
        for (const problem of offered.slice(0, room)) {
            this.waiting.push(attemptOf([problem]));
            this.waitingText += length;
            if (this.waitingText > BATCH_TEXT)
                this.finish();
        }
        return problems;
    }
    /** Offers the fixes that hold, as unsafe where they may lose something. Tells whether any did. */
    attempt(attempts) {
        const copies = attempts.map(({ job, fixed }) => ({
            document: job.document.edited(editsOfAll(fixed)),
            options: job.options,
        }));
        let holds = false;
        this.run(copies).forEach((after, index) => {
            const { job, before, fixed, shown } = attempts[index];
            if (!isImproved(job.document.source, before, fixed, after.problems))
                return;
            holds = true;
            const safe = fixed.filter(({ fix }) => fix.safe);
            const copy = safe.length === fixed.length ? copies[index].document : undefined;
            const keepsAll = safe.length > 0 && keepsWhatWasTyped(job.document, editsOfAll(safe), copy);
            for (const problem of fixed)
                shown.get(problem).fix = { ...problem.fix, safe: problem.fix.safe && keepsAll };
        });
        return holds;
    }
}
