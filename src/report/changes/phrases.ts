/**
 * Describes in words what has happened to a file, to a question, or to a list such as the lessons of a
 * workout.
 */

import { diffArrays } from 'diff';
import type { Comparison, Found } from '../../changes/found.js';
import { isContainer, isManifestAlone, type Item } from '../../changes/items.js';
import { slugOf } from '../../changes/moves.js';
import type { Noun, Side, Spot } from '../../changes/side.js';
import { placeName } from '../../questions/asked.js';
import { parentOf } from '../../text/paths.js';
import { allOf, count } from '../../text/words.js';
import { briefEdit } from './edits.js';
import { plainPhrase, type Phrase, type Piece } from './rows.js';

const MOST_NAMED = 4;
const LONGEST_TITLE = 80;
const NOUNS: Noun[] = ['topic', 'course', 'workout', 'lesson', 'glossary entry'];

export function shortened(text: string, longest = LONGEST_TITLE): string {
  const characters = [
    ...text
      .slice(0, longest * 4)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.slice(0, longest).join('') + (characters.length > longest ? '…' : '');
}

export const joined = (phrases: Phrase[], between: string): Phrase =>
  phrases.flatMap((phrase, index) => (index > 0 ? [between, ...phrase] : phrase));

export const titled = (title: string): Phrase => ['“', { words: shortened(title) }, '”'];

const code = (text: string): Piece => ({ code: shortened(text) });

function firstFew(phrases: Phrase[], between = ', '): Phrase {
  const left = phrases.length - MOST_NAMED;
  return joined(left > 1 ? [...phrases.slice(0, MOST_NAMED), [`${left} more`]] : phrases, between);
}

export const countOf = (number: number, noun: string): string =>
  count(number, noun).replace(/entrys$/, 'entries');

/** Counts files by kind, such as "2 workouts and 9 lessons". */
export const tally = (spots: Spot[]): string =>
  allOf(
    NOUNS.flatMap((noun) => {
      const { length } = spots.filter((spot) => spot.noun === noun);
      return length > 0 ? countOf(length, noun) : [];
    }),
  );

/** The part of a lesson that a change is about, such as "Content" or "Practice wording". */
export function labelOf({ change }: Found): Phrase {
  switch (change.kind) {
    case 'question': {
      const place = placeName(change);
      const parts = change.parts.filter((part) => part !== 'section');
      const from =
        change.formerSection && `, which was the ${placeName({ section: change.formerSection })}`;
      const named = allOf(parts.map((part) => (part === 'order' ? 'order of rounds' : part)));
      return [`${place}${from ?? ''}${from && named ? ',' : ''}${named && ` ${named}`}`];
    }
    case 'settings':
      return [`${placeName(change)} settings`];
    case 'metadata':
      return firstFew(change.keys.map((key) => [code(key)]));
    case 'text':
      return [change.section[0]!.toUpperCase() + change.section.slice(1)];
    default:
      return 'section' in change ? [placeName(change)] : [];
  }
}

/**
 * Describes an edit by quoting it if it is short, and otherwise by the number of words added and removed. The
 * phrase is empty if both numbers are zero.
 */
export function editOf(found: Found): { phrase: Phrase; isQuoted: boolean } {
  const edit = briefEdit(found);
  if ('replacements' in edit) {
    const quoted = edit.replacements.map(([before, after]): Phrase => {
      if (before && after) return [{ code: before }, ' → ', { code: after }];
      return [after ? 'adds ' : 'drops ', { code: before || after }];
    });
    return { phrase: joined(quoted, ', '), isQuoted: true };
  }
  const { addedWords: added, removedWords: removed } = edit;
  const sizes = [
    ...(added > 0 ? [`${count(added, 'word')} added`] : []),
    ...(removed > 0 ? [`${added > 0 ? removed : count(removed, 'word')} removed`] : []),
  ];
  return { phrase: sizes.length > 0 ? [sizes.join(', ')] : [], isQuoted: false };
}

export function keyPhrase(found: Found): Phrase {
  const { change } = found;
  if (change.kind !== 'key') return [];
  const place = placeName(change);
  if (change.rubric) return [`${place} rubric now accepts what it refused, or the reverse`];
  if (change.uncertain) return [`${place} reworded, so check that its answer key still fits`];
  return [`${place} answer key ${change.flipped ? 'flipped' : 'changed'}`];
}

/**
 * Describes a changed answer key in one sentence of plain text. This is for a GitHub annotation, which
 * cannot show the whole question.
 */
export function answerKeySentence(found: Found): string {
  const { change } = found;
  if (change.kind !== 'key') return '';
  const quoted = (answers: string[]): string =>
    plainPhrase(firstFew(answers.map((answer) => [code(answer)]))) || 'nothing';
  return `${plainPhrase(keyPhrase(found))}: it was ${quoted(change.before)}, and is now ${quoted(change.after)}.`;
}

function reorderPhrase(found: Found, titleOf: (index: number) => Phrase): Phrase {
  const { before, after } = found.listed!.order!;
  const names = after.map(({ name }) => name);
  const moved = diffArrays(
    before.map(({ name }) => name),
    names,
  ).flatMap(({ added, value }) => (added ? value : []));
  const moves = after.flatMap(({ name, section, role }, index): Phrase[] => {
    const was = before.find((each) => each.name === name)!;
    const title = titleOf(index);
    if (role !== was.role) return [[...title, ` is now ${role === 'game' ? 'the' : 'an'} ${role}`]];
    if (section !== was.section) return [[...title, ' is now in section ', code(section ?? '')]];
    if (!moved.includes(name)) return [];
    return [
      index === 0
        ? [...title, ' now comes first']
        : [...title, ' now comes after ', ...titleOf(index - 1)],
    ];
  });
  return firstFew(moves, '; ');
}

/** Says which files a manifest now lists, no longer lists or has reordered, naming each file by its title. */
export function listPhrase(found: Found, { sides }: Comparison): Phrase {
  const { change, listed } = found;
  const side: Side = change.kind === 'unlisted' ? sides.before : sides.after;
  const names = 'names' in change ? change.names : [];
  const titleOf = (index: number): Phrase => {
    const spot = side.spots.get(listed!.sources[index]!);
    return spot ? titled(spot.title) : [code(names[index]!)];
  };
  if (change.kind === 'reordered') return reorderPhrase(found, titleOf);
  return [
    change.kind === 'listed' ? 'now lists ' : 'no longer lists ',
    ...firstFew(names.map((_, index) => titleOf(index))),
  ];
}

/**
 * Names the place that a file has moved to, such as "Course › Workout". The leading titles that this place
 * shares with `from` are left out, because the row's heading already shows them. If no title differs, the
 * folder's path is used instead.
 */
function destination({ trail, path }: Spot, from: Spot): Phrase {
  const differing = trail.findIndex((title, index) => title !== from.trail[index]);
  const folder = (spot: Pick<Spot, 'path'>): string =>
    parentOf(isContainer(from) ? parentOf(spot.path) : spot.path);
  if (differing < 0) return [code(`${folder({ path }) || '.'}/`)];
  return titled(trail.slice(differing).join(' › '));
}

export function movePhrase({ before, after, file }: Item, direction: 'to' | 'from' = 'to'): Phrase {
  const [was, is] = [slugOf(file!.before!), slugOf(file!.after!)];
  const parent = ({ path }: Spot): string => parentOf(isContainer(before!) ? parentOf(path) : path);
  const where = direction === 'to' ? destination(after!, before!) : destination(before!, after!);
  const phrases: Phrase[] = [];
  if (parent(before!) !== parent(after!)) phrases.push([`moved ${direction} `, ...where]);
  if (was !== is) phrases.push(['renamed to ', code(is), ', so links to ', code(was), ' break']);
  return phrases.length > 0 ? joined(phrases, ' and ') : ['renamed'];
}

function whyLeft(item: Item): Phrase {
  const { before, after, file } = item;
  if (!after) return [before!.isReached ? 'removed' : 'removed, which no learner reached'];
  const move = before!.path === after.path ? [] : [...movePhrase(item), '; '];
  if (file?.after && !file.after.json) return [...move, 'no longer compiles'];
  if (after.isUnderUnreadable) return [...move, 'cut off by an error in a manifest above it'];
  if (move.length > 0) return [...move, 'nothing leads to it there'];
  return [before!.noun === 'course' ? 'cut off, as no course leads to it now' : 'no longer listed'];
}

function whyArrived(item: Item): Phrase {
  const { before, after, file } = item;
  const { noun, isListed } = after!;
  const unreached = isListed ? '' : ', but nothing leads to it';
  if (!before) return [`new ${noun}${file!.after!.json ? unreached : ', which does not compile'}`];
  if (file?.before && !file.before.json) return [`compiles again${unreached}`];
  return before.path === after!.path ? ['now reached by learners'] : movePhrase(item, 'from');
}

/**
 * Counts what a topic, course or workout holds, such as "9 lessons, 1 of which does not compile, and 2
 * lessons moved here".
 */
function contentsOf({ event, inside }: Item): string {
  const movedIn = event === 'arrived' ? inside.filter((each) => each.event === 'moved') : [];
  const own = inside
    .filter((each) => !movedIn.includes(each))
    .map(({ before, after }) => (after ?? before)!);
  const broken =
    event === 'arrived' ? inside.filter(({ file }) => file?.after && !file.after.json).length : 0;
  return [
    own.length > 0 && tally(own),
    broken > 0 && `${broken} of which ${broken === 1 ? 'does' : 'do'} not compile`,
    movedIn.length > 0 &&
      `${own.length > 0 ? 'and ' : ''}${tally(movedIn.map(({ after }) => after!))} moved here`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Says what has happened to a whole file. For a topic, course or workout, the phrase also counts the files inside. */
export function eventPhrase(item: Item): Phrase {
  const { event, before } = item;
  if (event === 'unknown') return ['its earlier text is unavailable'];
  const contents = contentsOf(item);
  const why =
    event === 'left' ? whyLeft(item) : event === 'arrived' ? whyArrived(item) : movePhrase(item);
  const noun =
    before && isContainer(before)
      ? `${before.noun}${isManifestAlone(item) ? "'s manifest" : ''} `
      : '';
  return [noun, ...why, contents && ` (${contents})`];
}
