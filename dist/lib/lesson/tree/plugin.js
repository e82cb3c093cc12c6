import { toString } from 'mdast-util-to-string';
import { findQuestionName, findSections, GAP, isQuestionName } from '../grammar.js';
import { glossaryPath } from '../links.js';
import { remarkDialect } from '../markdown/remark.js';
import { gapFromMarkdown, gapSyntax } from './gap-syntax.js';
import { toQuestion } from './question.js';
import { readTree } from './read.js';
import { spanning, walk } from './walk.js';
/** The remark plugin that turns Markdown into the lesson tree. It goes after remark-parse. */
export function remarkEnki(options) {
    const type = options?.type ?? 'insight';
    const parseMarkdown = this.parser;
    if (!parseMarkdown)
        throw new Error('remarkEnki needs a parser: call .use(remarkParse) before it.');
    remarkDialect.call(this);
    this.data().micromarkExtensions.push(gapSyntax);
    this.data().fromMarkdownExtensions.push(gapFromMarkdown);
    const isLesson = type === 'insight' || type === 'exercise';
    this.parser = (text, file) => readTree(text, isLesson ? 'lesson' : type, (body) => parseMarkdown(body, file));
    return (tree) => {
        walk(tree, markGlossaryLink);
        walk(tree, markEscapedBlock);
        if (isLesson) {
            tree.children = toLesson(tree.children);
        }
        else if (type === 'question') {
            const heading = findQuestionName(tree.children);
            const blocks = toQuestion(toString(heading), tree.children.filter((node) => node !== heading));
            if (heading)
                blocks.splice(Math.min(tree.children.indexOf(heading), Math.max(0, blocks.length - 1)), 0, heading);
            tree.children = blocks;
        }
        else {
            walk(tree, gapsToText);
        }
    };
}
function toLesson(nodes) {
    const { preamble, sections } = findSections(nodes, toString);
    const lesson = preamble.map((node) => {
        walk(node, gapsToText);
        if (node.type !== 'heading' || node.depth !== 1)
            return node;
        return { type: 'headline', children: node.children, ...spanning(node, node) };
    });
    for (const { name, divider, heading, blocks } of sections) {
        const position = spanning(divider, blocks.at(-1) ?? heading);
        if (isQuestionName(name)) {
            lesson.push({
                type: 'section',
                name,
                question: true,
                children: toQuestion(name, blocks),
                ...position,
            });
        }
        else {
            for (const block of blocks)
                walk(block, gapsToText);
            lesson.push({ type: 'section', name, children: blocks, ...position });
        }
    }
    return lesson;
}
/**
 * Outside a question `???` is not a gap, so this turns gap nodes back into text and merges them
 * with the neighbouring text.
 */
function gapsToText(parent) {
    if (!('children' in parent) || !parent.children.some(({ type }) => type === 'questionGap'))
        return;
    const joined = [];
    for (const child of parent.children) {
        const node = child.type === 'questionGap' ? { ...child, type: 'text', value: GAP } : child;
        const last = joined.at(-1);
        if (node.type === 'text' && last?.type === 'text')
            Object.assign(last, { value: last.value + node.value }, spanning(last, node));
        else
            joined.push(node);
    }
    parent.children = joined;
}
function markGlossaryLink(node) {
    const path = node.type === 'link' && glossaryPath(node.url);
    if (path)
        Object.assign(node, { isInternal: true, context: 'glossary', path, host: 'enki.com' });
}
/**
 * Sets `escapesBlock` on paragraph text that looks like a list item or a table row. The author must
 * have escaped such text, or it would not have been parsed as a paragraph. The flag tells the
 * Markdown printer to escape it again.
 */
function markEscapedBlock(node) {
    if (node.type !== 'paragraph')
        return;
    node.children.forEach((child, index) => {
        if (child.type !== 'text')
            return;
        const lines = index === 0 ? `\n${child.value}` : child.value;
        if (/\n(?:\d+\)(?:\s|$)|\|? *:?-+:? *\|)/.test(lines))
            child.data = { ...child.data, escapesBlock: true };
    });
}
