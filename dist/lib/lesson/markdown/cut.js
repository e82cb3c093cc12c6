/** Extracts the source text of blocks, exactly as the author wrote it. */
import { GAP } from '../grammar.js';
/**
 * Returns the source ranges of blocks. Blocks with only blank lines between them are merged into
 * one range.
 */
function rangesOf(source, blocks) {
    const ranges = [];
    blocks.forEach(({ line, endLine }, index) => {
        const end = source.lineEnd(endLine);
        if (index > 0 && source.nextFilled(blocks[index - 1].endLine) >= line)
            ranges.at(-1).end = end;
        else
            ranges.push({ start: source.offset(line), end });
    });
    return ranges;
}
/**
 * Returns the source text of the blocks, ending in a newline, split at each gap (`???`). `gaps`
 * holds offsets, and those outside the blocks are ignored.
 */
export function cutAtGaps(source, blocks, gaps) {
    const { text } = source;
    const parts = [];
    let part = '';
    let next = 0;
    rangesOf(source, blocks).forEach(({ start, end }, index) => {
        // Where a block was left out, such as a Quiz's headline, one blank line takes its place.
        if (index > 0)
            part += '\n';
        let from = start;
        for (; next < gaps.length && gaps[next] < end; next++) {
            if (gaps[next] < start)
                continue;
            parts.push(part + text.slice(from, gaps[next]));
            part = '';
            from = gaps[next] + GAP.length;
        }
        part += `${text.slice(from, end)}\n`;
    });
    return [...parts, part];
}
