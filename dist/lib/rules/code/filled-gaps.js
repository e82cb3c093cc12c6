/** Each gap of a code block, with its correct answer and the code on both sides of it. */
import { lastUpTo } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { perDocument } from '../support/markdown.js';
import { filledCodeOf } from './filled-code.js';
import { isComment, likelyFreeTextOf } from './lexer.js';
/**
 * How many characters of code are kept on each side of a gap. The limit keeps a huge line from
 * being copied for each gap.
 */
export const REACH = 120;
function gapsIn({ code, language, fillings }) {
    if (fillings.length === 0)
        return [];
    const freeTexts = [...code.matchAll(likelyFreeTextOf(language))];
    const starts = freeTexts.map(({ index }) => index);
    function within(start) {
        // Find the last string or comment that starts before the gap. The text of an HTML or JSX
        // element has no opening quote, so after a `>` that text may start at the gap itself.
        const text = freeTexts[lastUpTo(starts, code[start - 1] === '>' ? start : start - 1)];
        if (!text || text.index + text[0].length <= start)
            return 'code';
        if (text.index === start && /^["'`]/.test(text[0]))
            return 'code';
        return isComment(text[0]) ? 'comment' : 'string';
    }
    return fillings.map(({ answer, start, end }) => ({
        answer,
        language: language.toLowerCase(),
        before: code
            .slice(Math.max(0, start - REACH), start)
            .split('\n')
            .at(-1),
        after: code.slice(end, end + REACH).split('\n')[0],
        within: within(start),
    }));
}
export const filledGapsOf = perDocument((document) => filledCodeOf(document).flatMap(gapsIn));
/**
 * Formats code for a message like `quote` does, but adds no quotation marks, which would be
 * confused with the code's own.
 */
export const withOwnQuotes = (code) => quote(code).slice(1, -1);
