import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { definitionParts } from '../../lesson/markdown/block-text.js';
import { leavesOfType, perDocument } from '../support/markdown.js';
/**
 * Returns the link definitions by label. Labels are normalised as Markdown does it, ignoring letter
 * case and extra spaces.
 */
export const definitionsOf = perDocument((document) => {
    const { source } = document;
    const definitions = new Map();
    for (const leaf of leavesOfType(document, 'definition')) {
        const { label, address } = definitionParts(source, leaf);
        const key = normalizeIdentifier(label);
        if (!definitions.has(key))
            definitions.set(key, []);
        definitions.get(key).push({
            line: leaf.line,
            at: address,
            destination: source.text
                .slice(address.start, source.lineEnd(leaf.endLine))
                .trim()
                .replace(/\s+/g, ' '),
        });
    }
    return definitions;
});
