import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { definitionParts } from '../../lesson/markdown/block-text.js';
import type { Range } from '../../lesson/source.js';
import { leavesOfType, perDocument } from '../support/markdown.js';

/** A Markdown link definition, which is written as `[label]: address "title"`. */
export interface Definition {
  line: number;
  /** The range of the address in the source. */
  at: Range;
  /** The address and any title, as typed. */
  destination: string;
}

/**
 * Returns the link definitions by label. Labels are normalised as Markdown does it, ignoring letter
 * case and extra spaces.
 */
export const definitionsOf = perDocument((document): Map<string, Definition[]> => {
  const { source } = document;
  const definitions = new Map<string, Definition[]>();
  for (const leaf of leavesOfType(document, 'definition')) {
    const { label, address } = definitionParts(source, leaf);
    const key = normalizeIdentifier(label);
    if (!definitions.has(key)) definitions.set(key, []);
    definitions.get(key)!.push({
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
