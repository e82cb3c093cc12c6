import type { FileResult } from '../curriculum/curriculum.js';
import { CONFIG_RULE } from '../curriculum/config-syntax.js';
import { type Diagnostic, isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import { HOME_URL } from '../version.js';

/** A problem together with its file's path, in the form that is shown to the user. */
export interface Reported extends Diagnostic {
  file: string;
  lines?: string[];
  lineEnd?: string;
}

/** Lists the problems of some files. `shownAs` turns a path under the root into the path to show to the user. */
export const reported = (
  files: Omit<FileResult, 'kind'>[],
  shownAs: (path: string) => string,
): Reported[] =>
  files.flatMap(({ path, problems, lines, lineEnd }) => {
    const file = shownAs(path);
    return problems.map((problem) => ({ ...problem, file, lines, lineEnd }));
  });

export const ruleUrl = (rule: string): string =>
  `${HOME_URL}/blob/v1/docs/${rule === CONFIG_RULE ? 'config.md' : `rules.md#${rule}`}`;

export function countProblems(problems: Diagnostic[]): { errors: number; warnings: number } {
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}

export function describeProblems(problems: Diagnostic[]): string {
  const { errors, warnings } = countProblems(problems);
  return problems.length === 0
    ? 'no problems'
    : `${count(errors, 'error')}, ${count(warnings, 'warning')}`;
}
