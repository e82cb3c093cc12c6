/**
 * Finds backslashes and stars in an answer that Markdown reads as syntax, so that learners do not
 * see them.
 */
import { markRuns } from '../../lesson/markdown/emphasis.js';
import { scanSpans } from '../../lesson/markdown/inline.js';
import { withMasks, withSpansMasked } from '../../lesson/markdown/prose.js';
import { quote } from '../../text/words.js';
import { formulasIn } from '../prose/latex-formula.js';
/**
 * Matches a backslash before a character that means nothing to Markdown. The author cannot have
 * meant that backslash as an escape.
 */
const NEEDLESS_ESCAPE = /(?<!\\|^\d+)\\[.(){}"'/^?=,:;@%]/;
/**
 * An answer that holds `\d` or `\n` is a regular expression or a string, so none of its backslashes
 * is meant as a Markdown escape.
 */
const HAS_OWN_BACKSLASH = /(?<!\\)\\[a-zA-Z]/;
const ESCAPE = /\\[!-/:-@[-`{-~]/;
const SET_OFF = /[\s"'“”‘’()[\].,:;!?\ufffc-]/;
function losesBackslash(prose) {
    return NEEDLESS_ESCAPE.test(prose) || (HAS_OWN_BACKSLASH.test(prose) && ESCAPE.test(prose));
}
/**
 * Whether Markdown takes stars that belong to the answer for emphasis, as in `2*3*4` or `*.*`.
 * Double stars inside a word are assumed to be meant as bold.
 */
function losesStars(prose) {
    const paired = markRuns(prose).filter(({ marks, spare }) => marks[0] === '*' && spare < marks.length);
    if (paired.length > 0 && !/[\p{L}\d\ufffc]/u.test(prose))
        return true;
    const isInside = ({ start, marks }) => {
        const sides = [prose[start - 1] ?? ' ', prose[start + marks.length] ?? ' '];
        return (sides.every((side) => !SET_OFF.test(side)) &&
            (marks.length === 1 || sides.every((side) => /\d/.test(side))));
    };
    return paired.filter(isInside).length > 1;
}
/**
 * Returns a sentence that says which characters Markdown drops from a one-line answer, or undefined
 * if it drops none.
 */
export function lostSigns({ text, shown }) {
    if (text === shown || text.includes('\n'))
        return undefined;
    const spans = scanSpans(text, new Set());
    const prose = withSpansMasked(text, spans);
    // The backslashes of a LaTeX formula are reported by latex-formula instead.
    if (formulasIn(prose).length > 0)
        return undefined;
    if (losesBackslash(prose))
        return `Markdown drops a backslash, so this shows as ${quote(shown)}.`;
    if (losesStars(withMasks(text, spans)))
        return `Markdown takes the stars for emphasis, so this shows as ${quote(shown)}.`;
    return undefined;
}
