/** Characters that word processors and web pages put in place of plain ones. */
/** The characters that look like a space, for use inside a regular expression's `[…]`. */
export declare const ODD_SPACES = "\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000\\ufeff";
export declare const ODD_DASHES = "\\u2010-\\u2015\\u2212\\u2500\\uff0d";
/** Bullets as word processors paste them. The last is Word's own, from its Symbol font. */
export declare const ODD_BULLETS = "\\u00b7\\u2022\\u2023\\u2043\\u25aa\\u25a0\\u25cb\\u25cf\\u25e6\\uf0b7";
export declare const withoutZeroWidth: (text: string) => string;
/** Names the first look-alike in `text`, as in "an em dash (U+2014)". */
export declare function nameLookAlike(text: string): string | undefined;
/**
 * Returns a sentence that names the first look-alike character in `text`, to append to a message.
 * Returns '' if `text` has none.
 */
export declare function lookAlikeNote(text: string): string;
/**
 * Whether a line holds only dashes and spaces, including look-alikes, and so was probably meant as
 * `---`.
 */
export declare const isDashLine: (line: string) => boolean;
/** Whether text is nothing but white space, invisible characters, `&nbsp;` and `<br>`. */
export declare const isUnseen: (text: string) => boolean;
