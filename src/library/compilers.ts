import * as compile from '../compile/compilers.js';
import type {
  Exercise,
  Format,
  GlossaryEntry,
  Lesson,
  Metadata,
  QuestionIn,
} from '../compile/json.js';
import {
  compileGlossaryTree,
  compileLessonTree,
  compileQuestionTree,
  footnotesOf,
  metadataOf,
  parentNode,
  questionParts,
  quizParts,
  treeContext,
} from '../compile/tree/from-tree.js';
import type { NodeLike } from '../compile/tree/validate.js';
import { formatOf, kindOf, type ContentType, type FormatOptions, type Json } from './options.js';

export interface Compiler<J> {
  /**
   * Compiles a tree without changing it. If the tree is invalid, throws a `TypeError` that names
   * the node.
   */
  compileSync(tree: NodeLike): J;
}

const TREE_COMPILERS = {
  lesson: compileLessonTree,
  question: compileQuestionTree,
  glossary: compileGlossaryTree,
};

export function getCompiler<T extends ContentType, F extends Format = 'standard'>(
  type: T,
  options?: FormatOptions<F>,
): Compiler<Json<T, F>> {
  const compileTree = TREE_COMPILERS[kindOf(type)];
  const format = formatOf(options);
  return { compileSync: (tree) => compileTree(tree, format) as Json<T, F> };
}

type Field<F extends Format, K extends keyof Lesson> = { [Key in K]: NonNullable<Lesson<F>[Key]> };

/** One compiler for each kind of node, for callers who want to compile only a part of a tree. */
export const compilers = Object.freeze({
  metadata(this: void, node: NodeLike): { metadata: Metadata } {
    return { metadata: metadataOf(node, 'node') };
  },

  headline<F extends Format = 'standard'>(
    this: void,
    node: NodeLike,
    options?: FormatOptions<F>,
  ): Field<F, 'headline'> {
    const headline = compile.headline(parentNode(node, 'node'), treeContext(formatOf(options)));
    return { headline };
  },

  content<F extends Format = 'standard'>(
    this: void,
    node: NodeLike,
    options?: FormatOptions<F>,
  ): Field<F, 'content'> {
    const content = compile.content(
      parentNode(node, 'node').children,
      treeContext(formatOf(options)),
    );
    return { content };
  },

  question<K extends string = 'question', F extends Format = 'standard'>(
    this: void,
    node: NodeLike,
    key?: K,
    options?: FormatOptions<F>,
  ): Record<K, QuestionIn<F>> {
    const name = key ?? 'question';
    const parts = questionParts(parentNode(node, 'node'), 'node', name);
    return { [name]: compile.question(parts, treeContext(formatOf(options))) } as Record<
      K,
      QuestionIn<F>
    >;
  },

  quiz<F extends Format = 'standard'>(
    this: void,
    node: NodeLike,
    options?: FormatOptions<F>,
  ): Field<F, 'quiz'> {
    const parts = quizParts(parentNode(node, 'node'), 'node');
    return { quiz: compile.quiz(parts, treeContext(formatOf(options))) };
  },

  footnotes<F extends Format = 'standard'>(
    this: void,
    node: NodeLike,
    options?: FormatOptions<F>,
  ): Field<F, 'footnotes'> {
    return { footnotes: footnotesOf(parentNode(node, 'node'), 'node', formatOf(options)) };
  },

  exercise(this: void, node: NodeLike, options?: FormatOptions): { exercise: Exercise } {
    return {
      exercise: compile.exercise(parentNode(node, 'node').children, treeContext(formatOf(options))),
    };
  },

  glossary(this: void, tree: NodeLike, options?: FormatOptions): GlossaryEntry {
    return compileGlossaryTree(tree, formatOf(options));
  },
});
