/** The author's own lines for some blocks. */

import { GAP } from '../grammar.js';
import type { Range, Source } from '../source.js';
import type { Block } from './block.js';

/** Blocks that only blank lines part are one range. */
function rangesOf(source: Source, blocks: Block[]): Range[] {
  const ranges: Range[] = [];
  blocks.forEach(({ line, endLine }, index) => {
    const end = source.lineEnd(endLine);
    if (index > 0 && source.nextFilled(blocks[index - 1]!.endLine) >= line)
      ranges.at(-1)!.end = end;
    else ranges.push({ start: source.offset(line), end });
  });
  return ranges;
}

/** The text of some blocks with a final line end, cut at those of the gaps that lie in them. */
export function cutAtGaps(source: Source, blocks: Block[], gaps: number[]): string[] {
  const { text } = source;
  const parts: string[] = [];
  let part = '';
  let next = 0;
  rangesOf(source, blocks).forEach(({ start, end }, index) => {
    // A block that is left out, such as a Quiz's headline, gives way to one blank line.
    if (index > 0) part += '\n';
    let from = start;
    for (; next < gaps.length && gaps[next]! < end; next++) {
      if (gaps[next]! < start) continue;
      parts.push(part + text.slice(from, gaps[next]));
      part = '';
      from = gaps[next]! + GAP.length;
    }
    part += `${text.slice(from, end)}\n`;
  });
  return [...parts, part];
}
