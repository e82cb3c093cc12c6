import { answerDoublesCode } from '../code/answer-doubles-code.js';
import { codeBrackets } from '../code/code-brackets.js';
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
/**
 * The order of these rules does not matter, because each one skips the text that a more specific
 * rule reports.
 */
export const PROSE_RULES = [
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
    // footnote-caret does not run inside games, because a game has no footnotes that `[^1]` could be
    // turned into.
    footnoteCaret,
    chatLeftover,
];
