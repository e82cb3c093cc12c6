import type { TextChange } from '../compile/changes-json.js';
import type { Footnote, GlossaryEntry, StructuredLesson } from '../compile/json.js';
import { SETTINGS_KEYS } from '../lesson/asking.js';
import type { SectionKey } from '../lesson/grammar.js';
import { isMap, type YamlMap } from '../lesson/yaml/map.js';
import { questionsOf, type Asked } from '../questions/asked.js';
import type { Found } from './found.js';
import { compareGames } from './games.js';
import { compareAsked } from './questions.js';
import { differingKeys, isSameInline, isSameMarkdown, visibleCode } from './same.js';

function compareText(
  section: TextChange['section'],
  before = '',
  after = '',
  isSame: (a: string, b: string) => boolean = isSameMarkdown,
): Found[] {
  return isSame(before, after)
    ? []
    : [{ change: { kind: 'text', section }, texts: { before, after } }];
}

const footnoteText = (items: Footnote[] = []): string =>
  items
    .toSorted((a, b) => a.number - b.number)
    .map(({ number, name, text }) => `${number}: ${name}\n\n${text}`)
    .join('\n\n');

/** Game Content that gives no rounds. */
const unreadGame = ({ game, gameContent }: StructuredLesson): string | undefined =>
  game?.rounds.length ? undefined : gameContent;

const compareQuestion =
  (section: 'practice' | 'revision' | 'quiz') =>
  (before: StructuredLesson, after: StructuredLesson): Found[] => {
    const find = (lesson: StructuredLesson): Asked | undefined =>
      questionsOf(lesson).find(({ place }) => place.section === section);
    return compareAsked({ section }, find(before), find(after));
  };

/** A section that is missing here fails the type check. */
const SECTIONS: Record<SectionKey, (before: StructuredLesson, after: StructuredLesson) => Found[]> =
  {
    content: (before, after) => compareText('content', before.content, after.content),
    exercise: (before, after) =>
      compareText('exercise', before.exercise?.question, after.exercise?.question),
    gameContent: (before, after) => [
      ...compareText(
        'game',
        unreadGame(before),
        unreadGame(after),
        (a, b) => visibleCode(a) === visibleCode(b),
      ),
      ...compareGames(before.game, after.game),
    ],
    footnotes: (before, after) =>
      compareText(
        'footnotes',
        footnoteText(before.footnotes?.items),
        footnoteText(after.footnotes?.items),
      ),
    practice: compareQuestion('practice'),
    revision: compareQuestion('revision'),
    quiz: compareQuestion('quiz'),
  };

function valuesOf(data: YamlMap, keys: string[]): string {
  const textOf = (value: unknown): string =>
    isMap(value)
      ? Object.entries(value)
          .map(([key, each]) => `${key}: ${textOf(each)}`)
          .join('\n')
      : Array.isArray(value)
        ? value.map(textOf).join('\n')
        : String(value);
  return textOf(
    Object.fromEntries(
      Object.entries(data)
        .filter(([key]) => keys.includes(key))
        .sort(),
    ),
  );
}

/** `others` are the keys that another kind of change tells of. */
export function compareMetadata(before: YamlMap, after: YamlMap, others: string[]): Found[] {
  const keys = differingKeys(before, after).filter((key) => !others.includes(key));
  const texts = { before: valuesOf(before, keys), after: valuesOf(after, keys) };
  return keys.length > 0 ? [{ change: { kind: 'metadata', keys }, texts }] : [];
}

function compareFrontMatter(before: StructuredLesson, after: StructuredLesson): Found[] {
  const found: Found[] = [];
  const told: string[] = [];
  for (const { section: name, key } of SETTINGS_KEYS) {
    const section = name.toLowerCase() as Lowercase<typeof name>;
    const [was, is] = [before.metadata[key] ?? {}, after.metadata[key] ?? {}];
    if (!isMap(was) || !isMap(is) || (!before[section] && !after[section])) continue;
    told.push(key);
    // The settings of a question that comes or goes are a part of that.
    const keys = before[section] && after[section] ? differingKeys(was, is) : [];
    const texts = { before: valuesOf(was, keys), after: valuesOf(is, keys) };
    if (keys.length > 0) found.push({ change: { kind: 'settings', section, keys }, texts });
  }
  return [...found, ...compareMetadata(before.metadata, after.metadata, told)];
}

export const compareLessons = (before: StructuredLesson, after: StructuredLesson): Found[] => [
  ...compareText('headline', before.headline, after.headline, isSameInline),
  ...Object.values(SECTIONS).flatMap((compare) => compare(before, after)),
  ...compareFrontMatter(before, after),
];

export const compareEntries = (before: GlossaryEntry, after: GlossaryEntry): Found[] => [
  ...compareText('headline', before.headline, after.headline, isSameInline),
  ...compareText('content', before.content, after.content),
];
