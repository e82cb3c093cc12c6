import { quote } from '../../text/words.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { wellFormedProse } from './filters.js';
const anyName = (names) => `__(?:${names.replaceAll(' ', '|')})__`;
/**
 * These special names, such as `__init__`, are not English words, so no author would mean them as
 * bold text.
 */
const NO_WORDS = anyName('init proto repr str len iter eq ne lt gt le ge del mro dict bool mul pycache builtins ' +
    '(?:get|set|del)(?:attr|attribute|item)');
/**
 * These special names, such as `__main__`, are also English words that may be meant as bold. They
 * count as names only in a lesson that also has a name from `NO_WORDS`.
 */
const WORDS = anyName('main name new call next all doc file class slots hash enter exit add get set contains future');
const [IS_NAME, MAY_BE_NAME] = [new RegExp(NO_WORDS), new RegExp(WORDS)];
/**
 * Matches a word in double underscores. It includes any object or folder before the word and any `()`
 * or `.py` after it, as in `self.__init__()` or `app/__init__.py`.
 */
const UNDERSCORED = /(?<![\w\\])(?<owner>(?:\w[\w-]{0,40}[./]){0,5})(?<name>__[a-z]{1,20}__)(?!\w)(?<tail>\(\)|\.py\b)?/g;
/** A name inside a web address is not reported, because backticks would cut the address in two. */
const IN_ADDRESS = /(?::\/\/|www\.)\S*$/;
const REACH = 200;
const hasNames = perDocument(({ source }) => IS_NAME.test(source.text));
export const nameAsBold = {
    name: 'name-as-bold',
    summary: 'a name like __init__ shown as bold',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: { unsafe: 'Puts the name in backticks. The code may be longer.' },
    reason: 'Markdown shows `__init__` as a bold "init", without its underscores. Other words between double underscores are taken to be meant as bold.',
    example: inContent('A queue starts in __init__.', 'A queue starts in `__init__`.'),
    skips: wellFormedProse,
    check(document, context) {
        for (const passage of context.passages()) {
            // With an unpaired backtick in the passage, it is unknown which text is code, so the passage
            // is skipped.
            if (passage.prose.includes('`'))
                continue;
            for (const { 0: code, index, groups } of passage.prose.matchAll(UNDERSCORED)) {
                const { owner = '', name = '', tail } = groups;
                const isCode = owner.endsWith('.') || tail !== undefined || IS_NAME.test(name);
                if (!isCode && !(MAY_BE_NAME.test(name) && hasNames(document)))
                    continue;
                if (IN_ADDRESS.test(passage.prose.slice(Math.max(0, index - REACH), index + owner.length)))
                    continue;
                const at = passage.at(index, index + code.length);
                const touchesCode = [index - 1, index + code.length].some((at) => passage.text[at] === '`');
                context.report({
                    at,
                    message: `Markdown shows ${quote(name)} as a bold ${quote(name.slice(2, -2))}, without its underscores. Put ${quote(code)} in backticks.`,
                    unsafeFix: touchesCode ? [] : rewrite(document.source, at, `\`${code}\``),
                });
            }
        }
    },
};
