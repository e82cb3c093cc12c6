// eslint-disable-next-line no-control-regex -- control characters are what this pattern must find
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const withoutControls = (text: string): string => text.replace(CONTROL, '\ufffd');

/**
 * Makes untrusted text safe to print as one line. The result has no escape sequence for a terminal, and no
 * command for a GitHub runner, which is `::` at the start or `##[` anywhere. The length stays the same unless
 * the text starts with `::`.
 */
export const printable = (text: string): string =>
  withoutControls(text)
    .replaceAll('##[', '#\uff03[')
    .replace(/^(\s*)::/, '$1./::');

/** Like `printable`, but for text that never starts a line, and so may keep a leading `::`. */
export const printableInLine = (text: string): string => printable(`|${text}`).slice(1);

/** Serialises a value as JSON with `##[` escaped, since a GitHub runner would take that for a command. */
export const inertJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;

/** Quotes a text as one argument of a command that the user may paste into a shell. */
export function shellWord(text: string): string {
  const word = text.startsWith('-') ? `./${text}` : text;
  if (/^[\w./@+-]+$/.test(word)) return word;
  // cmd.exe does not understand single quotes. Double quotes work in every shell, if the word has nothing
  // that a shell would expand.
  return process.platform === 'win32' && !/["$`%!]/.test(word)
    ? `"${word}"`
    : `'${word.replaceAll("'", `'\\''`)}'`;
}
