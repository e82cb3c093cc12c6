/** Questions for a terminal. The marks are those of `git diff --word-diff`, so they read without colour. */

import { drawLine, type MarkedLine, type Marks } from '../marked.js';
import { printable, printableInLine } from '../printable.js';
import type { Colors } from '../text.js';
import type { AnswerKeyBlock } from './answer-key.js';

export const textMarks = (paint: Colors): Marks => ({
  plain: printableInLine,
  former: (text) => paint.red(`[-${printableInLine(text)}-]`),
  current: (text) => paint.green(`{+${printableInLine(text)}+}`),
});

/**
 * Renders marked lines for a terminal. Two harmless stretches can join into `##[`, which a GitHub runner
 * takes for a command, so that is escaped again in the whole line.
 */
export const linesAsText = (lines: MarkedLine[], paint: Colors): string[] =>
  lines.map((line) => `| ${drawLine(line, textMarks(paint))}`.replaceAll('##[', '#\uff03['));

const quoted = (text: string): string => `"${text.replaceAll('\n', ' ')}"`;

export const blockAsText = (
  { title, note, lines, lists }: AnswerKeyBlock,
  paint: Colors,
): string[] => [
  printable(note ? `${title}, ${note}` : title),
  ...linesAsText(lines, paint).map((line) => `  ${line}`),
  ...lists.map(({ title, label, items }) =>
    printable(
      `  ${title}${label ? ` ${quoted(label)}` : ''}: ${items.map(quoted).join(', ') || 'none'}`,
    ),
  ),
];
