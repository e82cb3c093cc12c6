/** The ticks, signs and words with which an author shows the correct answer, though only order counts. */
import type { Block } from '../../lesson/markdown/block.js';
import type { Source } from '../../lesson/source.js';
import type { Finding } from '../rule.js';
/** An answer of a question or of a game. */
type Item = Pick<Block, 'line' | 'endLine'>;
/** What is wrong with the marks on some answers, of which the first `correct` are correct. */
export declare function markFinding(source: Source, answers: Item[], correct: number): Finding | undefined;
export {};
