import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { proseWithout } from './filters.js';
/**
 * Matches a word that is typed twice, with one space or one line break between. With more spaces,
 * the words are probably in two columns.
 */
const TWICE = /\b([a-z]{1,20})(?: | *\n[ >]*)\1\b/gi;
/**
 * These two patterns test the characters just before and just after the doubled word. A match means
 * that one of the two copies is part of a longer word, a name, a path or a quotation.
 */
const JOINED_BEFORE = /[\p{L}\d'’"“‘./\\@#$%&=<_-]$/u;
const JOINED_AFTER = /^(?:[\p{L}\d'’"”/\\@(=>_-]|\.\w)/u;
/**
 * English doubles these words on purpose, as in "I know that that works", "many many" and "a long
 * long".
 */
const MAY_DOUBLE = new Set(('that had her do many much very really so long far big no yes bye ha bla blah ' +
    'knock tick beep foo hello').split(' '));
/**
 * Matches a phrase such as "log in" or "what it is". The last word of such a phrase may correctly come
 * twice, as in "log in in time" or "what it is is".
 */
const BELONGS_BEFORE = /\b(?:(?:log|sign|check|opt|built|plug|fill|turn|switch|rel[yi]|mov|work|pass)\w* (?:it |them )?(?:in|on)|(?:what|all|why|how) (?:\w+ ){1,3}(?:is|was))$/i;
const REACH = 40;
function isMistake(prose, { 0: both, 1: word = '', index }) {
    const second = both.slice(-word.length);
    // A capital letter suggests that the word is a name and not a typo, as in "[object Object]" or "type
    // A a letter".
    const isLowerCase = second === second.toLowerCase() && word.slice(1) === second.slice(1);
    if (!isLowerCase || MAY_DOUBLE.has(second) || (word.length === 1 && second !== 'a'))
        return false;
    const before = prose.slice(Math.max(0, index - REACH), index);
    const after = prose.slice(index + both.length, index + both.length + REACH);
    if (word !== second && /[\p{L}\d,] +[*_]*$/u.test(before))
        return false;
    const isRefrain = /(\w+)\s$/.exec(before)?.[1].toLowerCase() === second ||
        /^\s(\w+)/.exec(after)?.[1] === second;
    if (isRefrain || JOINED_BEFORE.test(before) || JOINED_AFTER.test(after))
        return false;
    return !BELONGS_BEFORE.test(before + word);
}
/**
 * An answer of up to four words may be a program's output or a name, so it is not checked for
 * doubled words.
 */
const isSentence = (text) => text.split(/\s+/).length > 4;
export const wordRepeated = {
    name: 'word-repeated',
    summary: 'a word that is typed twice',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: { unsafe: 'Deletes one of the two. Another word may have been meant in its place.' },
    reason: 'A word that is typed twice is easy to read past. Code, short answers and words that English doubles, as in "that that", are left alone.',
    example: inContent('Take the the oldest item.', 'Take the oldest item.'),
    skips: proseWithout(/(?<![a-z])([a-z]+)[ \n>]+\1(?![a-z])/gi),
    check(document, context) {
        for (const passage of context.passages()) {
            if (passage.isAnswer && !isSentence(passage.text))
                continue;
            for (const match of passage.prose.matchAll(TWICE)) {
                if (!isMistake(passage.prose, match))
                    continue;
                const { 0: both, 1: word = '', index } = match;
                const at = passage.at(index, index + both.length);
                context.report({
                    at,
                    message: `"${word}" is typed twice. Delete one.`,
                    unsafeFix: rewrite(document.source, at, word),
                });
            }
        }
    },
};
