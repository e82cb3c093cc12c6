import { Document } from '../../lesson/document.js';
import { masked } from '../prose/passages.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { filledCodeOf } from './filled-code.js';
import { freeTextOf, withoutStrings } from './lexer.js';
const BRACKET = /[()[\]{}]/g;
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
/**
 * Matches an ellipsis that stands for omitted code. Dots that are a spread or a range, as in
 * `...rest` or `1...5`, do not match.
 */
const IS_EXCERPT = /(?<![\w)\]])(?:\.\.\.|…)(?![\w$[({\ufffc])|\w(?:\.\.\.|…)$/m;
/** These words, in or just above the code, suggest that the lesson shows broken code on purpose. */
const SHOWS_AN_ERROR = /syntax ?error|invalid|incorrect|wrong|missing|mistake|\bbug|\bfix\b|not valid|won't|❌|\bwhich\b.{0,80}\b(?:correct|valid|syntax)/i;
/**
 * Matches a question that asks whether code works. Such a question may show broken code on purpose.
 */
const ASKS_IF_IT_WORKS = /\b(?:which|will|does|do|why)\b[^?\n]{0,80}\b(?:compiles?|parses?|runs?|works?|fails?|errors?|broken|legal|valid|right)\b[^?\n]{0,40}\?(?!\?)/i;
/**
 * Matches an answer that picks one of several snippets, such as "Option A", or that says the code
 * does not compile.
 */
const JUDGES_CODE = /^(?:(?:Option|Snippet|Line) \w|[A-E])$|[Ss]yntax ?[Ee]rror|(?:not|n['’]t) compile|[Cc]ompil\w+(?:.time)? [Ee]rror/;
/**
 * Matches a label such as `(1.` or `a)` that numbers an option inside a code block. Its bracket
 * needs no partner.
 */
const OPTION_LABEL = /^(?:\(\w\.|\w\))(?= )/gm;
/**
 * Code that starts with a `>>>` or `>` prompt is a console session. Its lines without a prompt are
 * output, where brackets need not pair, as in the interval `(0, 5]`.
 */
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
        // If this bracket closes an outer one, as in `[(]`, blame the inner bracket that was left open.
        return open.some((outer) => CLOSERS[code[outer]] === bracket) ? last : index;
    }
    return open.at(-1);
}
function bareOf({ code, language }) {
    const typed = IS_SESSION.test(code) ? code.replace(OUTPUT, masked) : code;
    return withoutStrings(typed, language)?.replace(OPTION_LABEL, masked);
}
/**
 * Whether this block is only a part of some code: a later block repeats and completes it, or its
 * brackets pair up with those of the blocks next to it.
 */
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
/**
 * The questions that ask a learner whether their code works, and so may show broken code on
 * purpose.
 */
const judgingQuestions = perDocument(({ questions }) => questions.filter(({ answers, parts }) => JUDGES_CODE.test(answers[0]?.shown ?? '') ||
    parts.some((part) => ASKS_IF_IT_WORKS.test(part))));
function bracketFinding(document, blocks, place) {
    const { source } = document;
    const { leaf, question, code, language, fillings, offsetOf } = blocks[place];
    const freeText = freeTextOf(language);
    // First check the brackets without hiding option labels such as `a)`. If all brackets pair up, then a
    // line such as `a) * 2` is real code, and does not start with a label.
    if (!freeText || unpaired(code.replace(freeText, '')) === undefined)
        return undefined;
    const bare = bareOf(blocks[place]);
    const index = unpaired(bare);
    if (index === undefined)
        return undefined;
    // If a quote is left unpaired, it is unknown which brackets are inside strings, so nothing is
    // reported. Rust's apostrophes are ignored, since they start lifetimes.
    if (/["'`“”‘’]/.test(/^(?:rs|rust)$/i.test(language) ? bare.replaceAll("'", '') : bare))
        return undefined;
    const lead = source.slice(Math.max(0, source.previousFilled(leaf.line) - 1), leaf.line);
    // Mask the strings but keep the comments: "..." or "wrong" in a comment describes the code, while
    // a string such as "Loading..." does not.
    const said = code.replace(freeText, (text) => (/^["'`]/.test(text) ? masked(text) : text));
    if (IS_EXCERPT.test(said) || SHOWS_AN_ERROR.test(lead + said) || isOneStep(blocks, place))
        return undefined;
    // A question that asks whether code works may show broken code on purpose. Code with a gap is still
    // reported, because it must be correct once the gap is filled in.
    if (question && fillings.length === 0 && judgingQuestions(document).includes(question))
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
export const codeBrackets = {
    name: 'code-brackets',
    summary: 'brackets in code that do not pair',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    reason: 'Code whose brackets do not pair does not run. Brackets are counted outside strings and comments, and only if the fence names a language whose syntax this rule knows. In a question, the correct answers are filled in first. Excerpts with `...`, code that is built up over several blocks, code that is called wrong, and code that a question asks to judge are left alone.',
    example: inContent('```python\nprint(len(queue)\n```', '```python\nprint(len(queue))\n```'),
    check(document, context) {
        // After an earlier error it is unknown where code ends or which answers are correct, so this
        // rule waits until that error is fixed.
        if (context.erred())
            return;
        const blocks = filledCodeOf(document);
        for (const place of blocks.keys()) {
            const finding = bracketFinding(document, blocks, place);
            if (finding)
                context.report(finding);
        }
    },
};
