import { error, warning } from '@actions/core';
import { printable, shellWord, withoutControls } from '../../report/printable.js';
import { ruleUrl, type Reported } from '../../report/reported.js';
import { fixKindOf, isError } from '../../rules/problem.js';
import { INSTALLED_COMMAND } from '../../version.js';

/** A step shows this many annotations of each severity. */
const PLACES = 10;

/** The client escapes a line break in a name, so GitHub still finds the file. Other control characters would reach the log. */
export const annotatedName = (file: string): string => file.replace(/[^\r\n]+/g, withoutControls);

export function annotationText(problem: Reported, root: string): string {
  const { message, rule, fix, file } = problem;
  const flags = fix?.safe ? '--fix' : '--fix --unsafe-fixes';
  const lead = fix?.safe ? 'To mend it' : 'To apply a best guess';
  const command = `${INSTALLED_COMMAND} check ${flags} ${root === '' ? '' : `--root ${shellWord(root)} `}${shellWord(file)}`;
  return [message, ...(fixKindOf(problem) ? [`${lead}, run: ${command}`] : []), ruleUrl(rule)]
    .map(printable)
    .join('\n');
}

/**
 * Annotates as many problems as the runner shows, errors first, and gives back the rest.
 * `failures` have each taken an error's place before.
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
