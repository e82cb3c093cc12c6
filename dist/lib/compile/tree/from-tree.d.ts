/**
 * Compiles an mdast tree that a library user passes in. There is no source text, so the text in the
 * JSON is printed from the nodes.
 */
import type { Nodes, Parents } from 'mdast';
import * as compilers from '../compilers.js';
import type { Format, GlossaryEntry, Metadata, NamedQuestion } from '../json.js';
export declare const treeContext: (format: Format) => compilers.CompileContext<Nodes>;
/**
 * Validates a node that is passed to a compiler directly. Its `type` may be left out, as Enki's
 * published compiler allows.
 */
export declare function parentNode(node: unknown, path: string): Parents;
export declare function metadataOf(node: unknown, path: string): Metadata;
export declare function questionParts(node: Parents, path: string, name: string, blocks?: Nodes[]): compilers.QuestionParts<Nodes>;
export declare function quizParts(node: Parents, path: string): compilers.QuestionParts<Nodes>;
export declare function footnotesOf(node: Parents, path: string, format: Format): ReturnType<typeof compilers.footnotes>;
export declare function compileLessonTree(tree: unknown, format: Format): object;
export declare function compileQuestionTree(tree: unknown, format: Format): NamedQuestion;
export declare function compileGlossaryTree(tree: unknown, format: Format): GlossaryEntry;
