/** How the app asks a question, which the front matter says. */

import { isMap, type YamlMap } from './yaml/map.js';

/** Each section that has settings, with their key. */
export const SETTINGS_KEYS = [
  { section: 'Practice', key: 'practiceQuestion' },
  { section: 'Revision', key: 'revisionQuestion' },
] as const;

export const QUESTION_FORMATS = ['fill-in-the-gap', 'type-in-the-gap'] as const;
export type QuestionFormat = (typeof QUESTION_FORMATS)[number];

export interface Asking {
  /** As listed, known or not. With none listed, the learner picks among the answers. */
  formats: string[];
}

export const settingsKeyOf = (section: string): string | undefined =>
  SETTINGS_KEYS.find((each) => each.section === section)?.key;

/** A Quiz and a game's round have no settings. */
export function askingOf(metadata: YamlMap = {}, section = ''): Asking {
  const key = settingsKeyOf(section);
  const settings = key && isMap(metadata[key]) ? metadata[key] : {};
  const listed = [settings.formats].flat().filter((format) => typeof format === 'string');
  return { formats: listed.length > 0 ? listed : ['fill-in-the-gap'] };
}

export const isAskedAs = ({ formats }: Asking, format: QuestionFormat): boolean =>
  formats.includes(format);
