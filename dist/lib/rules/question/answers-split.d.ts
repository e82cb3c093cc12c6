import { type Block } from '../../lesson/markdown/block.js';
import { type Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
export declare const showsNothing: (source: Source, block: Block | undefined) => boolean;
export declare const answersSplit: Rule;
