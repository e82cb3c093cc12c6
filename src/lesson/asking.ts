/** How the app asks a question, which the front matter says. */

import { asList, isMap, type YamlMap } from './yaml/map.js';

/** Each section that has settings, with their key. */
export const SETTINGS_KEYS = [
  { section: 'Practice', key: 'practiceQuestion' },
  { section: 'Revision', key: 'revisionQuestion' },
] as const;

export const QUESTION_FORMATS = ['fill-in-the-gap', 'type-in-the-gap', 'free-form'] as const;
export type QuestionFormat = (typeof QUESTION_FORMATS)[number];

/** What a written answer is judged by. */
export interface Rubric {
  /** What a good answer says. */
  expectedPoint?: string | null;
  requiredConcepts?: string[] | null;
  acceptedAnswers?: string[] | null;
  /** In the order that they are given. */
  hints?: string[] | null;
  tooVagueExamples?: string[] | null;
  incorrectExamples?: string[] | null;
}

export type RubricList = Exclude<keyof Rubric, 'expectedPoint'>;

/** Each list of a rubric, with its title for people. */
export const RUBRIC_LISTS: Record<RubricList, string> = {
  requiredConcepts: 'Must cover',
  acceptedAnswers: 'Accepted',
  hints: 'Hints',
  tooVagueExamples: 'Too vague',
  incorrectExamples: 'Incorrect',
};
export const RUBRIC_KEYS = ['expectedPoint', ...Object.keys(RUBRIC_LISTS)] as (keyof Rubric)[];

/** `practiceQuestion` or `revisionQuestion`, in a lesson that has no warning about it. */
export interface QuestionSettings {
  /** Each is a `QuestionFormat`, or one that the config adds. */
  formats?: (string | null)[] | null;
  preferredFormat?: string | null;
  context?: 'standalone' | 'relative' | '' | null;
  /** With the format `free-form`. */
  rubric?: Rubric | null;
}

export interface Asking {
  /** As listed, known or not. With none listed, the learner picks among the answers. */
  formats: string[];
  /** As the JSON has it, sound or not. */
  rubric: YamlMap | undefined;
}

export const settingsKeyOf = (section: string): string | undefined =>
  SETTINGS_KEYS.find((each) => each.section === section)?.key;

/** A Quiz and a game's round have no settings. */
export function askingOf(metadata: YamlMap = {}, section = ''): Asking {
  const key = settingsKeyOf(section);
  const settings = key && isMap(metadata[key]) ? metadata[key] : {};
  const listed = asList(settings.formats).filter((format) => typeof format === 'string');
  return {
    formats: listed.length > 0 ? listed : ['fill-in-the-gap'],
    rubric: isMap(settings.rubric) ? settings.rubric : undefined,
  };
}

export const isAskedAs = ({ formats }: Asking, format: QuestionFormat): boolean =>
  formats.includes(format);

/** A part of the rubric as lines for people. What YAML has misread shows as the JSON that it gives. */
export const rubricLines = ({ rubric }: Asking, key: keyof Rubric): string[] =>
  asList(rubric?.[key]).map((item: unknown) =>
    typeof item === 'string' ? item : JSON.stringify(item),
  );

/** The parts of the rubric that have text, each under its title. */
export const rubricParts = (
  asking: Asking,
): { key: keyof Rubric; title: string; lines: string[] }[] =>
  RUBRIC_KEYS.map((key) => ({
    key,
    title: key === 'expectedPoint' ? 'Expected point' : RUBRIC_LISTS[key],
    lines: rubricLines(asking, key),
  })).filter(({ lines }) => lines.length > 0);
