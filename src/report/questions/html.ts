/**
 * Renders questions in the HTML that GitHub allows in Markdown. GitHub does not parse Markdown inside these
 * HTML blocks.
 */

import { escapeHtml } from '../markdown-text.js';
import { drawLine, type MarkedLine, type Marks } from '../marked.js';
import { printableInLine } from '../printable.js';
import type { AnswerKeyBlock } from './answer-key.js';

export const inHtml = (text: string): string => escapeHtml(printableInLine(text));

export const HTML_MARKS: Marks = {
  plain: inHtml,
  former: (text) => `<del>${inHtml(text)}</del>`,
  current: (text) => `<ins><b>${inHtml(text)}</b></ins>`,
};

/** Wraps untrusted text in `<code>`, where GitHub does not turn it into a mention or a reference. */
export const asCode = (text: string): string =>
  `<code>${inHtml(text.replaceAll('\n', ' '))}</code>`;

export const linesAsHtml = (lines: MarkedLine[]): string =>
  lines.length > 0
    ? `<pre>${lines.map((line) => drawLine(line, HTML_MARKS)).join('\n')}</pre>\n\n`
    : '';

export const blockAsHtml = ({ title, note, lines, lists }: AnswerKeyBlock): string =>
  [
    `<p><b>${inHtml(title)}</b>${note ? `, ${inHtml(note)}` : ''}</p>\n\n`,
    linesAsHtml(lines),
    ...lists.map(
      ({ title, label, items }) =>
        `<p>${title}${label ? ` ${asCode(label)}` : ''}: ${items.map(asCode).join(', ') || 'none'}</p>\n\n`,
    ),
  ].join('');
