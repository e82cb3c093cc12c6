import { languageRange } from '../../lesson/markdown/block-text.js';
import { nearest } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { fixWith, MARKDOWN_KINDS } from '../rule.js';
import { isCertainSlip, respelling, sortedLetters } from '../support/certain-slip.js';
import { inContent } from '../support/example.js';
import { OTHER_LANGUAGES } from '../support/known.js';
import { rewrite } from '../support/rewrite.js';
/** Nearly every name of three letters is one slip away from another. */
const SHORTEST = 4;
const LONG = 8;
/** Each suggestion costs time, and no lesson has more unknown languages than this. */
const MOST_UNKNOWN = 100;
function languageMeant(typed, languages) {
    const lower = typed.toLowerCase();
    if (languages.includes(lower) || OTHER_LANGUAGES.includes(lower))
        return lower;
    const respelt = respelling(typed.replace(/^[.'"]|[.,:;'"]$/g, ''), languages);
    // A digit or a sign makes a name of its own, as in "python3" or "js{2}".
    if (respelt || typed.length < SHORTEST || !/^[a-z-]+$/.test(lower))
        return respelt;
    const isShuffled = (name) => sortedLetters(name) === sortedLetters(lower);
    // Two slips are too many in a short name, unless all its letters are there, as in "phyton".
    const near = nearest(typed, languages, 2);
    const isNear = near && (typed.length >= LONG || isShuffled(near) || nearest(typed, [near], 1));
    return isNear ? near : undefined;
}
export const codeLanguage = {
    name: 'code-language',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        safe: 'Corrects capitals, or one slip that makes no word of its own, as in "pyhton".',
        unsafe: 'Types the nearest known language. One that is not known may be meant.',
    },
    reason: 'The app colours code by the name after the fence, and does not know one that is misspelt or has capitals. A name unlike any known one is left alone.',
    example: inContent('```pyhton\nqueue.pop(0)\n```', '```python\nqueue.pop(0)\n```'),
    check(document, context) {
        const { languages } = context.known;
        let meanings;
        for (const leaf of document.checkedLeaves) {
            const language = leaf.fence?.language ?? '';
            if (language === '' || languages.includes(language))
                continue;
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
                ...fixWith(rewrite(document.source, at, meant), isCertainSlip(language, meant, languages)),
            });
        }
    },
};
