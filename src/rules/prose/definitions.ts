import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { definitionParts } from '../../lesson/markdown/block-text.js';
import type { Range } from '../../lesson/source.js';
import { leavesOfType, perDocument } from '../support/markdown.js';

/** `[label]: address "title"` */
export interface Definition {
  line: number;
  /** Where the address stands. */
  at: Range;
  /** The address and any title, as typed. */
  destination: string;
}

/** The link definitions, by their labels as Markdown compares them. */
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
