/** The changes for a terminal. Without colour, the marks are those of `git diff --word-diff`. */

import type { Comparison } from '../../changes/found.js';
import { GRAVITIES, rank, type Item } from '../../changes/gravity.js';
import { keyLine } from '../../changes/key-line.js';
import { printable } from '../printable.js';
import { linesAsText } from '../questions/text.js';
import type { Colors } from '../text.js';
import { markedLines } from './edits.js';
import { describeItem, headlineOf, TITLES, unchangedNote } from './words.js';

export function changesText(
  comparison: Comparison,
  shownAs: (path: string) => string,
  paint: Colors,
): string {
  const ranked = rank(comparison);
  function linesOf(item: Item): string[] {
    const { file, found } = item;
    const { change } = found[0]!;
    const line = change.kind === 'key' ? `:${keyLine(file.after!, change)}` : '';
    const place = paint.bold(printable(`${shownAs(file.path)}${line}:`));
    const questions = found.flatMap((each) =>
      ['key', 'question-added'].includes(each.change.kind)
        ? linesAsText(markedLines(each), paint)
        : [],
    );
    return [
      `  ${place} ${printable(describeItem(item, (text) => `"${text}"`))}`,
      ...questions.map((text) => `    ${text}`),
    ];
  }
  const groups = GRAVITIES.filter((gravity) => ranked[gravity].length > 0).map((gravity) =>
    [paint.bold(TITLES[gravity]), ...ranked[gravity].flatMap(linesOf), ''].join('\n'),
  );
  return `${[...groups, headlineOf(ranked), unchangedNote(comparison) ?? []].flat().join('\n')}\n`;
}
