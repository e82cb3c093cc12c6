/**
 * For an answer that learners must type, finds a word that the author made up and the lesson never shows.
 */
import { answerLines } from '../prose/passages.js';
import { perDocument } from '../support/markdown.js';
import { likelyFreeTextOf } from './lexer.js';
/**
 * Matches a word of three letters or more. Numbers are not checked, since a learner may be able to
 * work them out.
 */
const WORD = /\p{L}{3,}/gu;
const FILE_OR_ADDRESS = /\w:\/\/\S+|(?<![\w./-])[\w./-]+\.(?:txt|csv|json|md|html|css|js|py|sh|png|jpe?g|gif|svg|pdf|zip)(?![\w(])/g;
/**
 * In these languages, a name such as `app.js` is a file name, and cannot be a property of an
 * object.
 */
const HAS_BARE_PATHS = /^(?:bash|sh|shell|zsh|console|dockerfile|s?css|html)$/;
const DECLARES_A_NAME = /\b(?:let|const|var|val|local|def|fun|func|function|class) +$/;
/**
 * A gap after `==` holds a result that the learner can work out, so the lesson need not show it.
 */
const IS_RESULT = /==\s*["']?$/;
/**
 * Returns the lesson's text in lower case, without the questions' lists of answers. A learner who must
 * type an answer does not see those lists.
 */
const textShown = perDocument((document) => {
    const answers = answerLines(document);
    return document.source.lines
        .filter((_, line) => !answers.has(line))
        .join('\n')
        .toLowerCase();
});
/**
 * Returns the parts of an answer that the author was free to make up: strings, comments, file names
 * and newly declared names. Keywords and library names are left out, since an earlier lesson may
 * have taught them.
 */
function freelyChosen({ answer: { shown }, language, within, before }) {
    if (within === 'comment' || IS_RESULT.test(before))
        return [];
    if (within === 'string')
        return [shown];
    if (DECLARES_A_NAME.test(before))
        return /^[a-z]\w*$/i.test(shown) ? [shown] : [];
    return [
        ...(shown.match(likelyFreeTextOf(language)) ?? []),
        ...((HAS_BARE_PATHS.test(language) && shown.match(FILE_OR_ADDRESS)) || []),
    ];
}
export function untaughtWord(document, gap) {
    // Split a name such as "oldestJob" into its words, since a learner who has seen both words can
    // put the name together.
    const words = freelyChosen(gap)
        .join(' ')
        .replace(/\\\w|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
        .match(WORD);
    return words?.find((word) => !textShown(document).includes(word.toLowerCase()));
}
