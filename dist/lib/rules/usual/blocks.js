import { perDocument } from '../support/markdown.js';
const FENCE = '```';
function isUsualCode(source, { line, endLine }) {
    const opener = source.line(line);
    return (opener.startsWith(FENCE) &&
        !opener.startsWith('`', FENCE.length) &&
        source.line(endLine) === FENCE &&
        source.text.indexOf(FENCE, source.lineEnd(line)) === source.offset(endLine));
}
/** Usual is: no block of HTML, and code between two fences of three backticks, with no third. */
export const hasUnusualBlock = perDocument(({ source, blocks }) => {
    for (let index = 0; index < blocks.length; index++) {
        const block = blocks[index];
        if (block.type === 'html' || (block.type === 'code' && !isUsualCode(source, block)))
            return true;
    }
    return false;
});
