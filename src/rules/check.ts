import { Document } from '../lesson/document.js';
import { RULES } from './all.js';
import { Checker, type Checked, type CheckOptions } from './checker.js';
import { withTriedFixes } from './fixes/trial.js';
import type { Diagnostic } from './problem.js';
import { ALL_KINDS } from './rule.js';

export type { CheckOptions } from './checker.js';
export type { Level } from './settings.js';

interface Job {
  document: Document;
  options: CheckOptions;
}

/** One rule takes all the documents before the next rule starts, which keeps its code in the processor's cache. */
function runRules(jobs: Job[]): Checked[] {
  const checkers = jobs.map(({ document, options }) => new Checker(document, options));
  const byKind = ALL_KINDS.map((kind) => ({
    kind,
    group: checkers.filter((_, index) => jobs[index]!.document.kind === kind),
  })).filter(({ group }) => group.length > 0);
  for (const rule of RULES) {
    const { check, kinds = ['lesson'] } = rule;
    for (const { kind, group } of byKind) {
      if (check && kinds.includes(kind)) for (const checker of group) checker.take(rule);
    }
  }
  return checkers.map((checker) => checker.result());
}

/** What `check` gives for each. */
export function checkEach(jobs: Job[]): Diagnostic[][] {
  return runRules(jobs).map((checked, index) => {
    const { document, options } = jobs[index]!;
    return withTriedFixes(
      document,
      checked,
      (fixed) => runRules([{ document: fixed, options }])[0]!.problems,
    );
  });
}

/** Every problem in a document, in the order of its lines. Each fix has been tried. */
export function check(document: Document, options: CheckOptions = {}): Diagnostic[] {
  return checkEach([{ document, options }])[0]!;
}
