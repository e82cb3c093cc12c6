/** The lesson grammar, over any nodes shaped like mdast: scanned blocks, or remark's own. */
export const SECTION_NAMES = [
    'Content',
    'Game Content',
    'Practice',
    'Revision',
    'Quiz',
    'Footnotes',
    'Exercise',
];
export const GAP = '???';
export const isSectionName = (name) => SECTION_NAMES.includes(name);
export const isQuestionName = (name) => name === 'Practice' || name === 'Revision' || name === 'Quiz';
export const isHeading = (node, depth) => node?.type === 'heading' && node.depth === depth;
export const isBulletList = (node) => node?.type === 'list' && !node.ordered;
export function findSections(nodes, nameOf) {
    const outline = { preamble: [], sections: [] };
    let blocks = outline.preamble;
    for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index];
        if (node.type === 'thematicBreak' && isHeading(nodes[index + 1], 2)) {
            const heading = nodes[++index];
            blocks = [];
            outline.sections.push({ name: nameOf(heading), rule: node, heading, blocks });
        }
        else {
            blocks.push(node);
        }
    }
    return outline;
}
/** The heading that names a question which stands alone. A `###` is the question's headline. */
export const findQuestionName = (nodes) => nodes.find((node) => node.type === 'heading' && node.depth !== 3);
export function splitAnswers(blocks, holdsGap) {
    const last = blocks.at(-1);
    const items = isBulletList(last) ? last.children : [];
    const first = items.findLastIndex(holdsGap) + 1;
    return { asked: items.slice(0, first), answers: items.slice(first) };
}
export const isQuiz = (name) => name.toLowerCase() === 'quiz';
/** How many answers are correct, counting from the first. */
export const correctCount = (name, gaps) => gaps === 0 && isQuiz(name) ? 1 : gaps;
