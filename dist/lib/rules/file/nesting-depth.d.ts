import { type Block } from '../../lesson/markdown/block.js';
import type { Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
/**
 * Returns the offset at which lists, quotes or brackets are first nested deeper than the limit, or
 * undefined if they never are.
 */
export declare function tooDeep(source: Source, blocks: Block[], depth: number): number | undefined;
export declare const nestingDepth: Rule;
