import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { isBlank } from '../source.js';
import { makeBlock } from './block.js';
import { remarkDialect, spansUnder } from './remark.js';
/** Reads a whole file with remark-parse: the slow reader that the fast one is tested against. */
export function remarkReader(source, firstLine) {
    const bodyStart = source.offset(firstLine);
    const text = source.text.slice(0, bodyStart).replace(/[^\n]/g, ' ') + source.text.slice(bodyStart);
    const nodes = new Map();
    function toBlocks(siblings, quotes, lastLine) {
        const quoteMarkers = new RegExp(`^(?:[ \\t]*>){0,${quotes}}`);
        return siblings.map((node, index) => {
            const { start, end } = node.position;
            const block = makeBlock(node.type, start.line - 1, start.column - 1);
            nodes.set(block, node);
            // remark-parse starts an underlined heading at the definitions just above it.
            const above = siblings[index - 1];
            if (above?.type === 'definition' && above.position.end.line > block.line) {
                block.line = above.position.end.line;
                block.column = quoteMarkers.exec(source.line(block.line))[0].length;
            }
            block.column += source
                .line(block.line)
                .slice(block.column)
                .search(/[^ \t]/);
            // It lets an open-ended block run over blank lines, and into the line that closes it.
            block.endLine = end.line - 1;
            if (['code', 'html', 'list', 'listItem', 'blockquote'].includes(node.type)) {
                const below = siblings[index + 1]?.position.start.line;
                block.endLine = Math.min(block.endLine, below ? below - 2 : lastLine);
                while (block.endLine > block.line &&
                    isBlank(source.line(block.endLine).replace(quoteMarkers, ''))) {
                    block.endLine--;
                }
            }
            if (node.type === 'heading')
                block.depth = node.depth;
            if (node.type === 'list')
                block.ordered = node.ordered === true;
            if (node.type === 'blockquote')
                block.children = toBlocks(node.children, quotes + 1, block.endLine);
            if (node.type === 'list' || node.type === 'listItem') {
                block.children = toBlocks(node.children, quotes, block.endLine);
                block.endLine = block.children.at(-1)?.endLine ?? block.line;
            }
            return block;
        });
    }
    const root = unified().use(remarkParse).use(remarkDialect).parse(text);
    return {
        blocks: toBlocks(root.children, 0, source.lines.length - 1),
        spans: (leaf) => spansUnder(nodes.get(leaf), text),
    };
}
