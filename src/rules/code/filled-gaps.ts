/** Each gap of a code block, with its correct answer and the code on both sides of it. */

import type { Answer } from '../../lesson/choice.js';
import { lastUpTo } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { perDocument } from '../support/markdown.js';
import { filledCodeOf, type FilledCode } from './filled-code.js';
import { isComment, likelyFreeTextOf } from './lexer.js';

/** How many characters are kept on each side. The limit keeps a huge line from being copied for each gap. */
export const REACH = 120;

export interface FilledGap {
  answer: Answer;
  /** The fence's tag, in lower case. */
  language: string;
  /** The filled code of the gap's line, to its left and to its right. */
  before: string;
  after: string;
  /** What the gap stands in. An answer that brings its own quotes stands in code. */
  within: 'code' | 'string' | 'comment';
}

function gapsIn({ code, language, fillings }: FilledCode): FilledGap[] {
  if (fillings.length === 0) return [];
  const freeTexts = [...code.matchAll(likelyFreeTextOf(language))];
  const starts = freeTexts.map(({ index }) => index);

  function within(start: number): FilledGap['within'] {
    // The text of an element has no opening quote, so it may start at the gap itself.
    const text = freeTexts[lastUpTo(starts, code[start - 1] === '>' ? start : start - 1)];
    if (!text || text.index + text[0].length <= start) return 'code';
    if (text.index === start && /^["'`]/.test(text[0])) return 'code';
    return isComment(text[0]) ? 'comment' : 'string';
  }

  return fillings.map(({ answer, start, end }) => ({
    answer,
    language: language.toLowerCase(),
    before: code
      .slice(Math.max(0, start - REACH), start)
      .split('\n')
      .at(-1)!,
    after: code.slice(end, end + REACH).split('\n')[0]!,
    within: within(start),
  }));
}

export const filledGapsOf = perDocument((document) => filledCodeOf(document).flatMap(gapsIn));

/** Code for a message about its quotes, where a further pair around it would mislead. */
export const withOwnQuotes = (code: string): string => quote(code).slice(1, -1);
