/**
 * Finds footnote references with the code that the rules use, so that the page and the rules agree on what
 * `[1]` means.
 */
import type { ElementContent } from 'hast';
import type { Nodes, Text } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { mayHoldReference, referencesIn } from '../../../lesson/footnote-references.js';
import { element, text } from './nodes.js';

const HOLDS_PROSE = new Set(['paragraph', 'heading', 'table']);

function typedOf({ position }: Nodes, markdown: string): { typed: string; offset: number } {
  const offset = position?.start.offset ?? 0;
  return { typed: markdown.slice(offset, position?.end.offset ?? 0), offset };
}

/** The offset in `markdown` of each reference's opening bracket. */
export function referenceStarts(node: Nodes, markdown: string): number[] {
  if (!HOLDS_PROSE.has(node.type))
    return 'children' in node
      ? node.children.flatMap((each) => referenceStarts(each, markdown))
      : [];
  const { typed, offset } = typedOf(node, markdown);
  return mayHoldReference(typed) ? referencesIn(typed, offset).map(({ start }) => start) : [];
}

/**
 * Replaces the footnote references in a text node with elements. `starts` holds offsets in the Markdown,
 * which differ from offsets in the node's value because of escapes, entities and indentation. Both texts
 * have their `[` characters in the same order, so each reference is located by counting those.
 */
export function withReferences(
  node: Text,
  markdown: string,
  starts: ReadonlySet<number>,
): ElementContent[] {
  const { value } = node;
  const source = typedOf(node, markdown);
  const brackets = Array.from(value.matchAll(/\[/g), ({ index }) => index);
  const nodes: ElementContent[] = [];
  let [passed, drawn] = [0, 0];
  for (const { 0: piece, index } of source.typed.matchAll(/\[?[^[]*/g)) {
    if (piece && starts.has(source.offset + index)) {
      const [open, number] = [brackets[passed]!, piece.slice(1, piece.indexOf(']'))];
      nodes.push(text(value.slice(drawn, open)), element('x-note', { dataNumber: number }));
      drawn = value.indexOf(']', open) + 1;
    }
    passed += decodeString(piece).split('[').length - 1;
  }
  return [...nodes, text(value.slice(drawn))];
}
