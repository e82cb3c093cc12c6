import { withoutComments } from '../lesson/comments.js';
import type { Document } from '../lesson/document.js';
import { gameOf } from '../lesson/game/read.js';
import { correctCount, GAP } from '../lesson/grammar.js';
import { itemText } from '../lesson/markdown/block-text.js';
import type { Question } from '../lesson/question.js';
import type { Source } from '../lesson/source.js';
import { gameKey } from './game-key.js';
import { choiceKey } from './key-parts.js';
import { escapeHtml } from './markdown-text.js';
import { printable } from './printable.js';

function questionKey(source: Source, { name, blocks, asked, answers, gaps }: Question): string {
  const last = asked.at(-1) ?? blocks.at(-2);
  const starts = [source.offset(blocks[0]!.line), ...gaps.map((gap) => gap + GAP.length)];
  const ends = [...gaps, last ? source.lineEnd(last.endLine) : 0];
  return choiceKey(name, {
    parts: starts.map((start, index) => source.text.slice(start, ends[index])),
    answers: answers.map((item) => itemText(source, item)),
    correct: correctCount(name, gaps.length),
  });
}

/** A folded block with the key to each question and each round, or nothing where there is none. */
export function answerKey(file: string, written: Document): string {
  const document = withoutComments(written);
  const game = gameOf(document);
  const keys = [
    ...(game ? gameKey(game) : []),
    ...document.questions
      .filter(({ answers }) => answers.length > 0)
      .map((question) => questionKey(document.source, question)),
  ];
  if (keys.length === 0) return '';
  return `<details><summary>${escapeHtml(printable(file))}</summary>\n\n${keys.join('')}</details>\n\n`;
}
