import type { Document } from '../lesson/document.js';
import { correctCount, GAP } from '../lesson/grammar.js';
import { itemText } from '../lesson/markdown/block-text.js';
import type { Question } from '../lesson/question.js';
import type { Source } from '../lesson/source.js';
import { escapeHtml } from './markdown-text.js';
import { printable } from './printable.js';

const withoutBackticks = (answer: string): string =>
  /^(`+) ?([^`](?:.*?[^`])?) ?\1$/s.exec(answer)?.[2]?.trimEnd() ?? answer;

const asCode = (answer: string): string =>
  `<code>${escapeHtml(printable(answer.replaceAll('\n', ' ')))}</code>`;

function questionKey(source: Source, { name, blocks, asked, answers, gaps }: Question): string {
  const texts = answers.map((item) => withoutBackticks(itemText(source, item)));
  const last = asked.at(-1) ?? blocks.at(-2);
  let from = source.offset(blocks[0]!.line);
  let filled = '';
  gaps.forEach((gap, index) => {
    filled += `${escapeHtml(source.text.slice(from, gap))}<ins><b>${escapeHtml(texts[index] ?? GAP)}</b></ins>`;
    from = gap + GAP.length;
  });
  if (last) filled += escapeHtml(source.text.slice(from, source.lineEnd(last.endLine)));

  const correct = correctCount(name, gaps.length);
  if (correct > gaps.length) filled += `\n\n<ins><b>${escapeHtml(texts[0]!)}</b></ins>`;
  const wrong = texts.slice(correct).map(asCode).join(', ') || 'none';
  // Markdown reads nothing inside a <pre> that starts a block, blank lines included.
  return `<p><b>${name}</b></p>\n\n<pre>${filled}</pre>\n\n<p>Wrong answers: ${wrong}</p>\n\n`;
}

/** A folded block with each question's correct answers set into its gaps, or nothing without questions. */
export function answerKey(file: string, { source, questions }: Document): string {
  const keys = questions
    .filter(({ answers }) => answers.length > 0)
    .map((question) => questionKey(source, question));
  if (keys.length === 0) return '';
  return `<details><summary>${escapeHtml(printable(file))}</summary>\n\n${keys.join('')}</details>\n\n`;
}
