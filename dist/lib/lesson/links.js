const DEFAULT_NATURE = 'website';
const NATURE = /\{([^{}]*)\}$/;
const NAMED = /^\[([^]*)\]\s*\(/;
/** Nearly every link is of this form, with nothing to trim or to take for something else. */
const PLAIN = /^\[([^\s\]]+(?: [^\s\]]+)*)\]\(([^\s()<]+)\)(?:\{([a-z]+)\})?$/;
const dropSpaces = (text) => text.replace(/\s+/g, '');
/** As in Markdown, a title follows the address after a space, in quotes or round brackets. */
const TITLE = /\s(?:"(?:[^"\\]|\\[^]){0,500}"|'[^']*'|\([^()]*\)|“[^“”]*”)$/;
/** The address alone. YAML may have folded a long one, so the spaces in it are dropped. */
function addressIn(destination) {
    const address = destination.trim().replace(TITLE, '').trimEnd();
    const isEnclosed = address.startsWith('<') && address.endsWith('>');
    // Angle brackets are how Markdown keeps a space in an address.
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
    // A name that holds a whole link means that two links were typed as one.
    const isTwo = /\] ?\(\w+:\/\//.test(name);
    // As in `[name](url)(video)`, where the nature has the wrong brackets.
    const closesEarly = /^[^(]*\)[({[]/.test(url);
    const sound = text.endsWith(')') && name && url && !isTwo && !closesEarly;
    return sound ? { name, url, nature } : undefined;
}
/** One entry under `links`: a string to read, or a link that is already spelt out. */
export function toLink(entry) {
    if (typeof entry === 'string')
        return parseLink(entry);
    if (typeof entry !== 'object' || entry === null)
        return undefined;
    const { name, url, nature = DEFAULT_NATURE } = entry;
    const complete = typeof name === 'string' && typeof url === 'string' && typeof nature === 'string';
    return complete ? { ...entry, name, url, nature } : undefined;
}
/** Front matter with its links read. An entry that is no link stays as it is. */
export function withLinks(data) {
    if (!Array.isArray(data.links))
        return data;
    return { ...data, links: data.links.map((entry) => toLink(entry) ?? entry) };
}
const GLOSSARY_URL = /^(?:https?:\/\/|\/\/)?(?:www\.)?enki\.com\/glossary\/([^?#\s]*)/i;
/** The `group/slug` that a link to the glossary names. */
export function glossaryPath(url) {
    return GLOSSARY_URL.exec(url)?.[1].split('/').filter(Boolean).join('/') || undefined;
}
