/**
 * Formats the sheet of questions without answer keys: as JSON for a program, or as text or Markdown for a
 * person to answer.
 */

import { placeName } from '../../questions/asked.js';
import type { Sheet, SheetQuestion } from '../../questions/sheet.js';
import { fenced } from '../../text/fence.js';
import { count } from '../../text/words.js';
import { inertJson, printable } from '../printable.js';
import type { Colors } from '../text.js';
import { asCode, linesAsHtml } from './html.js';
import { titleAsMarkdown, titleAsText, type QuestionsFormat } from './listing.js';
import { linesAsText } from './text.js';

const linesOf = (text: string): string[][] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => [line]);

const headingOf = (question: SheetQuestion): string =>
  `${placeName(question)}, id ${question.id}: pick ${count(question.picks, 'option')}${question.typed ? ', which a learner may have to type' : ''}`;

function asText({ instructions, lessons }: Sheet, paint: Colors): string {
  const quoted = (text: string): string[] =>
    linesAsText(linesOf(text), paint).map((line) => `  ${line}`.trimEnd());
  const parts = lessons.flatMap(({ file, headline, content, questions }) => [
    [titleAsText(file, headline, paint), ...quoted(content)],
    ...questions.map((question) => [
      `  ${headingOf(question)}`,
      ...quoted(question.prompt),
      ...question.options.map((text, index) =>
        printable(`  ${index + 1}. ${text.replaceAll('\n', ' ')}`),
      ),
    ]),
  ]);
  return [[instructions], ...parts].map((lines) => `${lines.join('\n')}\n\n`).join('');
}

function asMarkdown({ instructions, lessons }: Sheet): string {
  const parts = lessons.flatMap(({ file, headline, content, questions }) => [
    titleAsMarkdown(file, headline),
    linesAsHtml(linesOf(content)),
    ...questions.flatMap((question) => [
      `### ${headingOf(question)}\n\n`,
      linesAsHtml(linesOf(question.prompt)),
      `<ol>${question.options.map((text) => `<li>${asCode(text)}</li>`).join('')}</ol>\n\n`,
    ]),
  ]);
  return `${fenced('text', [instructions])}\n\n${parts.join('')}`;
}

export const sheetAs = (format: QuestionsFormat, sheet: Sheet, paint: Colors): string =>
  format === 'json'
    ? inertJson(sheet)
    : format === 'text'
      ? asText(sheet, paint)
      : asMarkdown(sheet);
