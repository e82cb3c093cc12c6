const LONGEST_QUOTE = 60;
/** Quotes an author's text for use in a message, on one line and shortened if it is long. */
export function quote(text) {
    const characters = [...text.slice(0, LONGEST_QUOTE * 4).replaceAll('\n', ' ')];
    const cut = characters.length > LONGEST_QUOTE;
    return `"${characters.slice(0, LONGEST_QUOTE).join('')}${cut ? '…' : ''}"`;
}
export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const joined = (names, word) => names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} ${word} ${names.at(-1)}`;
export const anyOf = (names) => joined(names, 'or');
export const allOf = (names) => joined(names, 'and');
