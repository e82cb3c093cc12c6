/**
 * Turns the items of a change into the report's sections and rows, with their final wording. Each output
 * format only lays them out.
 */

import type { Comparison, Found } from '../../changes/found.js';
import { isContainer, itemsOf, RANKS, spotOf, type Item, type Rank } from '../../changes/items.js';
import { answerKeyLine } from '../../changes/answer-key-line.js';
import type { Spot } from '../../changes/side.js';
import type { StructuredLesson } from '../../compile/json.js';
import { askedIn } from '../../questions/asked.js';
import { parentOf } from '../../text/paths.js';
import { isMarked } from '../marked.js';
import { answerKeyBlock, answerKeyBlocks, type AnswerKeyBlock } from '../questions/answer-key.js';
import { markedLines } from './edits.js';
import {
  editOf,
  eventPhrase,
  joined,
  keyPhrase,
  labelOf,
  listPhrase,
  movePhrase,
  shortened,
  tally,
} from './phrases.js';
import { plainPhrase, type Phrase, type Row, type Section } from './rows.js';

/** An edit that is the same in at least this many files is reported in one row. */
const LEAST_SHARED = 3;

const HEADINGS: Record<Rank, Pick<Section, 'title' | 'note'>> = {
  flipped: {
    title: 'Flipped answer keys',
    note: 'A wrong answer has become correct, or answers have changed gaps. The former answer is struck out.',
  },
  key: { title: 'Changed answer keys', note: 'The former answer is struck out.' },
  lost: { title: 'Lost to learners' },
  unknown: { title: 'Not compared' },
  new: { title: 'New' },
  other: { title: 'Other changes' },
};

/** A row, together with what is needed to merge it with similar rows of other files. */
interface Draft {
  row: Row;
  spot: Spot;
  /**
   * Drafts with the same `key` have the same edit, and can be merged into one row. `what` returns the text
   * of that row. `isAlike` is true if the edit is also in the same part of every file, such as the Content.
   */
  shared?: { key: string; what: (files: string, isAlike: boolean) => Phrase };
}

function rowAt(item: Item, spot: Spot, what: Phrase, more: Partial<Row> = {}): Row {
  const file = {
    path: (item.after ?? spot).path,
    title: shortened(spot.title),
    isGone: !item.after,
  };
  return { place: spot.trail.map((title) => shortened(title)), file, what, ...more };
}

/** The answer keys of a lesson that learners get for the first time. */
function answerKeysOf({ event, after }: Item, { sides }: Comparison): AnswerKeyBlock[] {
  const json =
    event === 'arrived' &&
    after!.noun === 'lesson' &&
    sides.after.curriculum.structuredJson(after!.path);
  return json ? answerKeyBlocks(askedIn(json as StructuredLesson)) : [];
}

/**
 * Makes the row for a file that is nested under the row of `holder`, the file's topic, course or workout.
 * The nested row does not repeat what the holder's row says.
 */
function insideRow(item: Item, holder: Item, comparison: Comparison): Row[] {
  const spot = holder.event === 'arrived' ? item.after! : spotOf(item);
  const isBroken = item.file?.after && !item.file.after.json;
  const holdsOthers = holder.inside.some(
    (each) =>
      (each.after ?? each.before)!.path !== spot.path &&
      (each.after ?? each.before)!.path.startsWith(`${parentOf(spot.path)}/`),
  );
  // A workout with lessons needs no row of its own, since its title is the heading above the rows of those lessons.
  if (isContainer(spot) && holdsOthers && !isBroken) return [];
  const isUnlisted = holder.event === 'arrived' && holder.after!.isListed && !spot.isListed;
  const what =
    item.event !== holder.event
      ? movePhrase(item, 'from')
      : [isBroken ? 'does not compile' : isUnlisted ? 'nothing leads to it' : ''].filter(Boolean);
  const keys = answerKeysOf(item, comparison);
  const row = rowAt(item, spot, what, keys.length > 0 ? { more: { keys } } : {});
  return [{ ...row, place: row.place.slice(spotOf(holder).trail.length + 1) }];
}

function wholeDraft(item: Item, comparison: Comparison): Draft {
  const spot = spotOf(item);
  const keys = answerKeysOf(item, comparison);
  const rows = item.inside.flatMap((each) => insideRow(each, item, comparison));
  const more = rows.length > 0 ? { rows } : keys.length > 0 ? { keys } : undefined;
  const row = rowAt(item, spot, eventPhrase(item), { more });
  if (item.event !== 'moved' || isContainer(spot)) return { row, spot };
  const move = movePhrase(item);
  const key = JSON.stringify([parentOf(spot.path), move]);
  return { row, spot, shared: { key, what: (files) => [`${files} `, ...move] } };
}

/**
 * Returns a text that is equal for identical edits. An edit that is too long to quote is identified by its
 * changed words.
 */
const sameEditKey = (found: Found): string => {
  const { phrase, isQuoted } = editOf(found);
  const marked = isQuoted ? [] : markedLines(found).filter(isMarked).flat().filter(Array.isArray);
  return JSON.stringify([
    phrase.length > 0 ? plainPhrase(phrase).split(', ').sort() : labelOf(found),
    marked,
  ]);
};

