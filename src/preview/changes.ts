/** From a comparison to the changes that the page shows. */

import { latest, type ComparedFile, type Comparison, type Found } from '../changes/found.js';
import { GRAVITIES, rank, type Gravity, type Item } from '../changes/gravity.js';
import { markedLines } from '../report/changes/edits.js';
import {
  describeChange,
  describeItem,
  headlineOf,
  TITLES,
  unchangedNote,
  type Quoter,
} from '../report/changes/words.js';
import type { PageChange, PageChanges, PageNote, Stretch } from './page/data.js';

const quote: Quoter = (text) => `“${text}”`;

const sentence = (phrase: string): string => phrase[0]!.toUpperCase() + phrase.slice(1);

const linesOf = (found: Found): Stretch[][] | undefined =>
  ['key', 'question-added'].includes(found.change.kind) ? markedLines(found) : undefined;

function noteOf(file: ComparedFile, found: Found): PageNote {
  const lines = markedLines(found);
  return {
    text: sentence(describeChange(file, found, quote)),
    lines: lines.length > 0 ? lines : undefined,
  };
}

function markOf(gravity: Gravity, { file }: Item): PageChange['mark'] {
  const { before, after } = file;
  if (gravity === 'flipped' || gravity === 'key' || gravity === 'unknown') return gravity;
  if (!before) return 'new';
  if (!after?.json) return 'lost';
  return before.path === after.path ? 'changed' : 'moved';
}

export function pageChanges(comparison: Comparison): PageChanges {
  const ranked = rank(comparison);
  const marks = new Map<ComparedFile, PageChange['mark']>();
  for (const gravity of GRAVITIES.toReversed())
    for (const item of ranked[gravity]) marks.set(item.file, markOf(gravity, item));

  const changeOf = (file: ComparedFile): PageChange => ({
    title: latest(file).title,
    mark: marks.get(file) ?? 'changed',
    notes: file.found.map((found) => noteOf(file, found)),
    former: file.before?.json && { kind: file.before.kind, json: file.before.json },
  });
  const rowOf = (item: Item): PageNote & { path: string } => {
    const lines = linesOf(item.found[0]!);
    return { path: item.file.path, text: sentence(describeItem(item, quote, !lines)), lines };
  };
  return {
    headline: headlineOf(ranked),
    groups: GRAVITIES.filter((gravity) => ranked[gravity].length > 0).map((gravity) => ({
      title: TITLES[gravity],
      rows: ranked[gravity].map(rowOf),
    })),
    files: Object.fromEntries(comparison.files.map((file) => [file.path, changeOf(file)])),
    unchanged: unchangedNote(comparison),
  };
}
