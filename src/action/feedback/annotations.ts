import { error, warning } from '@actions/core';
import { printable, shellWord, withoutControls } from '../../report/printable.js';
import { ruleUrl, type Reported } from '../../report/reported.js';
import { fixKindOf, isError } from '../../rules/problem.js';
import { INSTALLED_COMMAND } from '../../version.js';

/** GitHub shows this many annotations of each severity for one step. */
const PLACES = 10;

/**
 * Replaces the control characters in a file name, which would otherwise reach the log. Line breaks stay,
 * because @actions/core escapes them and GitHub then still finds the file.
 */
export const annotatedName = (file: string): string => file.replace(/[^\r\n]+/g, withoutControls);

export function annotationText(problem: Reported, root: string): string {
  const { message, rule, fix, file } = problem;
  const flags = fix?.safe ? '--fix' : '--fix --unsafe-fixes';
  const lead = fix?.safe ? 'To fix it' : 'To apply a best guess';
  const command = `${INSTALLED_COMMAND} check ${flags} ${root === '' ? '' : `--root ${shellWord(root)} `}${shellWord(file)}`;
  return [message, ...(fixKindOf(problem) ? [`${lead}, run: ${command}`] : []), ruleUrl(rule)]
    .map(printable)
    .join('\n');
}

/**
 * Annotates as many problems as GitHub shows, and returns the rest, errors first. `failures` is the number of
 * error annotations that the run needs for other messages.
 */
export function annotate(problems: Reported[], root: string, failures = 0): Reported[] {
  const errors = problems.filter(isError);
  const warnings = problems.filter((problem) => !isError(problem));
  const shown = [
    ...errors.splice(0, Math.max(0, PLACES - failures)),
    ...warnings.splice(0, PLACES),
  ];
  for (const problem of shown) {
    const { file, line, endLine, column, endColumn, rule } = problem;
    const place = {
      file: annotatedName(file),
      startLine: line,
      endLine,
      startColumn: column,
      endColumn,
    };
    (isError(problem) ? error : warning)(annotationText(problem, root), { title: rule, ...place });
  }
  return [...errors, ...warnings];
}
