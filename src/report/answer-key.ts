import { withoutComments } from '../lesson/comments.js';
import type { Document } from '../lesson/document.js';
import { gameOf } from '../lesson/game/read.js';
import { gameKey } from './game-key.js';
import { choiceKey } from './key-parts.js';
import { escapeHtml } from './markdown-text.js';
import { printable } from './printable.js';

/** A folded block with the key to each question and each round, or nothing where there is none. */
export function answerKey(file: string, written: Document): string {
  const document = withoutComments(written);
  const game = gameOf(document);
  const keys = [
    ...(game ? gameKey(game) : []),
    ...document.questions
      .filter(({ answers }) => answers.length > 0)
      .map((question) => choiceKey(question.name, question)),
  ];
  if (keys.length === 0) return '';
  return `<details><summary>${escapeHtml(printable(file))}</summary>\n\n${keys.join('')}</details>\n\n`;
}
