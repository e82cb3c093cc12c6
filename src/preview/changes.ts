/** From a comparison to the changes that the page shows. */

import { latest, type ComparedFile, type Comparison, type Found } from '../changes/found.js';
import { markedLines } from '../report/changes/edits.js';
import { headlineOf, unchangedNote } from '../report/changes/headline.js';
import { foundPhrase } from '../report/changes/phrases.js';
import { plainPhrase, type Row } from '../report/changes/rows.js';
import { changeSections } from '../report/changes/sections.js';
import type { PageChange, PageChanges, PageNote } from './page/data.js';

const sentence = (phrase: string): string => phrase.charAt(0).toUpperCase() + phrase.slice(1);

function noteOf(found: Found, comparison: Comparison): PageNote {
  const lines = markedLines(found);
  return {
    text: sentence(plainPhrase(foundPhrase(found, comparison))),
    lines: lines.length > 0 ? lines : undefined,
  };
}

function markOf({ before, after, found }: ComparedFile): PageChange['mark'] {
  const changes = found.map(({ change }) => change);
  if (changes.some((change) => change.kind === 'key' && change.flipped)) return 'flipped';
  if (changes.some(({ kind }) => kind === 'key')) return 'key';
  if (changes.some(({ kind }) => kind === 'unknown')) return 'unknown';
  if (!before) return 'new';
  if (!after?.json) return 'lost';
  return before.path === after.path ? 'changed' : 'moved';
}

const rowsOf = ({ file, what, lines, more }: Row): (PageNote & { path: string })[] =>
  file
    ? [{ path: file.path, text: sentence(plainPhrase(what)), lines }]
    : (more?.rows ?? []).flatMap(rowsOf);

export function pageChanges(comparison: Comparison): PageChanges {
  const changeOf = (file: ComparedFile): PageChange => ({
    title: latest(file).title,
    mark: markOf(file),
    notes: file.found.map((found) => noteOf(found, comparison)),
    former: file.before?.json && { kind: file.before.kind, json: file.before.json },
  });
  return {
    headline: headlineOf(comparison),
    groups: changeSections(comparison).map(({ title, rows }) => ({
      title,
      rows: rows.flatMap(rowsOf),
    })),
    files: Object.fromEntries(comparison.files.map((file) => [file.path, changeOf(file)])),
    unchanged: unchangedNote(comparison),
  };
}
