/** Every question of some lessons with its answer key filled in, for an author or a reviewer to read through. */

import type { Curriculum } from '../../curriculum/curriculum.js';
import { shownText } from '../../lesson/shown.js';
import { answerLinesIn } from '../../questions/answer-lines.js';
import type { Asked } from '../../questions/asked.js';
import type { Survey } from '../../questions/survey.js';
import { codeSpan, inertWords } from '../markdown-text.js';
import { inertJson, printable } from '../printable.js';
import type { Colors } from '../text.js';
import { answerKeyBlocks, questionJson } from './answer-key.js';
import { blockAsHtml } from './html.js';
import { blockAsText } from './text.js';

export type QuestionsFormat = 'text' | 'markdown' | 'json';

export interface ListedLesson {
  file: string;
  headline: string;
  questions: Asked[];
  /**
   * Returns a function that finds the line of a question's first correct answer. That means reading the file
   * again, so it is put off until the JSON format needs it.
   */
  lineFinder: () => (asked: Asked) => number;
}

export const listingOf = (curriculum: Curriculum, { lessons }: Survey): ListedLesson[] =>
  lessons.map(({ path, json, questions }) => ({
    file: path,
    headline: json.headline,
    questions,
    lineFinder() {
      const linesOf = answerLinesIn(curriculum.documentAt(path)!);
      return ({ place }) => linesOf(place)[0] ?? 1;
    },
  }));

export const titleAsText = (file: string, headline: string, paint: Colors): string =>
  paint.bold(printable(`${file}: ${shownText(headline)}`));

export const titleAsMarkdown = (file: string, headline: string): string =>
  `## ${inertWords(shownText(headline))} (${codeSpan(printable(file))})\n\n`;

function lessonJson({ file, headline, questions, lineFinder }: ListedLesson): object {
  const lineOf = lineFinder();
  return {
    file,
    headline,
    questions: questions.map((asked) => ({ ...questionJson(asked), line: lineOf(asked) })),
  };
}

export function listingAs(format: QuestionsFormat, lessons: ListedLesson[], paint: Colors): string {
  if (format === 'json') return inertJson({ lessons: lessons.map(lessonJson) });
  const parts = lessons.map(({ file, headline, questions }) => {
    const blocks = answerKeyBlocks(questions);
    if (format === 'markdown')
      return titleAsMarkdown(file, headline) + blocks.map(blockAsHtml).join('');
    const lines = blocks.flatMap((block) => blockAsText(block, paint)).map((line) => `  ${line}`);
    return `${[titleAsText(file, headline, paint), ...lines].join('\n')}\n\n`;
  });
  return parts.join('');
}
