/** Shortens the lines of a diff to the changed text and a little context. An ellipsis replaces the rest. */

import { fenceLine } from '../../lesson/markdown/fence.js';
import { isMarked, type MarkedLine, type Stretch } from '../marked.js';
import { visibleEdit } from './word-diff.js';

export interface Margin {
  /**
   * A text of up to this many lines is shown whole. A longer text is cut to its changed lines and their
   * neighbours.
   */
  lines: number;
  /** How many unchanged characters are kept on each side of the removed or added text. */
  characters: number;
  /** Whether to always show the first line. In a question, that line says what is being asked. */
  hasOpening?: boolean;
}

const MOST_LINES = 40;
/** At most this many consecutive removed lines are shown, which leaves room for the added lines. */
const MOST_REMOVED_LINES = 16;
const MOST_STRETCHES = 25;
const LONGEST_MARK = 300;
const CUT = '…';

/** `headOf` and `tailOf` cut between words if they can, and never split a surrogate pair. */
const headOf = (text: string, length: number): string =>
  text.slice(0, length).replace(/(?<=\s)\S{1,20}$|\p{Cs}$/u, '');
const tailOf = (text: string, length: number): string =>
  text.slice(-length).replace(/^\S{1,20}(?=\s)|^\p{Cs}/u, '');

function shortLine(line: MarkedLine, { characters }: Margin): MarkedLine {
  const shortMark = (text: string): string =>
    text.length > LONGEST_MARK ? headOf(text, LONGEST_MARK) + CUT : text;
  const kept = line.slice(0, MOST_STRETCHES).map((stretch, at): Stretch => {
    if (typeof stretch !== 'string') return visibleEdit(stretch).map(shortMark) as [string, string];
    const [isFirst, isLast] = [at === 0, at === line.length - 1];
    if (stretch.length <= characters * (isFirst || isLast ? 1.5 : 2.5)) return stretch;
    const head = isLast || !isFirst ? headOf(stretch, characters) : '';
    return head + CUT + (isLast ? '' : tailOf(stretch, characters));
  });
  return line.length > MOST_STRETCHES ? [...kept, CUT] : kept;
}

const hasText = (line: MarkedLine): boolean =>
  isMarked(line) || (line.join('').trim() !== '' && !fenceLine(line.join('').trim()));

const isRemoved = ([first, ...rest]: MarkedLine): boolean =>
  rest.length === 0 && typeof first === 'object' && first[1] === '';

export function excerptOf(lines: MarkedLine[], context: Margin): MarkedLine[] {
  const isShort = lines.filter(hasText).length <= context.lines;
  const shown: MarkedLine[] = [];
  let skipped: MarkedLine | undefined;
  let removed = 0;
  for (const [at, line] of lines.entries()) {
    if (hasText(line)) removed = isRemoved(line) ? removed + 1 : 0;
    const isNear = [at - 1, at, at + 1].some((near) => isMarked(lines[near] ?? []));
    const hasRoom = shown.length < MOST_LINES && removed <= MOST_REMOVED_LINES;
    if (
      hasText(line) &&
      hasRoom &&
      (isNear || isShort || (context.hasOpening && shown.length === 0))
    ) {
      shown.push(...(skipped ? [skipped] : []), shortLine(line, context));
      skipped = undefined;
    } else if (hasText(line)) skipped = [CUT];
    else if (shown.length > 0) skipped ??= [''];
  }
  return skipped?.[0] === CUT ? [...shown, skipped] : shown;
}
