const DEFAULT_NATURE = 'website';
const NATURE = /\{([^{}]*)\}$/;
const NAMED = /^\[([^]*)\]\s*\(/;
/** A fast path for the usual form, `[name](url){nature}` with no extra spaces and no title. */
const PLAIN = /^\[([^\s\]]+(?: [^\s\]]+)*)\]\(([^\s()<]+)\)(?:\{([a-z]+)\})?$/;
const dropSpaces = (text) => text.replace(/\s+/g, '');
/**
 * Matches a Markdown link title, which follows the address after a space, in quotes or round
 * brackets.
 */
const TITLE = /\s(?:"(?:[^"\\]|\\[^]){0,500}"|'[^']*'|\([^()]*\)|“[^“”]*”)$/;
/**
 * Returns a link's address without its title. Spaces are dropped, because YAML inserts them when a
 * long address wraps over lines.
 */
function addressIn(destination) {
    const address = destination.trim().replace(TITLE, '').trimEnd();
    const isEnclosed = address.startsWith('<') && address.endsWith('>');
    // In Markdown, angle brackets around an address mean that its spaces are intended, so they are
    // encoded.
    return isEnclosed ? address.slice(1, -1).trim().replace(/\s/g, '%20') : dropSpaces(address);
}
/** Reads `[name](url){nature}` or a bare URL. */
function parseLink(typed) {
    const plain = PLAIN.exec(typed);
    if (plain)
        return { name: plain[1], url: plain[2], nature: plain[3] ?? DEFAULT_NATURE };
    let text = typed.trim();
    const braces = NATURE.exec(text);
    const nature = dropSpaces(braces?.[1] ?? '') || DEFAULT_NATURE;
    if (braces)
        text = text.slice(0, braces.index).trimEnd();
    const named = NAMED.exec(text);
    if (!named) {
        const url = addressIn(text);
        const name = /^[a-z][a-z\d+.-]*:\/\//i.test(url) && URL.canParse(url) && new URL(url).hostname;
        return name ? { name, url, nature } : undefined;
    }
    const name = named[1].replace(/\s+/g, ' ').trim();
    const url = addressIn(text.slice(named[0].length, -1));
    // If the name contains a whole link, the author has run two links together.
    const isTwo = /\] ?\(\w+:\/\//.test(name);
    // This catches `[name](url)(video)`, where `{video}` was typed with the wrong brackets.
    const closesEarly = /^[^(]*\)[({[]/.test(url);
    const isValid = text.endsWith(')') && name && url && !isTwo && !closesEarly;
    return isValid ? { name, url, nature } : undefined;
}
/**
 * Reads one entry under `links`, which is either a string or an object with `name` and `url`.
 * Returns `undefined` if the entry is not a link.
 */
export function toLink(entry) {
    if (typeof entry === 'string')
        return parseLink(entry);
    if (typeof entry !== 'object' || entry === null)
        return undefined;
    const { name, url, nature = DEFAULT_NATURE } = entry;
    const complete = typeof name === 'string' && typeof url === 'string' && typeof nature === 'string';
    return complete ? { ...entry, name, url, nature } : undefined;
}
/**
 * Returns the front matter with each entry of `links` parsed into an object. An entry that is not a
 * link is left unchanged.
 */
export function withLinks(data) {
    if (!Array.isArray(data.links))
        return data;
    return { ...data, links: data.links.map((entry) => toLink(entry) ?? entry) };
}
const GLOSSARY_URL = /^(?:https?:\/\/|\/\/)?(?:www\.)?enki\.com\/glossary\/([^?#\s]*)/i;
/** Returns the `group/slug` part of a link to Enki's glossary, or `undefined` for any other URL. */
export function glossaryPath(url) {
    return GLOSSARY_URL.exec(url)?.[1].split('/').filter(Boolean).join('/') || undefined;
}
