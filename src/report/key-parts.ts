/** The pieces of an answer key, as HTML for the job summary. Each escapes the text that it gets. */
import { isAskedAs, rubricParts } from '../lesson/asking.js';
import type { Choice } from '../lesson/choice.js';
import { GAP } from '../lesson/grammar.js';
import { escapeHtml } from './markdown-text.js';
import { printable } from './printable.js';

export const asCode = (text: string): string =>
  `<code>${escapeHtml(printable(text.replaceAll('\n', ' ')))}</code>`;

export const asCorrect = (text: string): string => `<ins><b>${escapeHtml(text)}</b></ins>`;

/** Markdown reads nothing inside a `<pre>` that starts a block, blank lines included. */
export const titledBlock = (title: string, html: string, note = ''): string =>
  `<p><b>${escapeHtml(title)}</b>${note && `, ${escapeHtml(printable(note))}`}</p>\n\n<pre>${html}</pre>\n\n`;

/** The correct answers set into their gaps, or under the text where it has none. */
export function choiceKey(title: string, choice: Choice, note = ''): string {
  const { parts, answers, correct, asking } = choice;
  const texts = answers.map(({ shown }) => shown);
  const answer = (index: number): string => asCorrect(texts[index] ?? GAP);
  const filled = parts
    .map((part, index) => (index > 0 ? answer(index - 1) : '') + escapeHtml(part))
    .join('')
    .trimEnd();
  const under = correct >= parts.length ? `\n\n${answer(0)}` : '';
  const wrong = texts.slice(correct).map(asCode).join(', ') || 'none';
  const rubric = rubricParts(asking).map(
    ({ title, lines }) => `<p>${title}: ${lines.map(asCode).join(', ')}</p>\n\n`,
  );
  const hasOptions = !isAskedAs(asking, 'free-form') || answers.length > correct;
  return (
    titledBlock(title, filled + under, note) +
    (hasOptions ? `<p>Wrong answers: ${wrong}</p>\n\n` : '') +
    rubric.join('')
  );
}
