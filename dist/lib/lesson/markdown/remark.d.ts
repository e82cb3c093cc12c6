/** unified with remark-parse defines our Markdown. The scanners must agree with what is here. */
import type { Nodes } from 'mdast';
import type { Processor } from 'unified';
import type { Span } from './block.js';
/** Adds GitHub's tables and strikethrough to CommonMark. */
export declare function remarkDialect(this: Processor): undefined;
/** The spans under `node`, whose positions point into `text`. */
export declare function spansUnder(node: Nodes, text: string, spans?: Span[]): Span[];
