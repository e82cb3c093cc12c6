import { type Block } from '../../lesson/markdown/block.js';
import type { Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
/** The offset at which lists, quotes or brackets pass the limit. */
export declare function tooDeep(source: Source, blocks: Block[], depth: number): number | undefined;
export declare const nestingDepth: Rule;
