/** A key set into its question, as it was and as it is. */

import type { Asked } from '../../changes/asked.js';
import type { Found } from '../../changes/found.js';
import { GAP } from '../../lesson/grammar.js';
import { fenceLine } from '../../lesson/markdown/fence.js';
import { wordDiff } from './word-diff.js';

/** Of a longer question, only the lines around a changed gap are shown. */
const MOST_LINES = 8;
const LONGEST_LINE = 400;
const LONGEST_SHOWN_TWICE = 40;

export interface KeyMarks {
  /** Each gets one line of the author's text. */
  plain: (text: string) => string;
  former: (text: string) => string;
  current: (text: string) => string;
}

interface Line {
  text: string;
  isChanged: boolean;
}

function filledLines(
  { parts, key, isCode }: Asked,
  fill: (gap: number) => Line,
  { plain }: KeyMarks,
): Line[] {
  const lines: Line[] = [{ text: '', isChanged: false }];
  function append({ text, isChanged }: Line): void {
    const last = lines.at(-1)!;
    last.text += text;
    last.isChanged ||= isChanged;
  }
  for (const [index, part] of parts.entries()) {
    if (index > 0) append(fill(index - 1));
    for (const [number, text] of part.split('\n').entries()) {
      if (number > 0) lines.push({ text: '', isChanged: false });
      // Fences and blank lines take room and tell nothing.
      if (isCode || !fenceLine(text))
        append({ text: plain(text.slice(0, LONGEST_LINE)), isChanged: false });
    }
  }
  // Answers that fill no gap stand under the text.
  for (let gap = parts.length - 1; gap < key.length; gap++) lines.push(fill(gap));
  return lines.filter(({ text }) => text.trim() !== '');
}

function excerptOf(lines: Line[]): string[] {
  const isShown = (index: number): boolean =>
    lines.length <= MOST_LINES ||
    index === 0 ||
    [index - 1, index, index + 1].some((near) => lines[near]?.isChanged);
  return lines.flatMap(({ text }, index) =>
    isShown(index) ? text : isShown(index - 1) ? '…' : [],
  );
}

/** With no `before`, the question is new. */
export function keyInQuestion(
  { before, after }: NonNullable<Found['asked']>,
  marks: KeyMarks,
): string[] {
  const oneLine = (text: string): string => text.replaceAll('\n', ' ');
  const [former, current] = [marks.former, marks.current].map(
    (mark) => (text: string) => mark(oneLine(text)),
  );
  function replaced(was: string, is: string): string {
    // In a sentence that is only reworded, the changed words would be hard to find.
    const isReworded =
      is.length > LONGEST_SHOWN_TWICE && !before!.wrong.includes(is) && !before!.key.includes(is);
    return (isReworded ? wordDiff(was, is) : [[was, is]])
      .map((stretch) =>
        typeof stretch === 'string'
          ? marks.plain(oneLine(stretch))
          : [
              stretch[0] && former!(stretch[0].trimEnd()),
              stretch[1] && current!(stretch[1].trimEnd()),
            ]
              .filter(Boolean)
              .join(' ') + (/\s$/.test(stretch[1] || stretch[0]) ? ' ' : ''),
      )
      .join('');
  }
  const isAligned = before?.key.length === after!.key.length;
  const fill = (gap: number): Line => {
    const [was, is = GAP] = [isAligned ? before.key[gap] : undefined, after!.key[gap]];
    if (was === is) return { text: marks.plain(oneLine(is)), isChanged: false };
    return { text: was === undefined ? current!(is) : replaced(was, is), isChanged: true };
  };
  const lines = excerptOf(filledLines(after!, fill, marks));
  return before && !isAligned ? [...lines, `Before: ${before.key.map(former!).join(', ')}`] : lines;
}
