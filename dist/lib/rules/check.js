import { Document } from '../lesson/document.js';
import { RULES } from './all.js';
import { Checker, } from './checker.js';
import { withTriedFixes } from './fixes/trial.js';
import { ALL_KINDS } from './rule.js';
/**
 * Lists the rules that check one kind of document. Their fields are copied into objects of one
 * shape, because the JavaScript engine reads those much faster than rules with differing keys.
 */
const stepsOf = (rules, kind) => rules.flatMap((rule) => {
    const { check, onlyIf, kinds = ['lesson'], optIn = false, fatal = false } = rule;
    return check && kinds.includes(kind) ? { rule, onlyIf, optIn, fatal } : [];
});
/**
 * Makes a runner for a list of rules. The list is a parameter so that tests can pass their own
 * rules.
 */
export function runnerOf(rules) {
    const steps = new Map(ALL_KINDS.map((kind) => [kind, stepsOf(rules, kind)]));
    return (jobs) => runRules(steps, jobs);
}
/**
 * Runs each rule on all documents of a kind before the next rule starts. This order keeps the rule's code
 * in the processor's cache.
 */
function runRules(steps, jobs) {
    const checkers = jobs.map(({ document, options }) => new Checker(document, options));
    for (const kind of ALL_KINDS) {
        const group = checkers.filter((_, index) => jobs[index].document.kind === kind);
        let gate;
        let concerned = group;
        for (const step of group.length > 0 ? steps.get(kind) : []) {
            const { onlyIf } = step;
            // Consecutive rules often share one `onlyIf`, so the documents are filtered only when it
            // changes.
            if (onlyIf !== gate)
                concerned = onlyIf ? group.filter((checker) => checker.passes(step)) : group;
            gate = onlyIf;
            for (const checker of concerned)
                checker.take(step);
        }
    }
    return checkers.map((checker) => checker.result());
}
const runAllRules = runnerOf(RULES);
/**
 * Returns the problems of each document, sorted by line. A problem keeps its fix only if a trial
 * shows that the fix works.
 */
export const checkAll = (jobs, run = runAllRules) => run(jobs).map((checked, index) => withTriedFixes(jobs[index], checked, run));
export const check = (document, options = {}, run) => checkAll([{ document, options }], run)[0];
