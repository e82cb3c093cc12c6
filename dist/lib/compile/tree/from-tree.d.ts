/** Compiles the public tree. It has no source, so its text is printed from the nodes. */
import type { Nodes, Parents } from 'mdast';
import * as compilers from '../compilers.js';
import type { Format, GlossaryEntry, Metadata, NamedQuestion } from '../json.js';
export declare const treeContext: (format: Format) => compilers.Context<Nodes>;
/** Validates a node that is given on its own. As in the published compiler, its type may be left out. */
export declare function parentNode(node: unknown, path: string): Parents;
export declare function metadataOf(node: unknown, path: string): Metadata;
export declare function questionParts(node: Parents, path: string, name: string, blocks?: Nodes[]): compilers.QuestionParts<Nodes>;
export declare function quizParts(node: Parents, path: string): compilers.QuestionParts<Nodes>;
export declare function footnotesOf(node: Parents, path: string, format: Format): ReturnType<typeof compilers.footnotes>;
export declare function compileLessonTree(tree: unknown, format: Format): object;
export declare function compileQuestionTree(tree: unknown, format: Format): NamedQuestion;
export declare function compileGlossaryTree(tree: unknown, format: Format): GlossaryEntry;
