/**
 * Turns a second reader's answers into counts for the report and warnings on the lessons. A second reader
 * is a person or model who answers the questions without seeing the answer keys.
 */

import type { Build } from '../curriculum/build.js';
import type { Curriculum, FileResult } from '../curriculum/curriculum.js';
import { withoutComments } from '../lesson/comments.js';
import { Draft } from '../rules/draft.js';
import { namesTurnedOff } from '../rules/front-matter/rule-comment.js';
import { OPINION_RULES } from '../rules/opinion/all.js';
import type { Diagnostic } from '../rules/problem.js';
import type { Rule } from '../rules/rule.js';
import { answerLinesIn } from './answer-lines.js';
import type { QuestionPlace } from './asked.js';
import type { Objection } from './objection.js';

export interface Reading {
  answered: number;
  /** Maps each reason for a missing answer to the number of questions with that reason. */
  unanswered: Map<string, number>;
  /** The number of answers that differ from the answer key but were only guesses. */
  unsure: number;
  /** The number of entries in the answers file that match no question in this run's lessons. */
  skipped: number;
  /** A sentence that counts what could not be given to the reader, such as free-form questions. */
  leftOut: string | undefined;
}

export interface PlacedObjection extends Objection {
  place: QuestionPlace;
}

/**
 * Returns the rules that compare a second reader's answers with the answer keys, except those that are off
 * for this lesson. The config or a comment in the lesson can turn a rule off.
 */
export function opinionRulesOn(curriculum: Curriculum, path: string): Rule[] {
  const levels = curriculum.options.config.levelsFor(path);
  const document = curriculum.documentAt(path);
  const turnedOff = document ? namesTurnedOff(withoutComments(document)) : [];
  return OPINION_RULES.filter(
    ({ name }) => levels?.get(name) !== 'off' && !turnedOff.includes(name),
  );
}

function withWarnings(
  curriculum: Curriculum,
  file: FileResult,
  objections: PlacedObjection[],
): FileResult {
  const document = curriculum.documentAt(file.path)!;
  const { source } = document;
  const linesOf = answerLinesIn(document);
  const warnings = objections.map(({ rule, message, place, answer }): Diagnostic => ({
    ...new Draft(source).position(source.lineRange(linesOf(place)[answer]! - 1)),
    severity: 'warning',
    rule: rule.name,
    message,
    isOfChange: true,
  }));
  const problems = [...file.problems, ...warnings].sort((a, b) => a.line - b.line);
  return { ...file, problems, lines: source.lines };
}

/**
 * Returns the build with a warning added for each objection that the second reader has to a question or its
 * answer key. `objections` is keyed by the lesson's path.
 */
export const withObjections = (
  curriculum: Curriculum,
  build: Build,
  objections: Map<string, PlacedObjection[]>,
): Build => ({
  ...build,
  files: build.files.map((file) => {
    const own = objections.get(file.path) ?? [];
    return own.length > 0 ? withWarnings(curriculum, file, own) : file;
  }),
});
