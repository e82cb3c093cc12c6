import { languageRange } from '../../lesson/markdown/block-text.js';
import { nearest } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { fixWith, MARKDOWN_KINDS } from '../rule.js';
import { isCertainTypo, respelling, sortedLetters } from '../support/certain-typo.js';
import { inContent } from '../support/example.js';
import { OTHER_LANGUAGES } from '../support/known.js';
import { rewrite } from '../support/rewrite.js';
/**
 * A language name shorter than this gets no suggestion, because nearly every three-letter name is
 * one typo away from another.
 */
const SHORTEST = 4;
const LONG = 8;
/**
 * Only this many unknown languages get a suggestion, because finding one is slow. No real lesson
 * has more.
 */
const MOST_UNKNOWN = 100;
function languageMeant(typed, languages) {
    const lower = typed.toLowerCase();
    if (languages.includes(lower) || OTHER_LANGUAGES.includes(lower))
        return lower;
    const respelt = respelling(typed.replace(/^[.'"]|[.,:;'"]$/g, ''), languages);
    // A name with a digit or a symbol, such as "python3" or "js{2}", is assumed to be deliberate and not
    // a typo.
    if (respelt || typed.length < SHORTEST || !/^[a-z-]+$/.test(lower))
        return respelt;
    const isShuffled = (name) => sortedLetters(name) === sortedLetters(lower);
    // A name two typos away is suggested only if the typed name is long, or has the same letters in
    // another order, as "phyton" has.
    const near = nearest(typed, languages, 2);
    const isNear = near && (typed.length >= LONG || isShuffled(near) || nearest(typed, [near], 1));
    return isNear ? near : undefined;
}
/**
 * Matches the start of a line of code: an assignment, a call, a statement or a keyword. A fence
 * option such as `title="a"` does not match, because it has no spaces around its `=`.
 */
const STARTS_CODE = /^(?:[a-z_$][\w$.]*(?: [-+*/:]?= |\(|.*;$)|(?:import|from|def|class|const|let|var|val|fun|function|local|select|echo) \S)/i;
/**
 * Matches other things that a code block may start with: a sentence, a tag, a comment or a shell
 * prompt.
 */
const STARTS_TEXT = /^(?:[A-Z]\w* \w+(?![\w=])|<[a-z!]|(?:#|\/\/|\$) \S)/;
/**
 * Whether a language name can be recognised at the start of a longer word. Most short names cannot:
 * "r" also starts "result", and "sh" starts "show".
 */
const isDistinct = (name) => name.length > 2 || name === 'js' || name === 'py';
/**
 * Reports a fence whose first line of code is joined to the language name, as in "pythonprint(1)".
 */
function joinedCode({ source }, leaf, languages) {
    const { info, language } = leaf.fence;
    if ([...languages, ...OTHER_LANGUAGES].includes(language.toLowerCase()))
        return undefined;
    const [name] = languages
        .filter((each) => isDistinct(each) && language.startsWith(each))
        .sort((a, b) => b.length - a.length);
    if (!name)
        return undefined;
    const code = info.slice(name.length);
    if (!STARTS_CODE.test(code) && !STARTS_TEXT.test(code))
        return undefined;
    const at = languageRange(source, leaf);
    const end = at.start + name.length;
    const indent = source
        .line(leaf.line)
        .slice(0, leaf.column)
        .replace(/[^>\t]/g, ' ');
    return {
        at,
        message: `A line break is missing after "${name}", so ${quote(code)} is not shown. Start the code on the next line.`,
        unsafeFix: rewrite(source, { start: end, end }, `\n${indent}`),
    };
}
export const codeLanguage = {
    name: 'code-language',
    summary: 'a misspelt language after a fence',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        safe: 'Corrects capitals, or a single typo that does not make another word, as in "pyhton".',
        unsafe: 'Types the nearest known language, or moves code off the fence. A language that is not known may be meant, and a letter after the name may be code.',
    },
    reason: 'The app colours code by the name after the fence, and does not know one that is misspelt or has capitals, or that the first line of code is joined to. A name unlike any known one is left alone.',
    example: inContent('```pyhton\nqueue.pop(0)\n```', '```python\nqueue.pop(0)\n```'),
    check(document, context) {
        const { languages } = context.known;
        let meanings;
        for (const leaf of document.checkedLeaves) {
            const language = leaf.fence?.language ?? '';
            if (language === '' || languages.includes(language))
                continue;
            const joined = joinedCode(document, leaf, languages);
            if (joined) {
                context.report(joined);
                continue;
            }
            meanings ??= new Map();
            if (!meanings.has(language) && meanings.size < MOST_UNKNOWN)
                meanings.set(language, languageMeant(language, languages));
            const meant = meanings.get(language);
            if (!meant || meant === language)
                continue;
            const at = languageRange(document.source, leaf);
            context.report({
                at,
                message: `Unknown language ${quote(language)}, so this code is not coloured. Did you mean "${meant}"?`,
                ...fixWith(rewrite(document.source, at, meant), isCertainTypo(language, meant, languages)),
            });
        }
    },
};
