/**
 * Renders questions for a terminal. Removed text is shown as `[-old-]` and added text as `{+new+}`, like
 * in `git diff --word-diff`, so the output is readable without colour.
 */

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
 * Renders lines, with their removed and added text, for a terminal. A GitHub runner takes `##[` for a
 * command. Each piece of a line is already escaped, but two pieces can join to form `##[`, so the whole
 * line is escaped again.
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
