/** Finds the part of a typed answer that the author made up, and that the lesson never shows. */

import type { Document } from '../../lesson/document.js';
import { answerLines } from '../prose/passages.js';
import { perDocument } from '../support/markdown.js';
import type { FilledGap } from './filled-gaps.js';
import { likelyFreeTextOf } from './lexer.js';

/** Numbers are left out, since a learner may work them out. */
const WORD = /\p{L}{3,}/gu;
const FILE_OR_ADDRESS =
  /\w:\/\/\S+|(?<![\w./-])[\w./-]+\.(?:txt|csv|json|md|html|css|js|py|sh|png|jpe?g|gif|svg|pdf|zip)(?![\w(])/g;
/** In these languages a dotted name is a file's, and no member of an object. */
const HAS_BARE_PATHS = /^(?:bash|sh|shell|zsh|console|dockerfile|s?css|html)$/;
const DECLARES_A_NAME = /\b(?:let|const|var|val|local|def|fun|func|function|class) +$/;
/** The value is compared with one that the learner works out. */
const IS_RESULT = /==\s*["']?$/;

/** A learner who types sees no options, so the answers of every question are left out. */
const textShown = perDocument((document): string => {
  const answers = answerLines(document);
  return document.source.lines
    .filter((_, line) => !answers.has(line))
    .join('\n')
    .toLowerCase();
});

/** Keywords and a library's names are no free choice, and an earlier lesson may have taught them. */
function freelyChosen({ answer: { shown }, language, within, before }: FilledGap): string[] {
  if (within === 'comment' || IS_RESULT.test(before)) return [];
  if (within === 'string') return [shown];
  if (DECLARES_A_NAME.test(before)) return /^[a-z]\w*$/i.test(shown) ? [shown] : [];
  return [
    ...(shown.match(likelyFreeTextOf(language)) ?? []),
    ...((HAS_BARE_PATHS.test(language) && shown.match(FILE_OR_ADDRESS)) || []),
  ];
}

export function untaughtWord(document: Document, gap: FilledGap): string | undefined {
  // A name such as "oldestJob" can be put together from its words.
  const words = freelyChosen(gap)
    .join(' ')
    .replace(/\\\w|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .match(WORD);
  return words?.find((word) => !textShown(document).includes(word.toLowerCase()));
}
