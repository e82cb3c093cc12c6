import { perDocument } from '../support/markdown.js';
const OPENER = /(?:`{3,}|~{3,})[ \t]*(?=(\S*))/y;
/** The code blocks at any depth, outside games. */
export const codeBlocksOf = perDocument(({ source, checkedLeaves }) => {
    const blocks = [];
    for (const leaf of checkedLeaves) {
        if (leaf.type !== 'code')
            continue;
        const first = source.offset(leaf.line, leaf.column);
        OPENER.lastIndex = first;
        const opener = OPENER.exec(source.text);
        const language = opener?.[1] ?? '';
        const start = first + (opener?.[0].length ?? 0);
        blocks.push({
            leaf,
            isFenced: !!opener,
            language,
            at: { start, end: start + language.length },
        });
    }
    return blocks;
});
