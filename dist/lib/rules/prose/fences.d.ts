import type { Block } from '../../lesson/markdown/block.js';
import type { Range } from '../../lesson/source.js';
export interface CodeBlock {
    leaf: Block;
    isFenced: boolean;
    /** The first word after the opening marks, or ''. */
    language: string;
    /** Where that word stands, or would. */
    at: Range;
}
/** The code blocks at any depth, outside games. */
export declare const codeBlocksOf: (document: import("../../lesson/document.js").Document) => CodeBlock[];
