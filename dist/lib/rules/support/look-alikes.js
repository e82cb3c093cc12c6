/** Characters that word processors and web pages put in place of plain ones. */
/** The characters that look like a space, for use inside a regular expression's `[…]`. */
export const ODD_SPACES = '\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff';
/** The characters in `ODD_SPACES` that have no width. */
const ZERO_WIDTH_SPACES = '\\u200b\\u2060\\ufeff';
export const ODD_DASHES = '\\u2010-\\u2015\\u2212\\u2500\\uff0d';
/** Bullets as word processors paste them. The last is Word's own, from its Symbol font. */
export const ODD_BULLETS = '\\u00b7\\u2022\\u2023\\u2043\\u25aa\\u25a0\\u25cb\\u25cf\\u25e6\\uf0b7';
/** Other invisible characters, such as the soft hyphen and the marks for text direction. */
const NO_WIDTH = '\\u00ad\\u200c\\u200e\\u200f\\u2800\\u3164';
const NAMES = [
    [/[\u00a0\u202f]/, 'a non-breaking space'],
    [new RegExp(`[${ZERO_WIDTH_SPACES}]`), 'a zero-width space'],
    [new RegExp(`[${ODD_SPACES}]`), 'a typographic space'],
    [/\u2013/, 'an en dash'],
    [/\u2014/, 'an em dash'],
    [/\u2212/, 'a minus sign'],
    [new RegExp(`[${ODD_DASHES}]`), 'a typographic dash'],
    [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
    [new RegExp(`[${ODD_BULLETS}]`), 'a bullet sign'],
    [new RegExp(`[${NO_WIDTH}]`), 'an invisible character'],
    [/[\uff01-\uff5e]/, 'a full-width character'],
];
const EACH_ZERO_WIDTH = new RegExp(`[${ZERO_WIDTH_SPACES}]`, 'g');
export const withoutZeroWidth = (text) => text.replace(EACH_ZERO_WIDTH, '');
/** Names the first look-alike in `text`, as in "an em dash (U+2014)". */
export function nameLookAlike(text) {
    for (const character of text.match(/[^\0-\x7f]/g) ?? []) {
        const name = NAMES.find(([characters]) => characters.test(character))?.[1];
        const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
        if (name)
            return `${name} (U+${code})`;
    }
    return undefined;
}
/**
 * Returns a sentence that names the first look-alike character in `text`, to append to a message.
 * Returns '' if `text` has none.
 */
export function lookAlikeNote(text) {
    const name = nameLookAlike(text);
    return name ? ` It holds ${name}.` : '';
}
const DASHES_ONLY = new RegExp(`^[ \\t${ODD_SPACES}]*[-${ODD_DASHES}][-${ODD_DASHES} \\t${ODD_SPACES}]*$`);
/**
 * Whether a line holds only dashes and spaces, including look-alikes, and so was probably meant as
 * `---`.
 */
export const isDashLine = (line) => DASHES_ONLY.test(line);
const UNSEEN = new RegExp(`[\\s${ODD_SPACES}${NO_WIDTH}]+|&(?:nbsp|#160|#xa0|#8203|#x200b);|<br ?/?>`, 'gi');
/** Whether text is nothing but white space, invisible characters, `&nbsp;` and `<br>`. */
export const isUnseen = (text) => text.replace(UNSEEN, '') === '';
