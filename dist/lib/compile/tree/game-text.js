import { CLOSER, OPENER } from '../../lesson/game/lines.js';
import { typedText } from '../../lesson/game/typed.js';
import { printedTexts } from './printer.js';
const ESCAPE = /\\([!-/:-@[-`{-~])|&#x(20|9);/g;
const unescaped = (line) => line.replace(ESCAPE, (_, mark, code) => mark ?? (code === '9' ? '\t' : ' '));
/**
 * Markdown reads text with `---` directly under it as a level 2 heading. A game has no real
 * headings of that level, so this turns the heading back into text and a divider.
 */
const withDivider = (block) => block.type === 'heading' && block.depth === 2
    ? [{ type: 'paragraph', children: block.children }, { type: 'thematicBreak' }]
    : [block];
export function gameText(type, blocks) {
    let inExplanation = false;
    /**
     * Removes the escapes that the Markdown printer added to the unfenced code of a `bugSpot` game and to
     * the labels of a `tetris` game, because those games treat them as plain text.
     */
    const asPlayed = (line, block, isPrinted) => {
        if (line.trim() === OPENER || line.trim() === CLOSER)
            inExplanation = line.trim() === OPENER;
        const isPlain = (type === 'bugSpot' || type === 'tetris') && !inExplanation;
        return isPrinted && isPlain && block.type !== 'code' ? unescaped(line) : line;
    };
    return blocks
        .map((block) => {
        const typed = typedText(block);
        const lines = (typed ?? `${printed(type, block)}\n`).split('\n');
        return lines.map((line) => asPlayed(line, block, typed === undefined)).join('\n');
    })
        .join('');
}
function printed(type, block) {
    // In a `bugSpot` game, Markdown reads indented code after a blank line as a code block. Such a block
    // is printed with its indentation restored, and not with a fence.
    if (type === 'bugSpot' && block.type === 'code' && !block.lang) {
        return `${block.value.replace(/^(?=.)/gm, '    ')}\n`;
    }
    return printedTexts.blocks(withDivider(block));
}
