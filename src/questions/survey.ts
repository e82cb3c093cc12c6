/** Collects the questions of a run's lessons. */

import type { StructuredLesson } from '../compile/json.js';
import type { Curriculum, FileResult } from '../curriculum/curriculum.js';
import { isError } from '../rules/problem.js';
import { allOf, count } from '../text/words.js';
import { askedIn, isFreeForm, type Asked, type QuestionPlace } from './asked.js';
import { fitsSheet, poseLesson, type PosedLesson } from './sheet.js';

/** Says whether a run is about a question. A run of a change is about the new and changed ones alone. */
export type QuestionFilter = (path: string, place: QuestionPlace) => boolean;

export interface SurveyedLesson {
  path: string;
  json: StructuredLesson;
  questions: Asked[];
}

export interface Survey {
  lessons: SurveyedLesson[];
  /** How many lessons have an error, and so no JSON to take questions from. */
  broken: number;
}

export function survey(curriculum: Curriculum, files: FileResult[]): Survey {
  const all = files.filter(({ kind }) => kind === 'lesson');
  const lessons = all.flatMap(({ path }) => {
    const json = curriculum.structuredJson(path) as StructuredLesson | undefined;
    return json ? { path, json, questions: askedIn(json) } : [];
  });
  return { lessons, broken: all.filter(({ problems }) => problems.some(isError)).length };
}

/** The survey with only the questions that `wants` lets through, and only the lessons that have one. */
export const narrowed = ({ lessons, broken }: Survey, wants: QuestionFilter): Survey => ({
  lessons: lessons.flatMap((lesson) => {
    const questions = lesson.questions.filter(({ place }) => wants(lesson.path, place));
    return questions.length > 0 ? { ...lesson, questions } : [];
  }),
  broken,
});

/** The lessons with those of their questions that a reader can answer without the answer key. */
export const posedLessons = ({ lessons }: Survey): PosedLesson[] =>
  lessons.flatMap(({ path, json, questions }) => {
    const fitting = questions.filter(fitsSheet);
    return fitting.length > 0 ? poseLesson(path, json, fitting) : [];
  });

/** A sentence on what the questions of a survey leave out, if anything. The sheet leaves out more. */
export function leftOutNote({ lessons, broken }: Survey, isBlind: boolean): string | undefined {
  const unfit = lessons.flatMap(({ questions }) =>
    questions.filter((asked) => isBlind && !fitsSheet(asked)),
  );
  const freeForm = unfit.filter(isFreeForm).length;
  const rounds = unfit.length - freeForm;
  const parts = [
    ...(freeForm > 0 ? [count(freeForm, 'free-form question')] : []),
    ...(rounds > 0 ? [`${count(rounds, 'game round')} with no options`] : []),
    ...(broken > 0 ? [`${count(broken, 'lesson')} with an error`] : []),
  ];
  return parts.length > 0 ? `Left out: ${allOf(parts)}.` : undefined;
}
