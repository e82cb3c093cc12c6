import { rewrite } from '../support/rewrite.js';
export const singleQuoted = (text) => `'${text.replaceAll("'", "''")}'`;
/** Matches text that needs no quotes in YAML, even inside a list in square brackets. */
const PLAIN = /^(?!(?:true|false|null)$)[a-z](?:[\w ./-]|:(?=\S))*$/i;
export const asYaml = (text) => (PLAIN.test(text) ? text : singleQuoted(text));
/** How a scalar is written: in quotes, as the block of text under `>` or `|`, or bare. */
export function styleOf(source, { range }) {
    let before = range.start - 1;
    while (/\s/.test(source.text[before] ?? ''))
        before--;
    const mark = source.text[before];
    if (mark === "'" || mark === '"')
        return mark;
    const lead = source.text.slice(Math.max(0, before - 80), before + 1);
    return /\s[>|][-+\d]*(?:[ \t]+#.*)?$/.test(lead) ? 'block' : 'plain';
}
/**
 * Replaces the scalar at `place`, whose text is `typed`, with `value`. The scalar keeps its quotes,
 * or gets quotes if `value` needs them.
 */
export function rewriteValue(source, place, typed, value) {
    // If the value comes from a YAML alias (`*name`), its text is elsewhere in the file, so there is
    // nothing to rewrite here.
    if (place.typed !== typed)
        return [];
    const written = {
        "'": value.replaceAll("'", "''"),
        '"': value.replace(/["\\]/g, '\\$&'),
        block: value,
        plain: asYaml(value),
    };
    return rewrite(source, place.range, written[styleOf(source, place)]);
}
/**
 * Replaces the last occurrence of `part` inside a value with `text`, and leaves the value's quotes
 * and line breaks alone.
 */
export function rewritePart(source, place, part, text) {
    const { start, end } = place.range;
    const found = source.text.slice(start, end).lastIndexOf(part);
    if (found < 0)
        return [];
    return rewrite(source, { start: start + found, end: start + found + part.length }, text);
}
/** Rewrites `key: value` as the key with a list of `items` under it. */
export function rewriteAsList(source, place, items) {
    const { key, range } = place;
    const style = styleOf(source, place);
    if (!key || place.typed === undefined || style === 'block')
        return [];
    const lead = source.text.slice(source.offset(source.lineAt(key.start)), key.start);
    const colon = source.text.indexOf(':', key.end);
    if (!/^ *$/.test(lead))
        return [];
    const end = style === 'plain' ? range.end : source.text.indexOf(style, range.end) + 1;
    const list = items.map((item) => `\n${lead}  - ${asYaml(item)}`).join('');
    return rewrite(source, { start: colon + 1, end }, list);
}
/** Returns the leaves of the YAML: its scalars, and its keys and list items that have no value. */
export function scalarsUnder(root) {
    const scalars = [];
    function visit(place, path) {
        if (place.children.size === 0 && path.length > 0)
            scalars.push({ path, place });
        for (const [name, child] of place.children)
            visit(child, [...path, child.key ? name : Number(name)]);
    }
    visit(root, []);
    return scalars;
}
