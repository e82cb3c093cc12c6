import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { rangeOf } from '../../lesson/markdown/block.js';
import { perDocument } from '../support/markdown.js';
import { doubtfulOfType } from './passages.js';
const PARTS = /^(\[((?:[^\]\\]|\\[^])+)\]:[\s>]*)(<[^>]*>|\S+)/;
/** The link definitions, by their labels as Markdown compares them. */
export const definitionsOf = perDocument((document) => {
    const { source } = document;
    const definitions = new Map();
    for (const leaf of doubtfulOfType(document, 'definition')) {
        const { start, end } = rangeOf(source, leaf);
        const [, lead = '', label = '', address = ''] = PARTS.exec(source.text.slice(start, end)) ?? [];
        const from = start + lead.length;
        const key = normalizeIdentifier(label);
        if (!definitions.has(key))
            definitions.set(key, []);
        definitions.get(key).push({
            line: leaf.line,
            at: { start: from, end: from + address.length },
            destination: source.text.slice(from, end).trim().replace(/\s+/g, ' '),
        });
    }
    return definitions;
});
