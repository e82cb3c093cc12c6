/** Decides whether the `-`, `+` or `*` that starts a line is a bullet, or part of the answer's text. */
/**
 * Matches a single word, or a capitalised word that starts a sentence. A `-` or `*` before such text is
 * taken for a bullet. If it were an operator, a number or a lower-case description would follow it, as
 * in `* 2` or `- subtracts b`.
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
    // A sign with no space after it, as in `-exec`, may be part of the text. A `+` may be part of the
    // text even with a space after it, because it may mark an added line in a diff.
    return text === rest || sign === '+' || !WORD_OR_SENTENCE.test(text);
}
