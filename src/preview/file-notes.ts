/**
 * Describes how each file changed. The preview page shows this as a label in its list of files, and
 * as notes beside the lesson.
 */

import type { Comparison, Found } from '../changes/found.js';
import { itemsOf, spotOf, type Item } from '../changes/items.js';
import { markedLines } from '../report/changes/edits.js';
import {
  eventPhrase,
  keyPhrase,
  labelOf,
  listPhrase,
  movePhrase,
  titled,
} from '../report/changes/phrases.js';
import type { Phrase } from '../report/changes/rows.js';
import type { PageChange, PageNote } from './page/data.js';

/**
 * An event that concerns a whole file, such as its removal. If the file was added, removed or moved
 * together with its topic, course or workout, `holder` is the event of that topic, course or workout.
 */
interface WholeEvent {
  item: Item;
  holder?: Item;
}

const asSentence = ([first, ...rest]: Phrase): Phrase => [
  typeof first === 'string' ? first.charAt(0).toUpperCase() + first.slice(1) : first!,
  ...rest,
];

const noteOf = (phrase: Phrase): PageNote => ({ what: asSentence(phrase.filter(Boolean)) });

const isOfAnswerKey = ({ change }: Found): boolean => change.kind === 'key';

function editPhrase(found: Found, comparison: Comparison): Phrase | undefined {
  const { kind } = found.change;
  if (found.listed) return listPhrase(found, comparison);
  if (kind === 'key') return keyPhrase(found);
  const label = labelOf(found);
  // A change with no label concerns the whole file, and `wholePhrase` describes it.
  if (label.length === 0) return undefined;
  if (kind === 'question-added') return [...label, ' added'];
  return [...label, kind === 'question-removed' ? ' removed' : ' changed'];
}

function editNotes(found: Found, comparison: Comparison): PageNote[] {
  const phrase = editPhrase(found, comparison);
  return phrase ? [{ ...noteOf(phrase), lines: markedLines(found) }] : [];
}

function wholePhrase({ item, holder }: WholeEvent): Phrase {
  if (item.event === 'moved') return movePhrase(item, 'from');
  // The file itself did not change. Learners lose or gain it only because they lose or gain its
  // topic, course or workout, so the note says what happened to that topic, course or workout.
  if (holder && !item.file) return [...titled(spotOf(holder).title), ': ', ...eventPhrase(holder)];
  return eventPhrase(item);
}

function markOf(found: Found[], item: Item | undefined): PageChange['mark'] {
  const answerKeyChanges = found.flatMap(({ change }) => (change.kind === 'key' ? change : []));
  if (item?.rank === 'lost') return 'lost';
  if (answerKeyChanges.length > 0)
    return answerKeyChanges.some(({ flipped }) => flipped) ? 'flipped' : 'answer-key';
  if (item?.event === 'arrived') return 'new';
  if (item?.event === 'unknown' || item?.event === 'moved') return item.event;
  return item && !item.after ? 'removed' : 'changed';
}

function wholeEvents(comparison: Comparison): Map<string, WholeEvent> {
  const events = itemsOf(comparison)
    .filter(({ event }) => event !== 'edited')
    .flatMap((top): WholeEvent[] => [
      { item: top },
      ...top.inside.map((item) => ({ item, holder: top })),
    ]);
  return new Map(events.map((each) => [(each.item.after ?? each.item.before)!.path, each]));
}

/**
 * Returns each changed file's label and notes, keyed by its current path, or by its old path if it was
 * removed. This includes unedited files that learners can no longer get to, or can newly get to.
 */
export function fileNotes(comparison: Comparison): Map<string, PageChange> {
  const events = wholeEvents(comparison);
  const edits = new Map(comparison.files.map(({ path, found }) => [path, found]));
  function changeOf(path: string): PageChange {
    const [event, found = []] = [events.get(path), edits.get(path)];
    // Changed answer keys come first, because they matter most and a phone shows only the first few notes.
    const notes = found
      .toSorted((a, b) => Number(isOfAnswerKey(b)) - Number(isOfAnswerKey(a)))
      .flatMap((each) => editNotes(each, comparison));
    return {
      mark: markOf(found, event?.item),
      notes: event ? [noteOf(wholePhrase(event)), ...notes] : notes,
    };
  }
  const paths = new Set([...edits.keys(), ...events.keys()]);
  return new Map([...paths].map((path) => [path, changeOf(path)]));
}
