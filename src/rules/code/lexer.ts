/** Tells the strings and comments of some languages from the rest of their code. */

import { masked } from '../prose/passages.js';

/** Each pattern is bounded or runs to the end, so that no search starts over. */
const DOUBLE = String.raw`"(?:[^"\\\n]|\\[^]){0,2000}"`;
const SINGLE = String.raw`'(?:[^'\\\n]|\\[^]){0,2000}'`;
const TRIPLE = String.raw`"""[^]*?(?:"""|$)`;
const BACKTICKS = String.raw`\x60(?:[^\x60\\]|\\[^]){0,4000}\x60`;
const SLASHES = String.raw`//[^\n]*|/\*[^]*?(?:\*/|$)`;
const HASH = String.raw`#[^\n]*`;
const DASHES = String.raw`--[^\n]*`;
/** A slash starts a pattern only where no value stands before it. */
const REGEXP = String.raw`(?<=(?:^|[\n=(,:;!&|?[{>]|return) {0,8})/(?:\[(?:[^\]\\\n]|\\.){0,200}\]|[^/\\\n[]|\\.){1,200}/`;
/** The text of an element in JSX, up to its closing tag. */
const JSX_TEXT = String.raw`(?<=[^\s=]>)[^<>{}]{1,500}(?=</)`;
/** A string that may run over several lines. */
const LONG_DOUBLE = String.raw`"(?:[^"\\]|\\[^]){0,2000}"`;

const SYNTAXES: [tags: string, freeText: string[]][] = [
  ['js javascript jsx ts typescript tsx', [SLASHES, DOUBLE, SINGLE, BACKTICKS, REGEXP, JSX_TEXT]],
  ['py python python3', [HASH, TRIPLE, String.raw`'{3}[^]*?(?:'{3}|$)`, DOUBLE, SINGLE]],
  ['java kt kotlin swift scala dart c cpp c++ solidity', [SLASHES, TRIPLE, DOUBLE, SINGLE]],
  ['cs csharp c#', [SLASHES, HASH, TRIPLE, String.raw`@"[^"]*"`, DOUBLE, SINGLE]],
  ['go golang', [SLASHES, String.raw`\x60[^\x60]*(?:\x60|$)`, DOUBLE, SINGLE]],
  [
    'rs rust',
    [SLASHES, String.raw`\br(#{0,9})"[^]*?(?:"\1|$)`, LONG_DOUBLE, String.raw`'(?:\\.|[^'\\])'`],
  ],
  ['json', [SLASHES, DOUBLE]],
  ['css scss', [String.raw`/\*[^]*?(?:\*/|$)|(?<!\S)//[^\n]*|\\.`, DOUBLE, SINGLE]],
  // A # also starts the name of a temporary table, and some operators.
  [
    'sql mysql postgresql sqlite',
    [DASHES, String.raw`(?:(?<![^\n])#|#(?=\s))[^\n]*`, SLASHES, `'[^']*'`, `"[^"]*"`],
  ],
  ['r', [HASH, DOUBLE, SINGLE]],
  ['lua', [String.raw`(?:--)?\[(={0,9})\[[^]*?(?:\]\1\]|$)`, DASHES, DOUBLE, SINGLE]],
];

const FREE_TEXT = new Map(
  SYNTAXES.flatMap(([tags, freeText]) => {
    const pattern = new RegExp(freeText.join('|'), 'g');
    return tags.split(' ').map((tag) => [tag, pattern] as const);
  }),
);

/** What matches each string and comment, or nothing for a language in which they cannot be told. */
export const freeTextOf = (language: string): RegExp | undefined =>
  FREE_TEXT.get(language.toLowerCase());

/** The code with its strings and comments masked, or nothing for a language in which they cannot be told. */
export function withoutStrings(code: string, language: string): string | undefined {
  const pattern = freeTextOf(language);
  return pattern && code.replace(pattern, masked);
}

/** The strings and comments of most other languages, such as HTML or a shell's. An apostrophe in a word opens no string. */
const USUAL_FREE_TEXT = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$)|(?<!\S)(?:#|//) [^\n]*`,
    DOUBLE,
    String.raw`(?<!\w)${SINGLE}`,
    JSX_TEXT,
  ].join('|'),
  'g',
);

/** Like `freeTextOf`, but with a best guess for a language whose syntax is not listed here. */
export const likelyFreeTextOf = (language: string): RegExp =>
  freeTextOf(language) ?? USUAL_FREE_TEXT;

export const isComment = (freeText: string): boolean => /^(?:\/[/*]|#|--|<!--)/.test(freeText);
