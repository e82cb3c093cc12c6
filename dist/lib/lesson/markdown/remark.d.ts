import type { Processor } from 'unified';
/** Adds GitHub's tables and strikethrough to CommonMark. */
export declare function remarkDialect(this: Processor): undefined;
