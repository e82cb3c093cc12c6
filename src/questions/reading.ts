/** What a second reader made of a run's questions, as counts and as warnings. */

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
  /** How many questions got no answer, by the cause in words. */
  unanswered: Map<string, number>;
  /** Of the answered ones, how many the reader answered otherwise than the key, but only as a guess. */
  unsure: number;
  /** How many answers of the file belong to no question of the run's lessons. */
  skipped: number;
  /** A sentence on the questions that no reader can be asked. */
  leftOut: string | undefined;
}

export interface PlacedObjection extends Objection {
  place: QuestionPlace;
}

/** The rules of the second reader that neither the config nor the lesson's own comment turns off. */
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

/** The build with a warning for each objection. They are given by the paths of their lessons. */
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
