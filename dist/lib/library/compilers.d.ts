import type { Exercise, Format, GlossaryEntry, Lesson, Metadata, QuestionIn } from '../compile/json.js';
import type { NodeLike } from '../compile/tree/validate.js';
import { type ContentType, type FormatOptions, type Json } from './options.js';
export interface Compiler<J> {
    /**
     * Compiles a tree without changing it. If the tree is invalid, throws a `TypeError` that names
     * the node.
     */
    compileSync(tree: NodeLike): J;
}
export declare function getCompiler<T extends ContentType, F extends Format = 'standard'>(type: T, options?: FormatOptions<F>): Compiler<Json<T, F>>;
type Field<F extends Format, K extends keyof Lesson> = {
    [Key in K]: NonNullable<Lesson<F>[Key]>;
};
/** One compiler for each kind of node, for callers who want to compile only a part of a tree. */
export declare const compilers: Readonly<{
    metadata(this: void, node: NodeLike): {
        metadata: Metadata;
    };
    headline<F extends Format = "standard">(this: void, node: NodeLike, options?: FormatOptions<F>): Field<F, "headline">;
    content<F extends Format = "standard">(this: void, node: NodeLike, options?: FormatOptions<F>): Field<F, "content">;
    question<K extends string = "question", F extends Format = "standard">(this: void, node: NodeLike, key?: K, options?: FormatOptions<F>): Record<K, QuestionIn<F>>;
    quiz<F extends Format = "standard">(this: void, node: NodeLike, options?: FormatOptions<F>): Field<F, "quiz">;
    footnotes<F extends Format = "standard">(this: void, node: NodeLike, options?: FormatOptions<F>): Field<F, "footnotes">;
    exercise(this: void, node: NodeLike, options?: FormatOptions): {
        exercise: Exercise;
    };
    glossary(this: void, tree: NodeLike, options?: FormatOptions): GlossaryEntry;
}>;
export {};
