import type { Source } from '../source.js';
import { rangeOf, type Block, type Markdown, type Span } from './block.js';

/** Stands in for a character that is not prose. */
export const MASK = '\ufffc';

/**
 * A leaf's text with its code, HTML, images, link targets and backslash escapes masked.
 * Offsets are unchanged, so a match in it points into the source.
 */
export function proseOf(source: Source, markdown: Markdown, leaf: Block): string {
  const { start, end } = rangeOf(source, leaf);
  const text = source.text.slice(start, end);
  if (!/[`<[\\]/.test(text)) return text;
  return withMasks(text, markdown.spans(leaf), start);
}

/** `text` starts at `offset`, as the spans count. */
export function withMasks(text: string, spans: Span[], offset = 0): string {
  let prose = '';
  for (const { start, end } of spans)
    prose += text.slice(prose.length, start - offset) + MASK.repeat(end - start);
  prose += text.slice(prose.length);
  return prose.replace(/\\[!-/:-@[-`{-~]/g, MASK + MASK);
}
