/**
 * Extracts the titles and manifest data that the curriculum tree needs, from sources or from stored
 * JSON.
 */
import { Document } from '../../lesson/document.js';
import { isHeading } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { shownText } from '../../lesson/shown.js';
import { isMap } from '../../lesson/yaml/map.js';
/** A manifest's name, or a headline as plain text. */
export function titleOf(document) {
    const { kind, source, yaml } = document;
    if (kind === 'manifest')
        return nameIn(yaml?.data);
    const headline = document.blocks.find((block) => isHeading(block, 1));
    // A substring keeps its whole parent string in memory. Prepending a space and slicing it off
    // forces a copy, so the lesson's text can be freed.
    return (headline && ` ${shownText(headingText(source, headline))}`.slice(1)) || undefined;
}
export function nameIn(data) {
    const name = data?.name;
    return typeof name === 'string' || typeof name === 'number'
        ? String(name).trim() || undefined
        : undefined;
}
/** Reads the title and the manifest data from JSON that an earlier build wrote, in any format. */
export function readStored(kind, json) {
    const { metadata, headline } = isMap(json) ? json : {};
    const data = kind === 'manifest' && isMap(metadata) ? metadata : undefined;
    const text = isMap(headline) ? headline.rawText : headline;
    return { data, title: typeof text === 'string' ? shownText(text) || undefined : nameIn(data) };
}
