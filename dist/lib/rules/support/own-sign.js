/** Decides whether a line's first sign is a bullet, or the first character of an answer. */
/**
 * Matches a single word, or the start of a sentence. A sign before such text is a bullet, since an
 * operator would be followed by a number or a description, as in `* 2` or `- subtracts b`.
 */
const WORD_OR_SENTENCE = /^(?:\p{L}+\s*$|\p{Lu}\p{Ll})/u;
/**
 * Whether the `-`, `+` or `*` that starts a line may belong to its text, as in `-exec runs a command`,
 * `+ added line` or `* 2`. `rest` is all that follows the sign.
 */
export function mayOwnSign(sign, rest) {
    const text = rest.trimStart();
    // A sign before a backtick is a bullet: if it belonged to the code, the author would have put it
    // inside the backticks.
    if (text.startsWith('`'))
        return false;
    // A sign with no space after it may always be part of the text. So may a plus, since any text can
    // follow one in a diff.
    return text === rest || sign === '+' || !WORD_OR_SENTENCE.test(text);
}
