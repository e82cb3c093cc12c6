/** An answer key set into its question, as it was and as it is. */

import type { Found } from '../../changes/found.js';
import { GAP } from '../../lesson/grammar.js';
import type { Asked } from '../../questions/asked.js';
import { isMarked, type MarkedLine, type Stretch } from '../marked.js';
import { filledLines } from '../questions/answer-key.js';
import { wordDiff } from './word-diff.js';

/** Of a longer question, only the lines around a changed gap are shown. */
const MOST_LINES = 8;
const LONGEST_STRETCH = 400;
const LONGEST_SHOWN_TWICE = 40;

const oneLine = (text: string): string => text.replaceAll('\n', ' ');

function excerptOf(lines: MarkedLine[]): MarkedLine[] {
  const isShown = (index: number): boolean =>
    lines.length <= MOST_LINES ||
    index === 0 ||
    [index - 1, index, index + 1].some((near) => isMarked(lines[near] ?? []));
  const cut = (stretch: Stretch): Stretch =>
    typeof stretch === 'string' ? stretch.slice(0, LONGEST_STRETCH) : stretch;
  return lines.flatMap((line, index) =>
    isShown(index) ? [line.map(cut)] : isShown(index - 1) ? [['…']] : [],
  );
}

/** In a long answer that is only reworded, the changed words would be hard to find, so only they are marked. */
function replaced(was: string, is: string, { key, wrong }: Asked): MarkedLine {
  const isReworded = is.length > LONGEST_SHOWN_TWICE && !wrong.includes(is) && !key.includes(is);
  if (!isReworded) return [[oneLine(was), oneLine(is)]];
  return wordDiff(oneLine(was), oneLine(is)).flatMap((stretch): Stretch[] =>
    typeof stretch === 'string'
      ? [stretch]
      : [
          [stretch[0].trimEnd(), stretch[1].trimEnd()],
          /\s$/.test(stretch[1] || stretch[0]) ? ' ' : '',
        ],
  );
}

/** With no `before`, the question is new. */
export function keyInQuestion({ before, after }: NonNullable<Found['asked']>): MarkedLine[] {
  const isAligned = before?.key.length === after!.key.length;
  function fill(gap: number): MarkedLine {
    const [was, is = GAP] = [isAligned ? before.key[gap] : undefined, after!.key[gap]];
    if (was === is) return [oneLine(is)];
    return was === undefined ? [['', oneLine(is)]] : replaced(was, is, before!);
  }
  const lines = excerptOf(filledLines(after!, (gap) => [fill(gap)]));
  if (!before || isAligned) return lines;
  const former = before.key.flatMap((text, gap): Stretch[] => [
    gap > 0 ? ', ' : 'Before: ',
    [oneLine(text), ''],
  ]);
  return [...lines, former];
}
