import { toString } from 'mdast-util-to-string';
import { isOnlyComments } from '../../lesson/comments.js';
import { isGameType } from '../../lesson/game/game.js';
import { readGame } from '../../lesson/game/read.js';
import { findQuestionName, isHeading, isQuiz, isSectionName, SECTION_NAMES, } from '../../lesson/grammar.js';
import { toLink, withLinks } from '../../lesson/links.js';
import { Source } from '../../lesson/source.js';
import { isMap } from '../../lesson/yaml/read.js';
import * as compilers from '../compilers.js';
import { gameJson } from '../game.js';
import { gameText } from './game-text.js';
import { printedAnswer, printedTexts } from './printer.js';
import { badNode, validate } from './validate.js';
export const treeContext = (format) => ({
    texts: printedTexts,
    format,
});
/**
 * Validates a node that is passed to a compiler directly. Its `type` may be left out, as Enki's
 * published compiler allows.
 */
export function parentNode(node, path) {
    const typed = isMap(node) && node.type === undefined ? { ...node, type: 'root' } : node;
    validate(typed, path);
    if (!('children' in typed))
        throw badNode(typed, path, 'it has no list of children');
    return typed;
}
/**
 * Returns a copy that holds only JSON values. Enki's published parser turns a YAML date into a
 * `Date`, which becomes a string again here.
 */
function plain(value) {
    return JSON.parse(JSON.stringify(value, function (key, json) {
        const isDate = Object.prototype.toString.call(this[key]) === '[object Date]';
        return isDate && typeof json === 'string' ? json.replace('T00:00:00.000Z', '') : json;
    }));
}
export function metadataOf(node, path) {
    const data = isMap(node) && isMap(node.data) ? node.data : {};
    if (!isMap(data.parsedValue)) {
        throw badNode(node, path, typeof data.fault === 'string'
            ? `its YAML cannot be read (${data.fault})`
            : 'it has no data.parsedValue');
    }
    const links = data.parsedValue.links ?? [];
    if (!Array.isArray(links))
        throw badNode(node, path, 'its links are not a list');
    const bad = links.findIndex((link) => !toLink(link));
    if (bad >= 0)
        throw badNode(node, path, `links[${bad}] is not a link`);
    return withLinks(plain(data.parsedValue));
}
/**
 * Our `parse` removes HTML comments between sections and after answers, but a tree from another
 * parser may still contain them.
 */
const isComment = (node) => node.type === 'html' && isOnlyComments(node.value);
export function questionParts(node, path, name, blocks = node.children) {
    const lists = blocks.filter((block) => block.type === 'list').filter(({ answers }) => answers);
    const [list] = lists;
    if (!list?.children.length)
        throw badNode(node, path, 'it needs a list that has "answers: true" and at least one item');
    if (lists.length > 1)
        throw badNode(node, path, 'it has more than one list with "answers: true"');
    // In a tree that was built by hand, a Quiz may have no answer marked as correct. The first answer
    // is then the correct one.
    const marksFirst = isQuiz(name) && !list.children.some(({ correct }) => correct);
    const answersAt = blocks.indexOf(list);
    const kept = blocks.filter((block, index) => index < answersAt || !isComment(block));
    return {
        blocks: kept,
        asked: kept.filter((block) => block !== list),
        answers: list.children.map((item, index) => ({
            text: printedAnswer(item),
            correct: Boolean(item.correct) || (marksFirst && index === 0),
        })),
        headline: blocks.find(({ type }) => type === 'questionHeadline'),
    };
}
export function quizParts(node, path) {
    const parts = questionParts(node, path, 'Quiz');
    if (!parts.headline)
        throw badNode(node, path, 'it has no "questionHeadline" node');
    return parts;
}
export function footnotesOf(node, path, format) {
    const footnotes = compilers.footnotes(node.children, treeContext(format));
    if (footnotes.items.length === 0 && footnotes.rawText.trim() !== '') {
        throw badNode(node, path, 'it has text, but no line that starts with [1: Name]');
    }
    return footnotes;
}
function topLevel(node, path, format) {
    if (node.type === 'yaml')
        return ['metadata', metadataOf(node, path)];
    if (node.type === 'headline')
        return ['headline', compilers.headline(node, treeContext(format))];
    if (node.type !== 'section')
        throw badNode(node, path, 'a lesson holds only "yaml", "headline" and "section" nodes');
    const { name, children } = node;
    if (!isSectionName(name))
        throw badNode(node, path, `its name must be one of ${SECTION_NAMES.join(', ')}`);
    if (name === 'Footnotes')
        return ['footnotes', footnotesOf(node, path, format)];
    const question = () => name === 'Quiz' ? quizParts(node, path) : questionParts(node, path, name);
    return compilers.section({ name, blocks: children, question }, treeContext(format));
}
export function compileLessonTree(tree, format) {
    const json = {};
    const children = parentNode(tree, 'tree').children;
    const yaml = children.find((node) => node.type === 'yaml');
    const type = yaml?.data?.parsedValue?.type;
    children.forEach((node, index) => {
        if (isComment(node))
            return;
        const path = `tree.children[${index}]`;
        const [key, value] = topLevel(node, path, format);
        if (key in json)
            throw badNode(node, path, `the lesson already has "${key}" from an earlier node`);
        json[key] = value;
        if (key !== 'gameContent' || format !== 'structured' || !isGameType(type))
            return;
        const text = gameText(type, node.children);
        json.game = gameJson(readGame(type, new Source(text)));
    });
    return json;
}
export function compileQuestionTree(tree, format) {
    const root = parentNode(tree, 'tree');
    const heading = findQuestionName(root.children);
    const key = toString(heading).trim().toLowerCase() || 'question';
    const parts = questionParts(root, 'tree', key, root.children.filter((node) => node !== heading));
    return { [key]: compilers.question(parts, treeContext(format)) };
}
export function compileGlossaryTree(tree, format) {
    const root = parentNode(tree, 'tree');
    const isTitle = (node) => isHeading(node, 1) || node.type === 'headline';
    if (!root.children[0])
        throw badNode(root, 'tree', 'a glossary entry must start with a heading of depth 1');
    const wrong = root.children.findIndex((node, index) => isTitle(node) !== (index === 0));
    if (wrong >= 0) {
        throw badNode(root.children[wrong], `tree.children[${wrong}]`, 'a glossary entry must have exactly one heading of depth 1, as its first node');
    }
    return compilers.glossary(root.children, treeContext(format));
}
