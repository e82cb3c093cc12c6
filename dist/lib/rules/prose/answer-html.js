import { decodeString } from 'micromark-util-decode-string';
import { quote } from '../../text/words.js';
import { fixWith, QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
const ONE_TAG = /^<(?:\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?|![a-z][^<>]*|\?[^<>]*\?)>$/i;
const TAGS = /^<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>.*>$/i;
const ONE_ENTITY = /^&#?\w+;$/;
/**
 * A tag with `src`, such as `<img>`, may be meant to show its picture, so putting it in backticks
 * is unsafe.
 */
const MAY_BE_MEANT = /\ssrc\s*=/i;
/**
 * Returns the range of a one-line answer that is nothing but HTML or an entity, or undefined for
 * any other answer.
 */
export function htmlAnswer(source, { children, line, endLine }) {
    const [leaf] = children;
    if (!leaf || line !== endLine)
        return undefined;
    const start = source.offset(line, leaf.column);
    const text = source.line(line).slice(leaf.column).trimEnd();
    const isEntity = ONE_ENTITY.test(text) && decodeString(text) !== text;
    const isHtml = isEntity || ONE_TAG.test(text) || TAGS.test(text);
    return isHtml ? { start, end: start + text.length } : undefined;
}
export const answerHtml = {
    name: 'answer-html',
    summary: 'an answer that is read as HTML',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: {
        safe: 'Puts a lone tag in backticks. On its own it could show nothing.',
        unsafe: 'The same for an entity, or tags around text. The sign or the styling may be meant.',
    },
    reason: 'Markdown reads a bare tag as HTML, and an entity as the sign that it stands for. Neither answer is shown as typed.',
    example: inPractice('A list item is ???.\n\n- <li>\n- `<item>`', 'A list item is ???.\n\n- `<li>`\n- `<item>`'),
    check({ source, questions }, context) {
        for (const { answers } of questions) {
            for (const { item } of answers) {
                const at = htmlAnswer(source, item);
                if (!at)
                    continue;
                const text = source.text.slice(at.start, at.end);
                const code = text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
                context.report({
                    at,
                    message: text.startsWith('&')
                        ? `${quote(text)} shows as the sign itself. Put it in backticks to show it as typed, or type the sign.`
                        : `Markdown reads ${quote(text)} as HTML, so it is not shown as typed. Put it in backticks.`,
                    ...fixWith(rewrite(source, at, code), ONE_TAG.test(text) && !MAY_BE_MEANT.test(text)),
                });
            }
        }
    },
};
