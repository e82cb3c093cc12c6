import { GAP } from '../../lesson/grammar.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { fixWith, QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { nameLookAlike, ODD_BULLETS, ODD_DASHES, ODD_SPACES } from '../support/look-alikes.js';
import { BULLET_LINE } from '../support/markdown.js';
import { mayOwnSign } from '../support/own-sign.js';
const NEAR_BULLET = new RegExp(`^([ ${ODD_SPACES}]?)([-*+${ODD_BULLETS}${ODD_DASHES}])([ \\t${ODD_SPACES}]*)(\\S.*)$`);
const IS_DASH = new RegExp(`[${ODD_DASHES}]`);
const IS_BULLET_SIGN = new RegExp(`[${ODD_BULLETS}]`);
const ENDS_QUOTATION = /^\s*>|["\u201d\u00bb][*_.]*\s*$/;
/**
 * Matches text to which a leading `-`, `+` or `*` most likely belongs, as in `-1`, `--`, `*.txt`,
 * `-v` or `-webkit-box`.
 */
const LIKELY_OWNS_ITS_SIGN = /^(?:\.|\d|[-+*=>]|[a-z]{1,2}(?:$|\s)|inf|webkit-|moz-|ms-)/i;
/**
 * Finds the lines at the end of a question that look like answers but have no valid bullet, such as
 * `-oldest` or `• oldest`.
 */
function nearBullets({ source }, { leaves, blocks }) {
    const found = [];
    for (let index = leaves.length - 1; index >= 0; index--) {
        const leaf = leaves[index];
        const isText = leaf.type === 'paragraph';
        for (let line = leaf.endLine; line >= leaf.line; line--) {
            const text = source.line(line);
            if (text.includes(GAP))
                return found.reverse();
            if (BULLET_LINE.test(text) || isBlank(text) || text.startsWith('  '))
                continue;
            const [, indent = '', sign, space = '', rest = ''] = (isText && NEAR_BULLET.exec(text)) || [];
            const isEmphasis = sign === '*' && rest.includes('*');
            if (!sign || isEmphasis || line === blocks[0].line)
                return found.reverse();
            found.push({ line, indent: indent === ' ' ? indent : '', sign, space, rest });
        }
    }
    return found.reverse();
}
/**
 * Whether a blank line separates this line from the answers below, although those answers have no
 * blank lines between them.
 */
function standsApart(source, { line }) {
    const next = source.nextFilled(line);
    return next > line + 1 && BULLET_LINE.test(source.line(next)) && !isBlank(source.line(next + 1));
}
/**
 * Whether a line above the answers is part of the question and not an answer. Examples are "— Knuth"
 * under a quotation, and code like `-v` after a colon.
 */
function belongsToQuestion(source, near, { answers }) {
    const first = answers[0];
    if (!first || source.nextFilled(near.line) !== first.line || IS_BULLET_SIGN.test(near.sign))
        return false;
    const above = source.line(source.previousFilled(near.line));
    if (IS_DASH.test(near.sign) && ENDS_QUOTATION.test(above))
        return true;
    const isLikeTheOthers = near.sign === source.line(first.line)[first.item.column];
    const isLedTo = first.line > near.line + 1 && /:[*_\s]*$/.test(above);
    return isLikeTheOthers
        ? isLedTo && standsApart(source, near)
        : isLedTo || standsApart(source, near);
}
/** Whether the line's first sign can be nothing but a bullet. */
function isSurelyBullet({ sign, space, rest }, areAllAlike) {
    if (IS_BULLET_SIGN.test(sign))
        return true;
    // A long dash is surely a bullet only if every answer has a wrong bullet, which happens when the list
    // is pasted from a word processor. A single long dash may be a minus, or introduce the author of a
    // quotation.
    if (space !== '')
        return !IS_DASH.test(sign) || areAllAlike;
    return !mayOwnSign(sign, rest);
}
export const answerBullet = {
    name: 'answer-bullet',
    summary: 'an answer with a mistyped bullet',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        safe: 'Types the plain bullet and its space, where the line stands among the answers and its first character can only be a bullet.',
        unsafe: 'The same where the sign may belong to the answer, as in `-1`, `-exec runs a command` or `*.txt`, or where the line may belong to the question.',
    },
    reason: 'A bullet is a plain `-` and a space. Anything else is text, so the answer joins the one above it or the question.',
    example: inPractice('First to leave is ???.\n\n-the oldest item\n- the newest item', 'First to leave is ???.\n\n- the oldest item\n- the newest item'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const lines = nearBullets(document, question);
            const [first] = lines;
            if (!first)
                continue;
            if (belongsToQuestion(source, first, question))
                lines.shift();
            if (lines.length === 0)
                continue;
            const valid = question.answers.map(({ line }) => source.line(line).trimStart());
            const bullet = valid[0]?.[0] ?? ('-*+'.includes(lines[0].sign) ? lines[0].sign : '-');
            const othersHaveSigns = valid.some((text) => /^\S\s+-/.test(text));
            const likelyOwnsSign = ({ sign, space, rest }) => space === '' &&
                !IS_BULLET_SIGN.test(sign) &&
                (othersHaveSigns ||
                    LIKELY_OWNS_ITS_SIGN.test(rest) ||
                    sign !== bullet ||
                    (sign !== '-' && /^\w+$/.test(rest)));
            const hasTwoReadings = (near) => likelyOwnsSign(near) || !isSurelyBullet(near, valid.length === 0 && lines.length > 1);
            // If other answers have valid bullets, a line such as "-1" is probably the answer -1 without a
            // bullet, so the fix writes "- -1". A single capital letter is the exception: "-B" becomes "- B".
            const keepsSign = (near) => valid.length > 0 &&
                likelyOwnsSign(near) &&
                !(/^[A-Z]\s*$/.test(near.rest) && !othersHaveSigns) &&
                (near.sign === '-' ? true : near.sign !== bullet && !IS_DASH.test(near.sign));
            const fixed = lines.map((near) => `${near.indent}${bullet} ${keepsSign(near) ? near.sign : ''}${near.rest}`);
            const top = lines[0];
            const mayBeText = standsApart(source, top) ||
                (ENDS_QUOTATION.test(source.line(source.previousFilled(top.line))) &&
                    IS_DASH.test(top.sign));
            const lookAlike = nameLookAlike(source.line(top.line).slice(0, 3).replace(top.rest[0], ''));
            const cause = lookAlike
                ? `This bullet holds ${lookAlike}`
                : 'A bullet needs a space after it';
            const readings = top.space === '' && hasTwoReadings(top)
                ? `${quote(`${bullet} ${top.rest}`)}, or ${quote(`${bullet} ${top.sign}${top.rest}`)} if the ${top.sign} belongs to the answer`
                : quote(fixed[0].trim());
            context.report({
                at: source.lineRange(top.line),
                message: `${cause}. Type ${readings}${lines.length > 1 ? ', and likewise below' : ''}.`,
                severity: mayBeText && valid.length > 0 && lines.length === 1 ? 'warning' : 'error',
                ...fixWith(lines.map(({ line }, index) => replaceLine(line, fixed[index])), !mayBeText && !lines.some(hasTwoReadings)),
            });
        }
    },
};
