/** Finds the strings and comments in code, for a number of common languages. */
import { masked } from '../prose/passages.js';
/**
 * Each of these patterns has a length limit or accepts the end of the text, so that an unclosed
 * string or comment cannot make the search quadratic.
 */
const DOUBLE = String.raw `"(?:[^"\\\n]|\\[^]){0,2000}"`;
const SINGLE = String.raw `'(?:[^'\\\n]|\\[^]){0,2000}'`;
const TRIPLE = String.raw `"""[^]*?(?:"""|$)`;
const BACKTICKS = String.raw `\x60(?:[^\x60\\]|\\[^]){0,4000}\x60`;
const SLASHES = String.raw `//[^\n]*|/\*[^]*?(?:\*/|$)`;
const HASH = String.raw `#[^\n]*`;
const DASHES = String.raw `--[^\n]*`;
/**
 * Matches a regular expression literal. A slash starts one only where no value stands before it;
 * after a value, a slash is a division.
 */
const REGEXP = String.raw `(?<=(?:^|[\n=(,:;!&|?[{>]|return) {0,8})/(?:\[(?:[^\]\\\n]|\\.){0,200}\]|[^/\\\n[]|\\.){1,200}/`;
/** The text of an element in JSX, up to its closing tag. */
const JSX_TEXT = String.raw `(?<=[^\s=]>)[^<>{}]{1,500}(?=</)`;
/** Matches a double-quoted string that may span several lines, as in Rust. */
const LONG_DOUBLE = String.raw `"(?:[^"\\]|\\[^]){0,2000}"`;
const SYNTAXES = [
    ['js javascript jsx ts typescript tsx', [SLASHES, DOUBLE, SINGLE, BACKTICKS, REGEXP, JSX_TEXT]],
    ['py python python3', [HASH, TRIPLE, String.raw `'{3}[^]*?(?:'{3}|$)`, DOUBLE, SINGLE]],
    ['java kt kotlin swift scala dart c cpp c++ solidity', [SLASHES, TRIPLE, DOUBLE, SINGLE]],
    ['cs csharp c#', [SLASHES, HASH, TRIPLE, String.raw `@"[^"]*"`, DOUBLE, SINGLE]],
    ['go golang', [SLASHES, String.raw `\x60[^\x60]*(?:\x60|$)`, DOUBLE, SINGLE]],
    [
        'rs rust',
        [SLASHES, String.raw `\br(#{0,9})"[^]*?(?:"\1|$)`, LONG_DOUBLE, String.raw `'(?:\\.|[^'\\])'`],
    ],
    ['json', [SLASHES, DOUBLE]],
    ['css scss', [String.raw `/\*[^]*?(?:\*/|$)|(?<!\S)//[^\n]*|\\.`, DOUBLE, SINGLE]],
    // In SQL, a # starts a comment only at the start of a line or before a space. Elsewhere it starts
    // an operator or the name of a temporary table.
    [
        'sql mysql postgresql sqlite',
        [DASHES, String.raw `(?:(?<![^\n])#|#(?=\s))[^\n]*`, SLASHES, `'[^']*'`, `"[^"]*"`],
    ],
    ['r', [HASH, DOUBLE, SINGLE]],
    ['lua', [String.raw `(?:--)?\[(={0,9})\[[^]*?(?:\]\1\]|$)`, DASHES, DOUBLE, SINGLE]],
];
const FREE_TEXT = new Map(SYNTAXES.flatMap(([tags, freeText]) => {
    const pattern = new RegExp(freeText.join('|'), 'g');
    return tags.split(' ').map((tag) => [tag, pattern]);
}));
/**
 * Returns the pattern that matches a language's strings and comments, or undefined if the language
 * is not listed above.
 */
export const freeTextOf = (language) => FREE_TEXT.get(language.toLowerCase());
/**
 * Returns the code with its strings and comments masked, or undefined if the language's syntax is
 * unknown.
 */
export function withoutStrings(code, language) {
    const pattern = freeTextOf(language);
    return pattern && code.replace(pattern, masked);
}
/**
 * Matches the strings and comments of most other languages, such as HTML or shell scripts. An
 * apostrophe inside a word opens no string.
 */
const USUAL_FREE_TEXT = new RegExp([
    String.raw `<!--[^]*?(?:-->|$)|(?<!\S)(?:#|//) [^\n]*`,
    DOUBLE,
    String.raw `(?<!\w)${SINGLE}`,
    JSX_TEXT,
].join('|'), 'g');
/** Like `freeTextOf`, but with a best guess for a language whose syntax is not listed here. */
export const likelyFreeTextOf = (language) => freeTextOf(language) ?? USUAL_FREE_TEXT;
export const isComment = (freeText) => /^(?:\/[/*]|#|--|<!--)/.test(freeText);
