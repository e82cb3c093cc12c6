import * as compile from '../compile/compilers.js';
import { compileGlossaryTree, compileLessonTree, compileQuestionTree, footnotesOf, metadataOf, parentNode, questionParts, quizParts, treeContext, } from '../compile/tree/from-tree.js';
import { formatOf, kindOf } from './options.js';
const TREE_COMPILERS = {
    lesson: compileLessonTree,
    question: compileQuestionTree,
    glossary: compileGlossaryTree,
};
export function getCompiler(type, options) {
    const compileTree = TREE_COMPILERS[kindOf(type)];
    const format = formatOf(options);
    return { compileSync: (tree) => compileTree(tree, format) };
}
/** One compiler for each kind of node, for callers who want to compile only a part of a tree. */
export const compilers = Object.freeze({
    metadata(node) {
        return { metadata: metadataOf(node, 'node') };
    },
    headline(node, options) {
        const headline = compile.headline(parentNode(node, 'node'), treeContext(formatOf(options)));
        return { headline };
    },
    content(node, options) {
        const content = compile.content(parentNode(node, 'node').children, treeContext(formatOf(options)));
        return { content };
    },
    question(node, key, options) {
        const name = key ?? 'question';
        const parts = questionParts(parentNode(node, 'node'), 'node', name);
        return { [name]: compile.question(parts, treeContext(formatOf(options))) };
    },
    quiz(node, options) {
        const parts = quizParts(parentNode(node, 'node'), 'node');
        return { quiz: compile.quiz(parts, treeContext(formatOf(options))) };
    },
    footnotes(node, options) {
        return { footnotes: footnotesOf(parentNode(node, 'node'), 'node', formatOf(options)) };
    },
    exercise(node, options) {
        return {
            exercise: compile.exercise(parentNode(node, 'node').children, treeContext(formatOf(options))),
        };
    },
    glossary(tree, options) {
        return compileGlossaryTree(tree, formatOf(options));
    },
});
