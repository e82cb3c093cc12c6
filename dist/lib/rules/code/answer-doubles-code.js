import { quote } from '../../text/words.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { filledGapsOf, REACH, withOwnQuotes } from './filled-gaps.js';
import { freeTextOf } from './lexer.js';
/**
 * This character is put where an answer meets the code around its gap, so that the patterns below
 * can match across that edge.
 */
const EDGE = '\0';
const isUnknown = (language) => freeTextOf(language) === undefined;
/**
 * Whether `left` ends inside the head of a `for` loop. The head ends at its closing bracket or, in
 * Go, which has no brackets there, at the brace.
 */
function isInLoopHead(left) {
    const head = /\bfor\b[^{]*$/.exec(left)?.[0];
    if (head === undefined)
        return false;
    return !/^for *\(/.test(head) || head.split('(').length > head.split(')').length;
}
/**
 * Whether the lesson is about functions that return functions. Two calls in a row, as in `f()()`,
 * may then be meant.
 */
const callsResults = perDocument(({ source }) => /\)\(|closure|curr(?:y|ied)|higher.order|return(?:s|ed|ing)? (?:\w+ ){0,2}(?:function|lambda)|=>.{0,40}=>|return lambda/i.test(source.text));
const DOUBLINGS = [
    {
        // Two semicolons are valid in `for (;;)`, and at the end of a `case` branch in a shell script.
        pattern: /(;) *\0 *;/,
        isValid: (left, language) => isUnknown(language) || isInLoopHead(left),
    },
    {
        // Two commas are valid in a JavaScript array with a hole, as in `[1, , 3]`.
        pattern: /(,) *\0 *,/,
        isValid: (left, language) => isUnknown(language) || /\[[^\]()]*$/.test(left),
    },
    // Two dots before a name are a mistake, except in a Dart cascade such as `list..add(1)`. A range
    // such as `1..n` does not match.
    { pattern: /(?<![.\d])(\.)\0\.(?=[a-z_$])/i, isValid: (_, language) => language === 'dart' },
    { pattern: /(?<!::.*)(:)\0:(?!\S)/, isValid: (_, language) => isUnknown(language) },
    { pattern: /(?<![^\w\s)\]])(=|=>|->)(?: +\0 *|\0 +)\1(?![=>])/ },
    { pattern: /(?<!\S)(--)\0--?[a-z]/ },
    {
        pattern: /([@#])\0\1\w/,
        isValid: (_, language) => !/^(?:s?css|py|python|java|kotlin)$/.test(language),
    },
    // This matches a doubled word, except the listed words, which may stand twice, as in `long long`.
    // A word in mixed case does not match, since `Color Color` may be a type and a name.
    {
        pattern: /(?<![\w$.-])(?!(?:long|not|end|END|echo|help|man|await)\b)([a-z]{2,}|[A-Z]{2,})(?: +\0 *|\0 +)\1(?![\w$.-])/,
    },
    {
        pattern: /\w(?<!\bfunc|\boperator)(?:(\(\))\0\(|\([^()]+\)\0(\(\)))/,
        isValid: (_, __, document) => callsResults(document),
    },
];
/**
 * Returns "quotes" or "angle brackets" if the answer has such a pair around it, and the code has the same
 * pair around the gap. Single quotes inside double quotes may be intended, so they do not count.
 */
function doubledPair({ answer: { shown }, before, after }) {
    const pair = before.slice(-1) + after.slice(0, 1);
    if (shown.length <= 2 || pair !== shown[0] + shown.at(-1))
        return undefined;
    return { '""': 'quotes', "''": 'quotes', '<>': 'angle brackets' }[pair];
}
function doubledAtEdge(document, gap) {
    const { answer, language, before, after, within } = gap;
    if (within !== 'code')
        return undefined;
    const edges = [
        [before, (answer.shown + after).slice(0, REACH)],
        [(before + answer.shown).slice(-REACH), after],
    ];
    for (const [left, right] of edges) {
        for (const { pattern, isValid } of DOUBLINGS) {
            const found = pattern.exec(left + EDGE + right);
            if (found && !isValid?.(left, language, document))
                return found[1] ?? found[2];
        }
    }
    return undefined;
}
export const answerDoublesCode = {
    name: 'answer-doubles-code',
    summary: 'an answer repeats the code beside it',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A correct answer that repeats what stands beside its gap makes broken code: two semicolons, dots, commas, keywords, calls or pairs of quotes. Where the language allows the pair, as in `for (;;)` or a range, it is left alone.',
    example: inPractice('```js\nconst job = queue.???;\n```\n\n- `shift();`\n- `pop();`', '```js\nconst job = queue.???;\n```\n\n- `shift()`\n- `pop()`'),
    check(document, context) {
        let reported;
        for (const gap of filledGapsOf(document)) {
            const { answer, before, after } = gap;
            const pair = doubledPair(gap);
            const sign = pair ? undefined : doubledAtEdge(document, gap);
            // A symbol that is doubled between two adjacent gaps would be found for both gaps, so it is
            // reported only for the first.
            const isShared = reported && before.trimEnd().endsWith(reported.answer.shown);
            reported = pair || sign ? gap : undefined;
            if (!reported || (sign && isShared))
                continue;
            const line = (/\S* *$/.exec(before)[0] + answer.shown + after).trim();
            context.report({
                at: answer.range,
                message: pair
                    ? `The gap already stands in ${pair}, so this answer makes ${withOwnQuotes(before.at(-1) + answer.shown + after[0])}. Take the ${pair} out of one of the two.`
                    : `Both this answer and the code beside its gap have ${quote(sign)}, which makes ${quote(line)}. Take it out of one of the two.`,
            });
        }
    },
};
