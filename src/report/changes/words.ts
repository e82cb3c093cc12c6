/** A change in words. Each reporter gives its own way to set an author's text apart. */

import {
  latest,
  type ComparedFile,
  type Comparison,
  type Found,
  type Version,
} from '../../changes/found.js';
import {
  GRAVITIES,
  isMovedAway,
  type Gravity,
  type Item,
  type Ranked,
} from '../../changes/gravity.js';
import { slugOf } from '../../changes/moves.js';
import type { Manifest } from '../../compile/json.js';
import { kindOfManifest } from '../../curriculum/tree/order.js';
import { count } from '../../text/words.js';
import { briefEdit } from './edits.js';

export type Quoter = (text: string) => string;

export const TITLES: Record<Gravity, string> = {
  flipped: 'Flipped keys',
  key: 'Changed keys',
  lost: 'Lost to learners',
  unknown: 'Not compared',
  new: 'New',
  other: 'Other changes',
};

const SECTION_NAMES = {
  headline: 'Headline',
  content: 'Content',
  footnotes: 'Footnotes',
  exercise: 'Exercise',
  practice: 'Practice',
  revision: 'Revision',
  quiz: 'Quiz',
  game: 'Game',
};

const MOST_NAMES = 8;
const MOST_REPLACEMENTS = 2;
const LONGEST_QUOTED = 60;

export const placeOf = ({ change }: Found): string =>
  'round' in change
    ? `Round ${change.round}`
    : 'section' in change
      ? SECTION_NAMES[change.section]
      : '';

export function nounOf({ kind, json }: Version): string {
  if (kind !== 'manifest') return kind === 'lesson' ? 'lesson' : 'glossary entry';
  return json ? kindOfManifest((json as Manifest).metadata) : 'manifest';
}

