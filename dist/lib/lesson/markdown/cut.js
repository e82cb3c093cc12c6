/** The author's own lines for some blocks. */
import { GAP } from '../grammar.js';
/** The text of some blocks with a final line end, cut at those of the gaps that lie in them. */
export function cutAtGaps(source, blocks, gaps) {
    const { text } = source;
    const parts = [];
    let part = '';
    let next = 0;
    for (let index = 0; index < blocks.length; index++) {
        // A block that is left out, such as a Quiz's headline, gives way to one blank line.
        if (index > 0)
            part += '\n';
        let from = source.offset(blocks[index].line);
        while (index + 1 < blocks.length && areNeighbours(source, blocks[index], blocks[index + 1]))
            index++;
        const end = source.lineEnd(blocks[index].endLine);
        for (; next < gaps.length && gaps[next] < end; next++) {
            if (gaps[next] < from)
                continue;
            parts.push(part + text.slice(from, gaps[next]));
            part = '';
            from = gaps[next] + GAP.length;
        }
        part += `${text.slice(from, end)}\n`;
    }
    parts.push(part);
    return parts;
}
/** Whether only blank lines part two blocks. */
const areNeighbours = (source, above, below) => source.nextFilled(above.endLine) >= below.line;
