import { CLOSER, OPENER } from '../../lesson/game/lines.js';
import { typedText } from '../../lesson/game/typed.js';
import { printedTexts } from './printer.js';
const ESCAPE = /\\([!-/:-@[-`{-~])|&#x(20|9);/g;
const unescaped = (line) => line.replace(ESCAPE, (_, mark, code) => mark ?? (code === '9' ? '\t' : ' '));
/** A `---` right under text has made a heading of it. A game has no other of this depth. */
const withDivider = (block) => block.type === 'heading' && block.depth === 2
    ? [{ type: 'paragraph', children: block.children }, { type: 'thematicBreak' }]
    : [block];
export function gameText(type, blocks) {
    let inExplanation = false;
    /** Bare code and labels are plain text, so the printer's escapes are taken back there. */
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
    // Bare code that is indented under a blank line is a code block to Markdown, with no fence.
    if (type === 'bugSpot' && block.type === 'code' && !block.lang) {
        return `${block.value.replace(/^(?=.)/gm, '    ')}\n`;
    }
    return printedTexts.blocks(withDivider(block));
}
