import { Document } from '../../lesson/document.js';
import { masked } from '../prose/passages.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { filledCodeOf } from './filled-code.js';
import { freeTextOf, withoutStrings } from './lexer.js';
const BRACKET = /[()[\]{}]/g;
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
/** Dots stand for what is left out. After a name or before one, they spread or make a range. */
const IS_EXCERPT = /(?<![\w)\]])(?:\.\.\.|…)(?![\w$[({\ufffc])|\w(?:\.\.\.|…)$/m;
/** The lesson shows broken code on purpose. */
const SHOWS_AN_ERROR = /syntax ?error|invalid|incorrect|wrong|missing|mistake|\bbug|\bfix\b|not valid|won't|❌|\bwhich\b.{0,80}\b(?:correct|valid|syntax)/i;
/** The bracket in an option's label, such as `(1.` or `a)`. */
const OPTION_LABEL = /^\((?=\w\. )|\)(?<=^\w\))(?= )/gm;
/** Code that starts at a prompt is a session. Its other lines are output, such as the interval `(0, 5]`. */
const IS_SESSION = /^\s*(?:>>>|>) /;
const OUTPUT = /^(?!\s{0,20}(?:>>>|>|\.\.\.|\+) ).+/gm;
/** The index of the first bracket that has no partner. */
function unpaired(code) {
    const open = [];
    for (BRACKET.lastIndex = 0; BRACKET.test(code);) {
        const index = BRACKET.lastIndex - 1;
        const bracket = code[index];
        if (bracket in CLOSERS) {
            open.push(index);
            continue;
        }
        const last = open.pop();
        if (last === undefined)
            return index;
        if (CLOSERS[code[last]] === bracket)
            continue;
        // If an outer bracket waits for this one, the inner one was left open.
        return open.some((outer) => CLOSERS[code[outer]] === bracket) ? last : index;
    }
    return open.at(-1);
}
function bareOf({ code, language }) {
    const typed = IS_SESSION.test(code) ? code.replace(OUTPUT, masked) : code;
    return withoutStrings(typed, language)?.replace(OPTION_LABEL, masked);
}
/** Whether a lesson builds the code up step by step, or parts it with some prose. */
function isOneStep(blocks, index) {
    const squeezed = ({ code }) => code.replace(/\s/g, '');
    const near = (from, to) => blocks.slice(Math.max(0, from), to + 1);
    const isCompleted = near(index + 1, index + 5).some((later) => later.code.length > blocks[index].code.length &&
        squeezed(later).startsWith(squeezed(blocks[index])) &&
        later.fillings.length === 0);
    const pairsUp = (from, to) => unpaired(near(from, to).map(bareOf).join('')) === undefined;
    return (isCompleted ||
        pairsUp(index - 2, index) ||
        pairsUp(index - 1, index + 1) ||
        pairsUp(index, index + 2));
}
function bracketFinding({ source }, blocks, place) {
    const { leaf, code, language, fillings, offsetOf } = blocks[place];
    const freeText = freeTextOf(language);
    if (!freeText || unpaired(code.replace(freeText, '')) === undefined)
        return undefined;
    const bare = bareOf(blocks[place]);
    const index = unpaired(bare);
    if (index === undefined)
        return undefined;
    // With a quote left over, it is not known what is a string. In Rust, an apostrophe starts a lifetime.
    if (/["'`“”‘’]/.test(/^(?:rs|rust)$/i.test(language) ? bare.replaceAll("'", '') : bare))
        return undefined;
    const lead = source.slice(Math.max(0, source.previousFilled(leaf.line) - 1), leaf.line);
    // A comment speaks of the code, and a string such as "Loading..." does not.
    const said = code.replace(freeText, (text) => (/^["'`]/.test(text) ? masked(text) : text));
    if (IS_EXCERPT.test(said) || SHOWS_AN_ERROR.test(lead + said) || isOneStep(blocks, place))
        return undefined;
    const bracket = code[index];
    const fault = bracket in CLOSERS
        ? `this ${bracket} never closes. Add its ${CLOSERS[bracket]}`
        : `this ${bracket} closes nothing. Delete it, or add its partner`;
    const start = offsetOf(index);
    return {
        at: { start, end: start + 1 },
        message: `${fillings.length > 0 ? 'With the correct answer filled in,' : 'In this code,'} ${fault}. If it is an excerpt, show that with "...".`,
    };
}
function doubledQuotes({ code, fillings }) {
    // Quotes of the other kind are part of the string, and may be meant.
    const isDoubled = ({ start, end }) => end - start > 2 &&
        /^(['"])\1{3}$/.test(code.slice(start - 1, start + 1) + code.slice(end - 1, end + 1));
    return fillings.filter(isDoubled).map(({ answer, start, end }) => ({
        at: answer.range,
        message: `The gap already stands in quotes, so this answer makes ${code.slice(start - 1, end + 1).slice(0, 60)}. Take the quotes out of one of the two.`,
    }));
}
export const codeBrackets = {
    name: 'code-brackets',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    reason: 'Code whose brackets do not pair does not run. They are counted outside strings and comments, where the fence names a language in which that is sound, and in a question with its correct answers filled in. An answer that doubles the quotes around its gap is reported too. Excerpts with `...`, code that is built up over several blocks, and code that is called wrong are left alone.',
    example: inContent('```python\nprint(len(queue)\n```', '```python\nprint(len(queue))\n```'),
    check(document, context) {
        // After an error, it is not known where code ends or which answers are correct.
        if (context.erred())
            return;
        const blocks = filledCodeOf(document);
        blocks.forEach((block, place) => {
            const finding = bracketFinding(document, blocks, place);
            for (const each of finding ? [finding] : doubledQuotes(block))
                context.report(each);
        });
    },
};
