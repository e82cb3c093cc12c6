import type { Block } from '../../lesson/markdown/block.js';
import { type Edit, type Source } from '../../lesson/source.js';
/** An answer as learners compare it with the others: the app drops one pair of backticks. */
export declare function shownAnswer(source: Source, item: Block): string;
/** Takes an answer out of its list, be that tight or loose. */
export declare function deleteAnswer(source: Source, answers: Block[], index: number): Edit;
