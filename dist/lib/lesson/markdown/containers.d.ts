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
    /**
     * Whether the current line lacks the `>` or the indentation of an open quote or list. CommonMark
     * calls such a line "lazy".
     */
    get lazy(): boolean;
    get areClosed(): boolean;
    /** The list of blocks to which a new block is added. */
    get siblings(): Block[];
    /**
     * Moves the cursor past the `>` characters and the indentation that keep this line inside the
     * open quotes and lists.
     */
    continue(line: number): void;
    /**
     * Opens the lists and quotes that start on this line. Nesting stops one level past the limit,
     * which is enough for the rule `nesting-depth` to report it.
     */
    open(line: number, interrupting: boolean): void;
    keepOpen(): void;
    closeUncontinued(): void;
    /** Makes `line` the last line of the outermost `count` containers. */
    extend(line: number, count?: number): void;
    private takeQuoteMarker;
    private listMarker;
    private startItem;
}
