/**
 * Gets answers to the questions from a file, a model or both, and compares them with the answer keys. Load
 * this module with `import()`.
 */

import type { Build } from '../curriculum/build.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import { objectionIn } from '../questions/objection.js';
import type { Opinion } from '../questions/opinion.js';
import {
  opinionRulesOn,
  withObjections,
  type PlacedObjection,
  type Reading,
} from '../questions/reading.js';
import type { Posed, PosedLesson } from '../questions/sheet.js';
import {
  leftOutNote,
  narrowed,
  posedLessons,
  survey,
  type QuestionFilter,
} from '../questions/survey.js';
import type { AnswersFile } from './answers-file.js';
import type { Listener } from './ask.js';
import type { ModelSettings } from './endpoint.js';

export interface ReaderOptions {
  wants: QuestionFilter;
  file: AnswersFile | undefined;
  model: ModelSettings | undefined;
  onProgress: Listener['onProgress'];
}

const questionsIn = (lessons: PosedLesson[]): Posed[] =>
  lessons.flatMap(({ questions }) => questions);

export async function readQuestions(
  curriculum: Curriculum,
  build: Build,
  { wants, file, model, onProgress }: ReaderOptions,
): Promise<{ build: Build; reading: Reading }> {
  const all = survey(curriculum, build.files);
  const known = new Map(questionsIn(posedLessons(all)).map(({ blind }) => [blind.id, blind]));
  file?.refuseMisfits(known);
  const opinions = new Map<string, Opinion[]>();
  function note(added: Opinion[]): void {
    for (const each of added) opinions.set(each.id, [...(opinions.get(each.id) ?? []), each]);
  }
  note(file?.opinions ?? []);

  const surveyed = narrowed(all, wants);
  const rules = new Map(
    surveyed.lessons.map(({ path }) => [path, opinionRulesOn(curriculum, path)]),
  );
  // A lesson is not sent to the model if every rule that would use the model's answers is off for it.
  const lessons = posedLessons(surveyed).filter((lesson) => rules.get(lesson.file)!.length > 0);
  const open = [...new Set(questionsIn(lessons).map(({ blind }) => blind.id))].filter(
    (id) => !opinions.has(id),
  );
  let causes = new Map<string, string>();
  if (model && open.length > 0) {
    // Saving now makes an unwritable answers file fail the run before any request is paid for.
    file?.add([]);
    const { askModel } = await import('./ask.js');
    const onOpinions = (added: Opinion[]): void => {
      note(added);
      file?.add(added);
    };
    causes = await askModel(model, lessons, open, { onOpinions, onProgress });
  }

  const reading: Reading = {
    answered: 0,
    unanswered: new Map(),
    unsure: 0,
    skipped: file?.opinions.filter(({ id }) => !known.has(id)).length ?? 0,
    leftOut: leftOutNote(surveyed, true),
  };
  const notInFile = file?.exists ? 'not in the answers file' : 'the answers file does not exist';
  function objectionsTo(question: Posed): PlacedObjection[] {
    const { blind, asked } = question;
    const verdicts = opinions.get(blind.id)?.map((opinion) => objectionIn(opinion, question));
    if (!verdicts) {
      const cause = causes.get(blind.id) ?? notInFile;
      reading.unanswered.set(cause, (reading.unanswered.get(cause) ?? 0) + 1);
      return [];
    }
    reading.answered++;
    const objection = verdicts.find((verdict) => typeof verdict === 'object');
    if (!objection && verdicts.includes('unsure')) reading.unsure++;
    return objection ? [{ ...objection, place: asked.place }] : [];
  }
  const objections = new Map(
    lessons.map(({ file: path, questions }) => [
      path,
      questions.flatMap(objectionsTo).filter(({ rule }) => rules.get(path)!.includes(rule)),
    ]),
  );
  return { build: withObjections(curriculum, build, objections), reading };
}
