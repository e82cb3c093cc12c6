/** The lesson grammar, over any nodes shaped like mdast: scanned blocks, or remark's own. */
/**
 * How each section is read. The text of a `game` goes by lines and is no Markdown, so no rule on
 * Markdown looks into it.
 */
const READINGS = {
    Content: 'prose',
    'Game Content': 'game',
    Practice: 'question',
    Revision: 'question',
    Quiz: 'question',
    Footnotes: 'footnotes',
    Exercise: 'prose',
};
export const SECTION_NAMES = Object.keys(READINGS);
export const GAP = '???';
export const isSectionName = (name) => Object.hasOwn(READINGS, name);
/** Text outside the known sections is prose. */
export const readingOf = (name) => name !== undefined && isSectionName(name) ? READINGS[name] : 'prose';
export const isQuestionName = (name) => readingOf(name) === 'question';
export const isHeading = (node, depth) => node?.type === 'heading' && node.depth === depth;
export const isBulletList = (node) => node?.type === 'list' && !node.ordered;
/** In a game, a round with a `---` right under it only looks like an underlined heading. */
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
