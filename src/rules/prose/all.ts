import { answerDoublesCode } from '../code/answer-doubles-code.js';
import { codeBrackets } from '../code/code-brackets.js';
import type { Rule } from '../rule.js';
import { answerHtml } from './answer-html.js';
import { backtickUnpaired } from './backtick-unpaired.js';
import { chatLeftover } from './chat-leftover.js';
import { codeCurlyQuotes } from './code-curly-quotes.js';
import { codeLanguage } from './code-language.js';
import { emphasisUnpaired } from './emphasis-unpaired.js';
import { footnoteCaret } from './footnote-caret.js';
import { alsoInGames } from './in-games.js';
import { latexFormula } from './latex-formula.js';
import { linkAddress } from './link-address.js';
import { linkBrackets } from './link-brackets.js';
import { linkReference } from './link-reference.js';
import { nameAsBold } from './name-as-bold.js';
import { tablePipe } from './table-pipe.js';
import { tagInProse } from './tag-in-prose.js';
import { textRepeated } from './text-repeated.js';
import { wordRepeated } from './word-repeated.js';

/** In any order: each leaves alone what a narrower cause explains. */
export const PROSE_RULES: Rule[] = [
  ...[
    tablePipe,
    backtickUnpaired,
    emphasisUnpaired,
    nameAsBold,
    answerHtml,
    tagInProse,
    linkBrackets,
    linkAddress,
    linkReference,
    latexFormula,
    wordRepeated,
    textRepeated,
    codeLanguage,
    codeCurlyQuotes,
    codeBrackets,
    answerDoublesCode,
  ].map(alsoInGames),
  // A game has no footnotes to offer in its place.
  footnoteCaret,
  chatLeftover,
];