function questionDraft(item: Item): Draft {
  const [found] = item.found as [Found];
  const { change, asked } = found;
  const spot = item.after!;
  if (change.kind === 'question-added')
    return {
      spot,
      row: rowAt(item, spot, [...labelOf(found), ' added'], {
        more: { keys: [answerKeyBlock(asked!.after!)] },
      }),
    };
  const lines = markedLines(found);
  if (change.kind !== 'key')
    return { spot, row: rowAt(item, spot, [...labelOf(found), ' removed'], { lines }) };

  const row = rowAt(item, spot, keyPhrase(found), { lines });
  row.file!.line = answerKeyLine(item.file!.after!, change);
  const { phrase, isQuoted } = editOf(found);
  // An answer key is "flipped" if an answer has switched between wrong and correct, or moved to another
  // gap. A reviewer must check each flipped key, so these rows are never merged.
  if (change.flipped || change.uncertain || !isQuoted) return { spot, row };
  const what = (files: string): Phrase => [
    `The same edit to an answer key in ${files}: `,
    ...phrase,
  ];
  return { spot, row, shared: { key: JSON.stringify(phrase), what } };
}

/**
 * Makes one draft row for each distinct edit in a file. If several parts of the file have the same edit,
 * the row names all those parts.
 */
function editDrafts(item: Item, comparison: Comparison): Draft[] {
  const spot = item.after!;
  const groups = new Map<string, Found[]>();
  for (const found of item.found.filter(({ listed }) => !listed)) {
    const key = sameEditKey(found);
    groups.set(key, [...(groups.get(key) ?? []), found]);
  }
  const edits = [...groups].map(([key, all]): Draft => {
    const { phrase, isQuoted } = editOf(all[0]!);
    const label = joined(all.map(labelOf), ', ');
    const lines = isQuoted ? [] : markedLines(all[0]!);
    const what = phrase.length > 0 ? [...phrase, ' in ', ...label] : [...label, ' changed'];
    const row = rowAt(item, spot, what, lines.length > 0 ? { more: { lines } } : {});
    return {
      spot,
      row,
      shared: {
        key,
        what: (files, isAlike) => [
          `The same edit in ${files}: `,
          ...(isAlike || phrase.length === 0 ? what : phrase),
        ],
      },
    };
  });
  const lists = item.found
    .filter(({ listed }) => listed)
    .map((found) => ({ spot, row: rowAt(item, spot, listPhrase(found, comparison)) }));
  return [...lists, ...edits];
}

function sharedRow(drafts: Draft[]): Row {
  const [{ row: first, shared }] = drafts as [Draft];
  const differing = first.place.findIndex((title, index) =>
    drafts.some(({ row }) => row.place[index] !== title),
  );
  const place = first.place.slice(0, differing < 0 ? undefined : differing);
  const rows = drafts.map(({ row }) => ({
    ...row,
    place: row.place.slice(place.length),
    more: undefined,
  }));
  const files = tally([...new Set(drafts.map(({ spot }) => spot))]);
  const isAlike = rows.every(({ what }) => plainPhrase(what) === plainPhrase(first.what));
  return { place, what: shared!.what(files, isAlike), more: { lines: first.more?.lines, rows } };
}

/**
 * Merges drafts into rows. Each edit that many files share becomes one row, and those rows come first. Under
 * "Other changes", the remaining edits of each file are joined into one row too.
 */
function merged(drafts: Draft[], rank: Rank): Row[] {
  const alike = new Map<string, Draft[]>();
  for (const draft of drafts.filter(({ shared }) => shared)) {
    if (!alike.has(draft.shared!.key)) alike.set(draft.shared!.key, []);
    alike.get(draft.shared!.key)!.push(draft);
  }
  const groups = [...alike.values()].filter(
    (group) => new Set(group.map(({ spot }) => spot)).size >= LEAST_SHARED,
  );
  const inGroups = new Set(groups.flat());
  const own = new Map<unknown, Row>();
  for (const draft of drafts.filter((each) => !inGroups.has(each))) {
    const { row, spot } = draft;
    const key = rank === 'other' ? spot : draft;
    const earlier = own.get(key);
    const lines = [earlier, row].flatMap((each) => each?.more?.lines ?? []);
    const more =
      lines.length > 0 ? { ...earlier?.more, ...row.more, lines } : (earlier?.more ?? row.more);
    own.set(key, earlier ? { ...earlier, what: [...earlier.what, '; ', ...row.what], more } : row);
  }
  return [...groups.map(sharedRow), ...own.values()];
}

function draftsOf(item: Item, comparison: Comparison): Draft[] {
  if (item.event !== 'edited') return [wholeDraft(item, comparison)];
  return item.rank === 'other' ? editDrafts(item, comparison) : [questionDraft(item)];
}

const known = new WeakMap<Comparison, Section[]>();

/** The sections that have rows, the most serious first. The result is cached, since a run asks for it several times. */
export function changeSections(comparison: Comparison): Section[] {
  const sectionOf = (rank: Rank): Section[] => {
    const drafts = itemsOf(comparison)
      .filter((item) => item.rank === rank)
      .flatMap((item) => draftsOf(item, comparison));
    return drafts.length > 0 ? [{ kind: rank, ...HEADINGS[rank], rows: merged(drafts, rank) }] : [];
  };
  if (!known.has(comparison)) known.set(comparison, RANKS.flatMap(sectionOf));
  return known.get(comparison)!;
}
