import { type Block } from './block.js';
import type { Cursor } from './cursor.js';
/** The lists and quotes that are open at the current line. */
export declare class Containers {
    private readonly cursor;
    private readonly closeLeaf;
    readonly blocks: Block[];
    private readonly stack;
    private continued;
    constructor(cursor: Cursor, closeLeaf: () => void);
    /** Whether the line lacks the prefix of an open container. */
    get lazy(): boolean;
    get areClosed(): boolean;
    /** Where a new block goes. */
    get siblings(): Block[];
    /** Takes the prefixes of open containers off the line. */
    continue(line: number): void;
    /** Opens the containers that start on this line. One past the limit is enough for a rule to see. */
    open(line: number, interrupting: boolean): void;
    keepOpen(): void;
    closeUncontinued(): void;
    /** Makes `line` the last line of the outermost `count` containers. */
    extend(line: number, count?: number): void;
    private takeQuoteMarker;
    private listMarker;
    private startItem;
}
