/** Finds another way to type an answer that gives the same code. */
import { masked } from '../prose/passages.js';
import { freeTextOf, likelyFreeTextOf } from './lexer.js';
/** The languages in which single and double quotes make the same string. */
const HAS_EITHER_QUOTE = /^(?:jsx?|javascript|tsx?|typescript|py|python3?|r|lua|dart|php|ruby|rb|perl|s?css|html|xml|ya?ml|bash|sh|shell|zsh)$/;
/**
 * A string that holds a quote, a backslash or an interpolation may change its meaning if its quotes
 * are swapped.
 */
const NEEDS_ITS_QUOTES = /["'`\\]|\$[\w({]|#\{/;
const STYLE_SHEET = /^s?css$/;
/**
 * Matches the last character of an operand. U+FFFC is the mask that replaces a string, so strings
 * count as operands.
 */
const OPERAND_END = String.raw `[\w)\]}\ufffc]`;
const OPERAND_START = String.raw `[\w$([{\ufffc]`;
const OPERATOR = String.raw `(?:[=!]==?|[-+*/%<>:~]?=|[-=]>|<-|&&|\|\||\*\*|[-+*/%<>&|])`;
/**
 * Matches an operator that is typed without spaces and could have them. `-`, `<` and `>` count only
 * before a digit, since otherwise they may belong to `my-name`, `p->x` or `List<T>`.
 */
const TIGHT_OPERATOR = String.raw `(?:[=!]==?|[-+*/%<>:~]?=|=>|<-|&&|\|\||\*\*|[+*/%]|[-<>](?=\d))`;
const IN_CODE = {
    loose: new RegExp(String.raw `(?<=${OPERAND_END}) ${OPERATOR}(?: |$)|^${OPERATOR} |[,:;] (?=\S)|\{ | \}|(?<=\S) \{`, 'g'),
    tight: new RegExp(String.raw `(?<=${OPERAND_END})${TIGHT_OPERATOR}(?=${OPERAND_START})|,(?=[^\s,)\]])`, 'g'),
};
/**
 * CSS gets patterns of its own, because spaces around `+` and `-`, or before `:`, change its
 * meaning.
 */
const IN_STYLES = { loose: /[,:;] (?=\S)| > |\{ | \}| \{/g, tight: /,(?=\S)/g };
export function withOtherQuotes({ answer, language, within }) {
    if (within !== 'code' || !HAS_EITHER_QUOTE.test(language))
        return undefined;
    const other = answer.shown.replace(likelyFreeTextOf(language), (text) => {
        const inner = text.slice(1, -1);
        if (!/^["']/.test(text) || NEEDS_ITS_QUOTES.test(inner))
            return text;
        return text.startsWith('"') ? `'${inner}'` : `"${inner}"`;
    });
    return other === answer.shown ? undefined : other;
}
export function withOtherSpacing(gap) {
    const { answer, language, within, before, after } = gap;
    // Spaces matter in a shell script and in plain text, so another spacing is tried only for languages
    // whose syntax we know. If the fence names no language, the rest of the line must look like code.
    const isFreelySpaced = language === '' ? /[(){};]|:$/.test(before + after) : freeTextOf(language);
    if (within !== 'code' || !isFreelySpaced)
        return undefined;
    const typed = answer.shown.trim();
    const bare = typed.replace(likelyFreeTextOf(language), masked);
    const { loose, tight } = STYLE_SHEET.test(language) ? IN_STYLES : IN_CODE;
    function respaced(pattern, spaced) {
        let [other, from] = ['', 0];
        for (const { 0: sign, index } of bare.matchAll(pattern)) {
            other += typed.slice(from, index) + spaced(sign);
            from = index + sign.length;
        }
        return from === 0 ? undefined : other + typed.slice(from);
    }
    return (respaced(loose, (sign) => sign.trim()) ??
        respaced(tight, (sign) => (sign === ',' ? ', ' : ` ${sign} `)));
}
