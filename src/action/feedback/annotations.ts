import { error, warning } from '@actions/core';
import { printable, shellWord } from '../../report/printable.js';
import { type Reported, ruleUrl } from '../../report/reported.js';
import { isError } from '../../rules/problem.js';

/** A step shows this many annotations of each severity. */
const PLACES = 10;

export function annotationText({ message, rule, fix, file }: Reported, root: string): string {
  const command = `compile-json check --fix ${root === '' ? '' : `--root ${shellWord(root)} `}${shellWord(file)}`;
  return [message, ...(fix ? [`To mend it, run: ${command}`] : []), ruleUrl(rule)]
    .map(printable)
    .join('\n');
}

/** Annotates as many problems as the runner shows, errors first, and gives back the rest. */
export function annotate(problems: Reported[], root: string): Reported[] {
  const bySeverity = [problems.filter(isError), problems.filter((problem) => !isError(problem))];
  for (const problem of bySeverity.flatMap((same) => same.slice(0, PLACES))) {
    const { file, line, endLine, column, endColumn, rule } = problem;
    const place = { file, startLine: line, endLine, startColumn: column, endColumn };
    (isError(problem) ? error : warning)(annotationText(problem, root), { title: rule, ...place });
  }
  return bySeverity.flatMap((same) => same.slice(PLACES));
}
