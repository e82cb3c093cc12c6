import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { rangeOf } from '../../lesson/markdown/block.js';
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

const PARTS = /^(\[((?:[^\]\\]|\\[^])+)\]:[\s>]*)(<[^>]*>|\S+)/;

/** The link definitions, by their labels as Markdown compares them. */
export const definitionsOf = perDocument((document): Map<string, Definition[]> => {
  const { source } = document;
  const definitions = new Map<string, Definition[]>();
  for (const leaf of leavesOfType(document, 'definition')) {
    const { start, end } = rangeOf(source, leaf);
    const [, lead = '', label = '', address = ''] = PARTS.exec(source.text.slice(start, end)) ?? [];
    const from = start + lead.length;
    const key = normalizeIdentifier(label);
    if (!definitions.has(key)) definitions.set(key, []);
    definitions.get(key)!.push({
      line: leaf.line,
      at: { start: from, end: from + address.length },
      destination: source.text.slice(from, end).trim().replace(/\s+/g, ' '),
    });
  }
  return definitions;
});
