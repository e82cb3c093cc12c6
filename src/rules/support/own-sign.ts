/** Tells a bullet from a sign that is the first character of an answer. */

/** An operator is followed by a number or by what it does, and hardly by a lone word or a new sentence. */
const WORD_OR_SENTENCE = /^(?:\p{L}+\s*$|\p{Lu}\p{Ll})/u;

/**
 * Whether the `-`, `+` or `*` that starts a line may belong to its text, as in `-exec runs a command`,
 * `+ added line` or `* 2`. `rest` is all that follows the sign.
 */
export function mayOwnSign(sign: string, rest: string): boolean {
  const text = rest.trimStart();
  // An author who puts code in backticks would have put the sign there too.
  if (text.startsWith('`')) return false;
  // In a diff, any text may follow a plus.
  return text === rest || sign === '+' || !WORD_OR_SENTENCE.test(text);
}
