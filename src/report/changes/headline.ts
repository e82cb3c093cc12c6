/** Sums up a whole change in one sentence, for a reader who knows nothing of this tool. */

import type { Comparison } from '../../changes/found.js';
import { isContainer, isManifestAlone, itemsOf, spotOf, type Item } from '../../changes/items.js';
import type { Spot } from '../../changes/side.js';
import { allOf, count } from '../../text/words.js';
import { tally } from './phrases.js';

/** The clauses of the headline, in the order in which they appear. `things` is a count such as "2 lessons". */
const CLAUSES = {
  flipped: (things: string) => `flips ${things}`,
  key: (things: string) => `alters ${things}`,
  lost: (things: string) => `takes ${things} away from learners`,
  broken: (things: string) => `causes an error in ${things}`,
  new: (things: string) => `gives learners ${things}`,
  added: (things: string) => `adds ${things}`,
  unreached: (things: string) => `adds ${things} that no learner gets`,
  fixed: (things: string) => `fixes the errors of ${things}`,
  removed: (things: string) => `removes ${things}`,
  removedUnreached: (things: string) => `removes ${things} that no learner got`,
  unlisted: (things: string) => `no longer lists ${things}`,
  moved: (things: string) => `moves ${things}`,
  other: (things: string) => `edits ${things}`,
};

type Clause = keyof typeof CLAUSES;

/**
 * Picks the headline's clause for a lesson or a glossary entry that has `left` (it was removed, unlisted or
 * broken) or `arrived` (it was added, newly listed or fixed).
 */
function leafClause({ event, rank, before, after }: Item): Clause {
  if (event === 'left') return rank === 'lost' ? 'lost' : after ? 'broken' : 'removedUnreached';
  return after!.isReached ? 'new' : before ? 'fixed' : 'unreached';
}

/**
 * Picks the headline's clause for a topic, course or workout that has `left` (it was removed, unlisted or
 * broken) or `arrived` (it was added, newly listed or fixed). If learners lose or gain lessons as a result,
 * the item is counted in the same clause as those lessons.
 */
function containerClause(item: Item): Clause {
  const { event, after, inside } = item;
  if (isManifestAlone(item)) return event === 'left' ? 'broken' : 'fixed';
  const withLessons = event === 'left' ? 'lost' : 'new';
  if (inside.some((each) => clauseOf(each, item) === withLessons)) return withLessons;
  if (event === 'left') return after ? 'unlisted' : 'removed';
  return after!.isReached ? 'added' : 'unreached';
}

/**
 * Picks the headline's clause for an item, or undefined to leave the item uncounted. `holder` is the topic,
 * course or workout that the item is nested in. A nested workout, or a file that only moved with its holder,
 * is not counted separately.
 */
function clauseOf(item: Item, holder?: Item): Clause | undefined {
  const { event, rank } = item;
  if (event === 'unknown' || rank === 'unknown') return undefined;
  if (event === 'edited') return rank === 'new' && !item.after!.isReached ? 'unreached' : rank;
  if (event === 'moved') return holder?.event === 'moved' ? undefined : 'moved';
  if (!isContainer(spotOf(item))) return leafClause(item);
  return holder ? undefined : containerClause(item);
}

/** Counts a clause's items in words, such as "3 answer keys" or "40 lessons (2 courses) and 1 question". */
function thingsIn(clause: Clause, items: Item[]): string {
  if (clause === 'flipped' || clause === 'key') return count(items.length, 'answer key');
  const questions = clause === 'other' ? [] : items.filter(({ event }) => event === 'edited');
  const spots: Spot[] = items.filter((item) => !questions.includes(item)).map(spotOf);
  const holders = clause === 'lost' || clause === 'new' ? spots.filter(isContainer) : [];
  const files = tally(spots.filter((spot) => !holders.includes(spot)));
  return allOf([
    ...(files ? [holders.length > 0 ? `${files} (${tally(holders)})` : files] : []),
    ...(questions.length > 0 ? [count(questions.length, 'question')] : []),
  ]);
}

function clausesOf(items: Item[]): string[] {
  const counted = items.flatMap((item) => [
    { item, clause: clauseOf(item) },
    ...item.inside.map((each) => ({ item: each, clause: clauseOf(each, item) })),
  ]);
  return (Object.keys(CLAUSES) as Clause[]).flatMap((clause) => {
    const own = counted.filter((each) => each.clause === clause).map(({ item }) => item);
    return own.length > 0 ? CLAUSES[clause](thingsIn(clause, own)) : [];
  });
}

export function headlineOf(comparison: Comparison): string {
  const items = itemsOf(comparison);
  const clauses = clausesOf(items);
  const unknown = items.filter(({ rank }) => rank === 'unknown').length;
  const changesAnswerKey = items.some(({ rank }) => rank === 'flipped' || rank === 'key');
  if (clauses.length + unknown === 0) return 'Nothing changes for learners.';
  const last = clauses.length > 1 ? `${clauses.length > 2 ? ',' : ''} and ${clauses.at(-1)}` : '';
  return [
    clauses.length > 0 &&
      `This change ${(last ? clauses.slice(0, -1) : clauses).join(', ')}${last}.`,
    unknown > 0 &&
      `${count(unknown, 'file')} could not be compared, so an answer key may have changed without being reported.`,
    unknown === 0 && !changesAnswerKey && 'No answer key is changed.',
  ]
    .filter(Boolean)
    .join(' ');
}

export const unchangedNote = ({ unchanged }: Comparison): string | undefined =>
  unchanged.length > 0
    ? `${count(unchanged.length, 'file')} edited with no change for learners.`
    : undefined;
