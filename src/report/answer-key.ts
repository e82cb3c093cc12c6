import type { Asking, QuestionFormat } from '../lesson/asking.js';
import { withoutComments } from '../lesson/comments.js';
import type { Document } from '../lesson/document.js';
import { gameOf } from '../lesson/game/read.js';
import { anyOf, quote } from '../text/words.js';
import { gameKey } from './game-key.js';
import { choiceKey } from './key-parts.js';

const WAYS: Record<QuestionFormat, string> = {
  'fill-in-the-gap': 'picked from options (fill-in-the-gap)',
  'type-in-the-gap': 'typed (type-in-the-gap)',
  'free-form': 'written freely (free-form)',
};

export const howAsked = ({ formats }: Asking): string =>
  anyOf(
    formats.map((format) =>
      Object.hasOwn(WAYS, format) ? WAYS[format as QuestionFormat] : `asked as ${quote(format)}`,
    ),
  );

/** The key to each question and each round, as blocks of HTML. */
export function answerKey(written: Document): string {
  const document = withoutComments(written);
  const game = gameOf(document);
  const keys = [
    ...(game ? gameKey(game) : []),
    ...document.questions
      .filter(({ answers }) => answers.length > 0)
      .map((question) => choiceKey(question.name, question, howAsked(question.asking))),
  ];
  return keys.join('');
}
