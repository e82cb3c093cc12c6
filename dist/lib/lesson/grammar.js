/**
 * Splits a lesson into sections, and a question into its prompt and answers. The code works both on
 * the blocks from our own Markdown scanner and on remark's mdast nodes.
 */
/**
 * How each section is read, and its key in the JSON. A `game` section is read line by line and is
 * not Markdown, so the Markdown rules skip it.
 */
export const SECTIONS = {
    Content: { reading: 'prose', key: 'content' },
    'Game Content': { reading: 'game', key: 'gameContent' },
    Practice: { reading: 'question', key: 'practice' },
    Revision: { reading: 'question', key: 'revision' },
    Quiz: { reading: 'question', key: 'quiz' },
    Footnotes: { reading: 'footnotes', key: 'footnotes' },
    Exercise: { reading: 'prose', key: 'exercise' },
};
export const SECTION_NAMES = Object.keys(SECTIONS);
export const GAP = '???';
const READINGS = new Map(SECTION_NAMES.map((name) => [name, SECTIONS[name].reading]));
export const isSectionName = (name) => READINGS.has(name);
/** Text outside the known sections is prose. */
export const readingOf = (name) => READINGS.get(name) ?? 'prose';
export const isQuestionName = (name) => readingOf(name) === 'question';
export const isHeading = (node, depth) => node?.type === 'heading' && node.depth === depth;
export const isBulletList = (node) => node?.type === 'list' && !node.ordered;
/**
 * Whether a heading is really a round of a game. If a round has `---` directly under it, Markdown
 * reads the round as an underlined heading.
 */
function isRound({ line, endLine, position }, name, above) {
    const isUnderlined = position ? position.end.line > position.start.line : endLine !== line;
    return isUnderlined && readingOf(above) === 'game' && !isSectionName(name);
}
export function findSections(nodes, nameOf) {
    const outline = { preamble: [], sections: [] };
    let blocks = outline.preamble;
    for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index];
        const heading = node.type === 'thematicBreak' && index + 1 < nodes.length && nodes[index + 1];
        const name = heading && isHeading(heading, 2) && nameOf(heading);
        if (heading && name !== false && !isRound(heading, name, outline.sections.at(-1)?.name)) {
            index++;
            blocks = [];
            outline.sections.push({ name, divider: node, heading, blocks });
        }
        else {
            blocks.push(node);
        }
    }
    return outline;
}
/**
 * Finds the heading that names a standalone question (one outside a lesson). A `###` heading is
 * skipped, because it is the question's headline.
 */
export const findQuestionName = (nodes) => nodes.find((node) => node.type === 'heading' && node.depth !== 3);
export function splitAnswers(blocks, holdsGap) {
    const last = blocks.at(-1);
    const items = isBulletList(last) ? last.children : [];
    const first = items.findLastIndex(holdsGap) + 1;
    return { asked: items.slice(0, first), answers: items.slice(first) };
}
export const isQuiz = (name) => name.toLowerCase() === 'quiz';
