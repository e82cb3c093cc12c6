const LONGEST_QUOTE = 60;
/** An author's text for a message: one line, and not too long. */
export function quote(text) {
    const characters = [...text.slice(0, LONGEST_QUOTE * 4).replaceAll('\n', ' ')];
    const cut = characters.length > LONGEST_QUOTE;
    return `"${characters.slice(0, LONGEST_QUOTE).join('')}${cut ? '…' : ''}"`;
}
export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
export const anyOf = (names) => names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
