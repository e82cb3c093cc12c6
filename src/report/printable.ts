// eslint-disable-next-line no-control-regex -- these are what must not reach a terminal
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const withoutControls = (text: string): string => text.replace(CONTROL, '\ufffd');

/**
 * Untrusted text as one inert line: a terminal finds no escape sequence in it, and a GitHub runner
 * no command, which is `::` at the start or `##[` anywhere. Only a leading `::` changes its length.
 */
export const printable = (text: string): string =>
  withoutControls(text)
    .replaceAll('##[', '#\uff03[')
    .replace(/^(\s*)::/, '$1./::');

/** The same for text that never starts a line, and so may keep a leading `::`. */
export const printableInLine = (text: string): string => printable(`|${text}`).slice(1);

/** JSON with the same value, in which a runner finds no command. */
export const inertJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;

/** One argument of a command that the reader may paste into a shell. */
export function shellWord(text: string): string {
  const word = text.startsWith('-') ? `./${text}` : text;
  if (/^[\w./@+-]+$/.test(word)) return word;
  // cmd.exe does not know single quotes. Double ones suit every shell, where there is nothing to expand in them.
  return process.platform === 'win32' && !/["$`%!]/.test(word)
    ? `"${word}"`
    : `'${word.replaceAll("'", `'\\''`)}'`;
}
