/** Reads the front matter settings that say how the app asks a question. */

import { asList, isMap, type YamlMap } from './yaml/map.js';

/** The sections that can have settings, each with the front matter key that holds the settings. */
export const SETTINGS_KEYS = [
  { section: 'Practice', key: 'practiceQuestion' },
  { section: 'Revision', key: 'revisionQuestion' },
] as const;

export const QUESTION_FORMATS = ['fill-in-the-gap', 'type-in-the-gap', 'free-form'] as const;
export type QuestionFormat = (typeof QUESTION_FORMATS)[number];

/** The criteria by which the app judges a learner's free-form answer. */
export interface Rubric {
  /** What a good answer says. */
  expectedPoint?: string | null;
  requiredConcepts?: string[] | null;
  acceptedAnswers?: string[] | null;
  /** The hints, in the order that the learner receives them. */
  hints?: string[] | null;
  tooVagueExamples?: string[] | null;
  incorrectExamples?: string[] | null;
}

export type RubricList = Exclude<keyof Rubric, 'expectedPoint'>;

/** The title that is displayed for each list in a rubric. */
export const RUBRIC_LISTS: Record<RubricList, string> = {
  requiredConcepts: 'Must cover',
  acceptedAnswers: 'Accepted',
  hints: 'Hints',
  tooVagueExamples: 'Too vague',
  incorrectExamples: 'Incorrect',
};
export const RUBRIC_KEYS = ['expectedPoint', ...Object.keys(RUBRIC_LISTS)] as (keyof Rubric)[];

/**
 * The value of `practiceQuestion` or `revisionQuestion` in the front matter. If a rule warned about
 * the value, it may not match this type.
 */
export interface QuestionSettings {
  /** Each entry is a `QuestionFormat`, or a custom format that the config adds. */
  formats?: (string | null)[] | null;
  preferredFormat?: string | null;
  context?: 'standalone' | 'relative' | '' | null;
  /** The rubric applies only when the question has the format `free-form`. */
  rubric?: Rubric | null;
}

export interface Asking {
  /**
   * The formats that the author listed, including unknown ones. The default is `fill-in-the-gap`.
   */
  formats: string[];
  /** The rubric exactly as the front matter gives it, so it may not be a valid `Rubric`. */
  rubric: YamlMap | undefined;
}

export const settingsKeyOf = (section: string): string | undefined =>
  SETTINGS_KEYS.find((each) => each.section === section)?.key;

/**
 * Reads the settings of a section's question. A Quiz and a game round have no settings, so they get
 * the defaults.
 */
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

/**
 * Returns one field of the rubric as lines to display. An entry that YAML did not read as a string
 * is displayed as JSON.
 */
export const rubricLines = ({ rubric }: Asking, key: keyof Rubric): string[] =>
  asList(rubric?.[key]).map((item: unknown) =>
    typeof item === 'string' ? item : JSON.stringify(item),
  );

/** Returns the fields of the rubric that are not empty, each with its title. */
export const rubricParts = (
  asking: Asking,
): { key: keyof Rubric; title: string; lines: string[] }[] =>
  RUBRIC_KEYS.map((key) => ({
    key,
    title: key === 'expectedPoint' ? 'Expected point' : RUBRIC_LISTS[key],
    lines: rubricLines(asking, key),
  })).filter(({ lines }) => lines.length > 0);
