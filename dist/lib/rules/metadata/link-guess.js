import { toLink } from '../../lesson/links.js';
/**
 * Matches a web address. Round brackets are part of it only in pairs, as in `/wiki/Queue_(data)`,
 * so the bracket that closes the link is left out.
 */
const ADDRESS = /(?:https?:\/\/|www\.)(?:[^\s()[\]{}<>]|\([^\s()[\]{}]*\))+/gi;
const FULL_WIDTH_BRACKETS = /[（）［］｛｝]/g;
/**
 * Matches the last word of an entry in `links`, with any brackets around it. That word may be the link's
 * nature, which is its kind, such as "article" or "video".
 */
const NATURE = /(?:^|[\s()[\]{}<>])([a-z]+)[\s)\]}>.,;]*$/i;
const LONGEST = 1000;
/**
 * Returns a link's name without the brackets that were meant to enclose it. Pairs of brackets
 * inside the name stay.
 */
function nameIn(text) {
    const name = text
        .replace(/^[\s!'"“‘•*-]*[[({]?/, '')
        .replace(/[\s:–-]*$/, '')
        .trim();
    const opener = { ']': '[', ')': '(', '}': '{' }[name.at(-1) ?? ''];
    const isPaired = opener && name.split(opener).length >= name.split(name.at(-1)).length;
    return opener && !isPaired ? name.slice(0, -1).trim() : name;
}
/**
 * Rebuilds an entry with wrong brackets as `[name](url){nature}`. Returns undefined unless the
 * entry has exactly one address.
 */
export function guessLink(entry, natures) {
    if (entry.length > LONGEST)
        return undefined;
    const text = entry
        .replace(FULL_WIDTH_BRACKETS, (bracket) => bracket.normalize('NFKC'))
        .replace(/\s+/g, ' ')
        .trim();
    const addresses = [...text.matchAll(ADDRESS)];
    // A site's name, as in [www.example.org](https://www.example.org), is not a second address.
    const whole = addresses.filter(([address]) => /^http/i.test(address));
    const [address, ...more] = whole.length > 0 ? whole : addresses;
    if (!address || more.length > 0)
        return undefined;
    const url = address[0].replace(/^www\./i, 'https://$&');
    const before = nameIn(text.slice(0, address.index).replace(/[\s([{<]*$/, ''));
    let after = text.slice(address.index + address[0].length);
    const last = NATURE.exec(after);
    const isNature = last && (natures.includes(last[1]) || /[{}]/.test(last[0]));
    if (isNature)
        after = after.slice(0, last.index);
    after = after.replace(/^[\s)\]}>.,;:'"”’]*/, '').replace(/[\s{(]*$/, '');
    // With words on both sides of the address, it is unclear which are the link's name. Choosing one side
    // would drop the other side's words, so no fix is offered.
    if (before && after)
        return undefined;
    const name = before || nameIn(after);
    const guess = (name ? `[${name}](${url})` : url) + (isNature ? `{${last[1]}}` : '');
    return toLink(guess)?.url === url ? guess : undefined;
}
