import { Document } from '../lesson/document.js';
import { RULES } from './all.js';
import { Checker, } from './checker.js';
import { Trials } from './fixes/trial.js';
import { ALL_KINDS } from './rule.js';
/** Rules differ in their keys, and reading those from one uniform list is much faster. */
const stepsOf = (rules, kind) => rules.flatMap((rule) => {
    const { check, onlyIf, kinds = ['lesson'], optIn = false, fatal = false } = rule;
    return check && kinds.includes(kind) ? { rule, check, onlyIf, optIn, fatal } : [];
});
/** The product has one list of rules, and tests make their own. */
export function runnerOf(rules) {
    const steps = new Map(ALL_KINDS.map((kind) => [kind, stepsOf(rules, kind)]));
    return (jobs) => runRules(steps, jobs);
}
/** One rule takes all the documents before the next rule starts, which keeps its code in the processor's cache. */
function runRules(steps, jobs) {
    const checkers = jobs.map(({ document, options }) => new Checker(document, options));
    for (const kind of ALL_KINDS) {
        const group = checkers.filter((_, index) => jobs[index].document.kind === kind);
        let gate;
        let concerned = group;
        for (const step of group.length > 0 ? steps.get(kind) : []) {
            const { onlyIf } = step;
            // Rules that follow one another and share an `onlyIf` ask it once.
            if (onlyIf !== gate)
                concerned = onlyIf ? group.filter((checker) => checker.passes(onlyIf)) : group;
            gate = onlyIf;
            for (const checker of concerned)
                checker.take(step);
        }
    }
    return checkers.map((checker) => checker.result());
}
export const runAllRules = runnerOf(RULES);
/** Every problem in a document, in the order of its lines. Each fix has been tried. */
export function check(document, options = {}, run = runAllRules) {
    const trials = new Trials(run);
    const [problems] = trials.check([{ document, options }]);
    trials.finish();
    return problems;
}
