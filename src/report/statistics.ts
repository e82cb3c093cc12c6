/** Counts how often each rule is broken. This gives an overview when there are too many problems to read. */

import { fixKindOf, type Diagnostic } from '../rules/problem.js';
import type { Severity } from '../rules/rule.js';
import { compareText } from '../text/order.js';

export interface RuleCount {
  rule: string;
  severity: Severity;
  count: number;
  /** `safe` and `unsafe` count the problems that have a fix of that kind. */
  safe: number;
  unsafe: number;
}

/**
 * Counts problems by rule, with errors first and then the most frequent. A rule that gives both errors and
 * warnings gets a row for each.
 */
export function countByRule(problems: Diagnostic[]): RuleCount[] {
  const rows = new Map<string, RuleCount>();
  for (const problem of problems) {
    const { rule, severity } = problem;
    const row = rows.get(`${rule} ${severity}`) ?? { rule, severity, count: 0, safe: 0, unsafe: 0 };
    rows.set(`${rule} ${severity}`, row);
    row.count++;
    const kind = fixKindOf(problem);
    if (kind) row[kind]++;
  }
  return [...rows.values()].sort(
    (a, b) =>
      a.severity.localeCompare(b.severity) || b.count - a.count || compareText(a.rule, b.rule),
  );
}

export function statisticsLines(rows: RuleCount[]): string[] {
  const widest = (column: (row: RuleCount) => unknown): number =>
    Math.max(...rows.map((row) => String(column(row)).length));
  const [digits, letters] = [widest((row) => row.count), widest((row) => row.rule)];
  return rows.map(({ rule, severity, count, safe, unsafe }) => {
    const fixes = [
      safe > 0 && `${safe} with a safe fix`,
      unsafe > 0 && `${unsafe} with an unsafe fix`,
    ].filter(Boolean);
    return `${String(count).padStart(digits)}  ${severity.padEnd('warning'.length)}  ${rule.padEnd(letters)}  ${fixes.join(', ')}`.trimEnd();
  });
}
