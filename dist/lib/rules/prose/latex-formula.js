import { withSpansMasked } from '../../lesson/markdown/prose.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { proseWithout } from './filters.js';
const FORMULA = /(?<!\\)(?:\\\((.{1,300}?)\\\)|\\\[(.{1,300}?)\\\])|\$\$([^$]{1,300})\$\$|(?<![\w$\\])\$(?!\s)([^$\n]{1,300})(?<!\s)\$(?!\w)/gs;
/**
 * Matches syntax that shows a formula is LaTeX: a command such as `\frac`, a power or a subscript.
 */
const IS_LATEX = /\\[a-z]{2,}|[\w)}]\^[\w{]|\w_\{/;
/**
 * Some editors escape every bracket, so `\[…\]` with no LaTeX command counts as a formula only if
 * its content looks like mathematics.
 */
const IS_MATHS = /^\s.*\s$|^[a-z]$|^O\(|^\w+ ?= ?\w/s;
/**
 * Dollar signs also mark prices and variables, so `$…$` with no LaTeX command counts as a formula
 * only if it is as simple as `$n$`, `$x_1$` or `$O(n)$`.
 */
const IS_SHORT_MATHS = /^[a-zA-Z](?:_\w)?$|^O\([\w +*]+\)$/;
function isFormula(inner, isInline) {
    if (IS_LATEX.test(inner))
        return true;
    if (isInline)
        return IS_SHORT_MATHS.test(inner);
    return inner.trim() !== '' && !/\p{L}{4} \p{L}{4}/u.test(inner) && IS_MATHS.test(inner);
}
export const formulasIn = (prose) => [...prose.matchAll(FORMULA)].filter(([, round, square, block, inline]) => isFormula(round ?? square ?? block ?? inline, inline !== undefined));
export const latexFormula = {
    name: 'latex-formula',
    summary: 'LaTeX, which the app does not draw',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    reason: 'The app draws no LaTeX. Markdown drops the backslashes of `\\(` and `\\[`, and shows the rest as typed. Prices and escaped brackets are left alone.',
    example: inContent('A search takes \\( O(n^2) \\) steps.', 'A search takes `O(n^2)` steps.'),
    skips: proseWithout(/\\[([]|\$/g),
    check(_, context) {
        for (const passage of context.passages()) {
            const text = withSpansMasked(passage.text, passage.spans('code', 'target', 'image'));
            for (const { 0: typed, index } of formulasIn(text)) {
                const effect = typed.startsWith('$')
                    ? 'shows it as typed'
                    : 'drops the backslashes around it';
                context.report({
                    at: passage.at(index, index + typed.length),
                    message: `This is LaTeX, and Markdown ${effect} and draws no formula. Write it in plain signs, between backticks.`,
                });
            }
        }
    },
};
