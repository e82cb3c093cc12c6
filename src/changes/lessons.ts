/** Compares two versions of a lesson or a glossary entry, section by section. */

import type { TextChange } from '../compile/changes-json.js';
import type { GlossaryEntry, StructuredLesson } from '../compile/json.js';
import { SETTINGS_KEYS } from '../lesson/asking.js';
import type { SectionKey } from '../lesson/grammar.js';
import { isMap, type YamlMap } from '../lesson/yaml/map.js';
import { questionsOf, type Asked } from '../questions/asked.js';
import type { Pairing } from '../text/likeness.js';
import type { Found } from './found.js';
import { compareGames } from './games.js';
import { compareAsked, pairAsked } from './questions.js';
import { NO_TARGETS, restyled, restyledInline, type Targets } from './restyle.js';
import { differingKeys, valueTexts } from './same.js';

type Comparer = (before: StructuredLesson, after: StructuredLesson, targets: Targets) => Found[];

/** `restyle` takes the formatting out of what `textOf` finds in a file. */
const textComparer =
  <File>(
    section: TextChange['section'],
    textOf: (file: File) => string | undefined,
    restyle: (text: string, targets: Targets) => string = restyled,
  ) =>
  (earlier: File, later: File, targets: Targets): Found[] => {
    const [was = '', is = ''] = [textOf(earlier), textOf(later)];
    if (was === is) return [];
    const [before, after] = [restyle(was, targets), restyle(is, targets)];
    return before === after
      ? []
      : [{ change: { kind: 'text', section }, texts: { before, after } }];
  };

type Titled = StructuredLesson | GlossaryEntry;

const compareHeadlines = textComparer('headline', (file: Titled) => file.headline, restyledInline);
const compareContents = textComparer('content', (file: Titled) => file.content);

const footnotesOf = ({ footnotes }: StructuredLesson): string | undefined =>
  footnotes?.items
    .toSorted((a, b) => a.number - b.number)
    .map(({ number, name, text }) => `[${number}: ${name}]\n\n${text}`)
    .join('\n\n');

/** A section that is missing here fails the type check. Questions may move, so they are compared together. */
const SECTIONS: Record<Exclude<SectionKey, Asked['place']['section']>, Comparer> = {
  content: compareContents,
  exercise: textComparer('exercise', ({ exercise }) => exercise?.question),
  gameContent: compareGames,
  footnotes: textComparer('footnotes', footnotesOf),
};

/** `others` are the keys that another kind of change reports. */
export function compareMetadata(before: YamlMap, after: YamlMap, others: string[]): Found[] {
  const keys = differingKeys(before, after).filter((key) => !others.includes(key));
  if (keys.length === 0) return [];
  return [{ change: { kind: 'metadata', keys }, texts: valueTexts(before, after, keys) }];
}

/** A question's settings are compared with those that it had, even in another section. */
function compareFrontMatter(
  before: StructuredLesson,
  after: StructuredLesson,
  { pairs }: Pairing<Asked>,
): Found[] {
  const found: Found[] = [];
  const reported: string[] = [];
  for (const { section: name, key } of SETTINGS_KEYS) {
    const section = name.toLowerCase() as Lowercase<typeof name>;
    const [own, is] = [before.metadata[key] ?? {}, after.metadata[key] ?? {}];
    if (!isMap(own) || !isMap(is) || (!before[section] && !after[section])) continue;
    reported.push(key);
    // The settings of a question that comes or goes are a part of that change.
    const [, former] = [...pairs].find(([{ place }]) => place.section === section) ?? [];
    if (!former) continue;
    const formerSettings = before.metadata[`${former.place.section}Question`];
    const was = isMap(formerSettings) ? formerSettings : {};
    const keys = differingKeys(was, is);
    if (keys.length > 0)
      found.push({ change: { kind: 'settings', section, keys }, texts: valueTexts(was, is, keys) });
  }
  return [...found, ...compareMetadata(before.metadata, after.metadata, reported)];
}

export function compareLessons(before: StructuredLesson, after: StructuredLesson): Found[] {
  const notes = [before, after].flatMap(({ footnotes }) => footnotes?.items ?? []);
  const targets = { ...NO_TARGETS, footnotes: new Set(notes.map(({ number }) => number)) };
  const questions = questionsOf(after);
  // A section whose question is like no other has still had it replaced, so the two are compared.
  const pairing = pairAsked(questionsOf(before), questions).byKey(({ place }) => place.section);
  return [
    ...compareHeadlines(before, after, targets),
    ...Object.values(SECTIONS).flatMap((compare) => compare(before, after, targets)),
    ...compareAsked(pairing, questions, targets),
    ...compareFrontMatter(before, after, pairing),
  ];
}

export const compareEntries = (before: GlossaryEntry, after: GlossaryEntry): Found[] =>
  [compareHeadlines, compareContents].flatMap((compare) => compare(before, after, NO_TARGETS));
