/**
 * Adds two kinds of problems to a report of changes: those that fail the run, and the warnings of the
 * second reader (a person or model who answers the questions without seeing the answer keys).
 */

import type { Comparison } from '../../changes/found.js';
import { OPINION_RULES } from '../../rules/opinion/all.js';
import { isError } from '../../rules/problem.js';
import { reported, type Reported } from '../reported.js';
import type { Row, Section } from './rows.js';
import { changeSections } from './sections.js';

export const isOpinion = ({ rule }: Reported): boolean =>
  OPINION_RULES.some(({ name }) => name === rule);

const rowOf = ({ file, line, message, rule, isOld }: Reported): Row => ({
  place: [],
  file: { path: file, title: `${file}:${line}`, line },
  what: [{ words: message }, isOld ? ' It was there before this change.' : ''],
  rule,
});

/**
 * Puts the sections in the report's order: the `failing` problems, the answer keys, the second reader's
 * warnings, and then the other changes. The problems must already have the paths that are shown to the user.
 */
export function withProblems(
  changes: Section[],
  failing: Reported[],
  opinions: Reported[],
  title = 'Errors',
): Section[] {
  const isAboutAnswerKeys = ({ kind }: Section): boolean => kind === 'flipped' || kind === 'key';
  const sections: Section[] = [
    { kind: 'failing', title, rows: failing.map(rowOf) },
    ...changes.filter(isAboutAnswerKeys),
    { kind: 'opinions', title: "The second reader's warnings", rows: opinions.map(rowOf) },
    ...changes.filter((section) => !isAboutAnswerKeys(section)),
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}

/**
 * The sections for the `changes` command, which has no build to take problems from. They start with the
 * errors of the files that are new or have stopped compiling.
 */
export function sectionsWithNewErrors(
  comparison: Comparison,
  shownAs: (path: string) => string,
): Section[] {
  const { files, sides } = comparison;
  const failing = files.flatMap(({ path, before, after }) =>
    after && !after.json && (!before || before.json) ? sides.after.results.get(path)! : [],
  );
  return withProblems(changeSections(comparison), reported(failing, shownAs).filter(isError), []);
}
