/**
 * Shows a question with the correct answers filled into its gaps. The text is marked up like a diff, to
 * show an added question, a removed question or a changed answer key.
 */

import type { Found } from '../../changes/found.js';
import { GAP } from '../../lesson/grammar.js';
import type { Asked } from '../../questions/asked.js';
import { drawLine, isMarked, type MarkedLine, type Stretch } from '../marked.js';
import { filledLines, linesWithAnswerKey } from '../questions/answer-key.js';
import { excerptOf, type Margin } from './excerpt.js';
import { lineDiff } from './word-diff.js';

export const AROUND_ANSWER_KEY: Margin = { lines: 8, characters: 200, hasOpening: true };
const IN_FULL: Margin = { lines: 40, characters: 400, hasOpening: true };
const LONGEST_SHOWN_TWICE = 40;
/**
 * This text replaces an empty answer, because highlighting or striking out an empty string shows nothing.
 */
const EMPTY = '(empty)';

const linesOf = (text: string, mark: (line: string) => Stretch): MarkedLine[] =>
  (text || EMPTY).split('\n').map((line) => (line ? [mark(line)] : []));

const plain = (text: string): MarkedLine[] => linesOf(text, (line) => line);
const former = (text: string): MarkedLine[] => linesOf(text, (line) => [line, '']);
const current = (text: string): MarkedLine[] => linesOf(text, (line) => ['', line]);

/**
 * Shows an answer and its replacement. A short answer is shown whole in both versions. In a long answer only
 * the changed words are marked, so that they are easy to find, unless `isWhole` is set.
 */
export function replacedAnswer(was: string, is: string, isWhole: boolean): MarkedLine[] {
  const isOneLine = !(was + is).includes('\n');
  const isShort = isOneLine && Math.max(was.length, is.length) <= LONGEST_SHOWN_TWICE;
  if (!isShort && !isWhole && was !== is) return lineDiff(was, is);
  return isOneLine ? [[[was || EMPTY, is || EMPTY]]] : [...former(was), ...current(is)];
}

const filled = (asked: Asked, fill: (answer: string, gap: number) => MarkedLine[]): MarkedLine[] =>
  filledLines(asked, (gap) => fill(asked.answerKey[gap] ?? GAP, gap));

function struckOut(asked: Asked): MarkedLine[] {
  const asWritten = (text: string): string => text;
  const marks = { plain: asWritten, former: asWritten, current: asWritten };
  const lines = asked.lines ? plain(asked.parts[0]!) : filled(asked, plain);
  return lines.flatMap((line) => former(drawLine(line, marks)));
}

const beforeAndAfter = (before: MarkedLine[], after: MarkedLine[]): MarkedLine[] => [
  ['Before:'],
  ...before,
  ['After:'],
  ...after,
];

export function answerKeyInQuestion({ change, asked }: Found): MarkedLine[] {
  const { before, after, formerGaps = [] } = asked!;
  if (!after) return excerptOf(struckOut(before!), IN_FULL);
  if (!before)
    return excerptOf(after.lines ? linesWithAnswerKey(after) : filled(after, current), IN_FULL);
  if (change.kind === 'key' && change.uncertain)
    return beforeAndAfter(
      excerptOf(filled(before, former), IN_FULL),
      excerptOf(filled(after, current), IN_FULL),
    );

  const known = new Set([...before.answerKey, ...before.wrong]);
  const present = filled(after, (is, gap) => {
    const was = before.answerKey[formerGaps[gap] ?? -1];
    if (was === undefined) return gap < after.answerKey.length ? current(is) : plain(is);
    return was === is && !after.side ? plain(is) : replacedAnswer(was, is, known.has(is));
  });
  const kept = new Set(formerGaps);
  if (before.answerKey.every((_, gap) => kept.has(gap)))
    return excerptOf(present, AROUND_ANSWER_KEY);
  // A removed gap cannot be shown in the present question, so the former question is shown as well.
  const past = filled(before, (was, gap) => (kept.has(gap) ? plain(was) : former(was)));
  if (!present.some(isMarked)) return excerptOf(past, AROUND_ANSWER_KEY);
  return beforeAndAfter(excerptOf(past, AROUND_ANSWER_KEY), excerptOf(present, IN_FULL));
}
