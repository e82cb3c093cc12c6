/** Tells the strings and comments of some languages from the rest of their code. */
/** Each pattern is bounded or runs to the end, so that no search starts over. */
const DOUBLE = String.raw `"(?:[^"\\\n]|\\[^]){0,2000}"`;
const SINGLE = String.raw `'(?:[^'\\\n]|\\[^]){0,2000}'`;
const TRIPLE = String.raw `"""[^]*?(?:"""|$)`;
const BACKTICKS = String.raw `\x60(?:[^\x60\\]|\\[^]){0,4000}\x60`;
const SLASHES = String.raw `//[^\n]*|/\*[^]*?(?:\*/|$)`;
const HASH = String.raw `#[^\n]*`;
const DASHES = String.raw `--[^\n]*`;
/** A slash starts a pattern only where no value stands before it. */
const REGEXP = String.raw `(?<=(?:^|[\n=(,:;!&|?[{>]|return) {0,8})/(?:\[(?:[^\]\\\n]|\\.){0,200}\]|[^/\\\n[]|\\.){1,200}/`;
const SYNTAXES = [
    ['js javascript ts typescript', [SLASHES, DOUBLE, SINGLE, BACKTICKS, REGEXP]],
    ['py python', [HASH, TRIPLE, String.raw `'{3}[^]*?(?:'{3}|$)`, DOUBLE, SINGLE]],
    ['java kotlin swift scala dart c cpp solidity', [SLASHES, TRIPLE, DOUBLE, SINGLE]],
    ['cs csharp', [SLASHES, TRIPLE, String.raw `@"[^"]*"`, DOUBLE, SINGLE]],
    ['go', [SLASHES, String.raw `\x60[^\x60]*(?:\x60|$)`, DOUBLE, SINGLE]],
    ['rust', [SLASHES, DOUBLE, String.raw `'(?:\\.|[^'\\])'`]],
    ['json', [SLASHES, DOUBLE]],
    ['css scss', [String.raw `/\*[^]*?(?:\*/|$)|(?<!\S)//[^\n]*|\\.`, DOUBLE, SINGLE]],
    ['sql', [DASHES, HASH, SLASHES, `'[^']*'`, `"[^"]*"`]],
    ['r', [HASH, DOUBLE, SINGLE]],
    ['lua', [String.raw `(?:--)?\[\[[^]*?(?:\]\]|$)`, DASHES, DOUBLE, SINGLE]],
];
const FREE_TEXT = new Map(SYNTAXES.flatMap(([tags, freeText]) => {
    const pattern = new RegExp(freeText.join('|'), 'g');
    return tags.split(' ').map((tag) => [tag, pattern]);
}));
/** What matches each string and comment, or nothing for a language in which they cannot be told. */
export const freeTextOf = (language) => FREE_TEXT.get(language.toLowerCase());
/** The code with a tilde for each character of its strings and comments, or nothing for a language in which they cannot be told. */
export function withoutStrings(code, language) {
    const pattern = freeTextOf(language);
    return pattern && code.replace(pattern, (text) => '~'.repeat(text.length));
}
