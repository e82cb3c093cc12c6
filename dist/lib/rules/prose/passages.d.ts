/** The paragraphs, headings and tables that the rules on prose look into. */
import type { Document } from '../../lesson/document.js';
import { type Block, type Span } from '../../lesson/markdown/block.js';
import type { Range } from '../../lesson/source.js';
/** One leaf. The offsets that it takes and gives count from its first character. */
export declare class Passage {
    #private;
    private readonly document;
    readonly leaf: Block;
    readonly offset: number;
    readonly text: string;
    constructor(document: Document, leaf: Block);
    /** The text, with all that is not prose masked. */
    get prose(): string;
    get isAnswer(): boolean;
    spans(...kinds: Span['kind'][]): Span[];
    /** The range in the source. */
    at(start: number, end: number): Range;
}
/** The answer that each line belongs to. */
export declare const answerLines: (document: Document) => Map<number, Block>;
/** The passages of those leaves that have inline text. */
export declare const passagesAmong: (document: Document, leaves: Block[]) => Passage[];
export declare const passagesOf: (document: Document) => Passage[];
export declare const masked: (text: string) => string;
/** The stretches of a passage that Markdown reads each on its own: a table's cells, or the whole. */
export declare function runsOf({ leaf, prose }: Passage): Range[];