export function shortened(text: string, longest = LONGEST_QUOTED): string {
  const characters = [
    ...text
      .slice(0, longest * 4)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > longest
    ? `${characters.slice(0, longest).join('')}…`
    : characters.join('');
}

function listOf(texts: string[], quote: Quoter): string {
  const shown = texts.slice(0, MOST_NAMES).map((text) => quote(shortened(text)));
  return (
    (texts.length > MOST_NAMES ? [...shown, `${texts.length - MOST_NAMES} more`] : shown).join(
      ', ',
    ) || 'none'
  );
}

/** How a change reads in a few words, so that a small one can be judged without opening it. */
function editsIn(found: Found, quote: Quoter): string {
  const { change, texts } = found;
  if (change.kind === 'reordered') return `: ${listOf(texts!.after.split('\n'), quote)}`;
  const isShort = (key: string[]): boolean => key.join('').length <= LONGEST_QUOTED;
  if (change.kind === 'key' && (change.flipped || isShort(change.after)))
    return `: ${listOf(change.before, quote)} → ${listOf(change.after, quote)}`;

  const brief = briefEdit(found);
  const edits = ('replacements' in brief ? brief.replacements : []).map(([before, after]) =>
    before && after
      ? `${quote(shortened(before))} → ${quote(shortened(after))}`
      : `${after ? 'adds' : 'drops'} ${quote(shortened(before || after))}`,
  );
  const distinct = [...new Set(edits)];
  const left = distinct.length - MOST_REPLACEMENTS;
  const shown = [
    ...distinct.slice(0, MOST_REPLACEMENTS),
    ...(left > 0 ? [count(left, 'more edit')] : []),
  ];
  return shown.length > 0 ? `: ${shown.join(', ')}` : '';
}

/** What has changed, and not how: a phrase with no full stop. */
export function describeChange(file: ComparedFile, found: Found, quote: Quoter): string {
  const { change } = found;
  const place = placeOf(found);
  const version = latest(file);
  switch (change.kind) {
    case 'key':
      return `${place} key ${change.flipped ? 'flipped' : 'changed'}`;
    case 'question':
      return `${place} ${change.parts.join(' and ')} changed`;
    case 'question-added':
      return `${place} added`;
    case 'question-removed':
      return `${place} removed`;
    case 'settings':
      return `${place} ${listOf(change.keys, quote)} changed`;
    case 'text':
      return `${place} changed`;
    case 'metadata':
      return `${listOf(change.keys, quote)} changed`;
    case 'added':
      return `new ${nounOf(version)}${!version.json ? ', which does not compile' : !version.isListed ? ', which nothing lists' : ''}`;
    case 'removed':
      return `${nounOf(version)} removed`;
    case 'moved':
      return [
        `moved from ${quote(change.from)}`,
        ...(isMovedAway(file) ? ['to where nothing lists it'] : []),
        ...(change.slugChanged
          ? [
              `its slug is now ${quote(slugOf(version))}, so links to ${quote(slugOf(file.before!))} break`,
            ]
          : []),
      ].join(', ');
    case 'listed':
      return `now leads to ${listOf(change.names, quote)}`;
    case 'unlisted':
      return `no longer leads to ${listOf(change.names, quote)}`;
    case 'reordered':
      return 'new order';
    case 'broken':
      return 'no longer compiles';
    case 'mended':
      return 'compiles again';
    case 'unknown':
      return 'its former text could not be had';
  }
}

/** An edit that several changes share, such as a word replaced throughout, is told once. */
export function describeItem({ file, found }: Item, quote: Quoter, hasEdits = true): string {
  const phrases: { places: string[]; edits: string }[] = [];
  for (const each of found.slice(0, MOST_NAMES)) {
    const [what, edits] = [describeChange(file, each, quote), hasEdits ? editsIn(each, quote) : ''];
    const same = edits && phrases.find((phrase) => phrase.edits === edits);
    if (same) same.places.splice(-1, 1, same.places.at(-1)!.replace(/ changed$/, ''), what);
    else phrases.push({ places: [what], edits });
  }
  const left = found.length - MOST_NAMES;
  return [
    ...phrases.map(({ places, edits }) => places.join(', ') + edits),
    ...(left > 0 ? [count(left, 'more change')] : []),
  ].join('; ');
}

/** Such as "2 lessons, 1 workout". */
function tally(nouns: string[]): string {
  const counts = new Map<string, number>();
  for (const noun of nouns) counts.set(noun, (counts.get(noun) ?? 0) + 1);
  return [...counts]
    .map(([noun, number]) => count(number, noun).replace(/entrys$/, 'entries'))
    .join(' and ');
}

/** What each change is about: the file, a question of it, or what its manifest names. */
const nounsIn = (items: Item[]): string[] =>
  items.flatMap(({ file, found }) =>
    found.flatMap(({ change, listed }) =>
      'names' in change
        ? change.names.map(() => listed!.kind)
        : 'section' in change
          ? 'question'
          : nounOf(latest(file)),
    ),
  );

/** All changes in one sentence, the gravest first. */
export function headlineOf(ranked: Ranked): string {
  const phrases: Record<Gravity, string> = {
    flipped: `${count(ranked.flipped.length, 'key')} flipped`,
    key: `${count(ranked.key.length, 'key')} changed`,
    lost: `${tally(nounsIn(ranked.lost))} lost`,
    unknown: `${count(ranked.unknown.length, 'file')} not compared`,
    new: `${tally(nounsIn(ranked.new))} new`,
    other: `${count(ranked.other.length, 'file')} with other changes`,
  };
  const said = GRAVITIES.filter((gravity) => ranked[gravity].length > 0).map(
    (gravity) => phrases[gravity],
  );
  return said.length > 0 ? `For learners: ${said.join(', ')}.` : 'Nothing changes for learners.';
}

export const unchangedNote = ({ unchanged }: Comparison): string | undefined =>
  unchanged.length > 0
    ? `${count(unchanged.length, 'file')} edited with no change for learners.`
    : undefined;
