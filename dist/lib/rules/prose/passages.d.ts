/** The paragraphs, headings and tables that the rules on prose look into. */
import type { Document } from '../../lesson/document.js';
import { type Block, type Span } from '../../lesson/markdown/block.js';
import type { Range } from '../../lesson/source.js';
/**
 * One paragraph, heading or table. Offsets count from the passage's first character, both in the
 * arguments of its methods and in its spans.
 */
export declare class Passage {
    #private;
    private readonly document;
    readonly leaf: Block;
    readonly offset: number;
    readonly text: string;
    constructor(document: Document, leaf: Block);
    /** The passage's text, with code, HTML and link addresses replaced by placeholder characters. */
    get prose(): string;
    get isAnswer(): boolean;
    spans(...kinds: Span['kind'][]): Span[];
    /** Converts offsets in this passage to a range in the document's source. */
    at(start: number, end: number): Range;
}
/** Maps each line that is part of an answer to that answer's list item. */
export declare const answerLines: (document: Document) => Map<number, Block>;
/** Makes a passage of each block that has inline text, and drops the other blocks, such as code. */
export declare const passagesAmong: (document: Document, leaves: Block[]) => Passage[];
export declare const passagesOf: (document: Document) => Passage[];
export declare const masked: (text: string) => string;
/**
 * Returns the ranges of a passage within which an opening `*`, `_` or backtick can pair with a closing
 * one: each cell of a table, or else the whole passage.
 */
export declare function runsOf({ leaf, prose }: Passage): Range[];
