/**
 * Finds the ticks, signs and words with which an author marks the correct answer. Such marks have
 * no effect, since only the order of the answers counts.
 */
import type { Choice } from '../../lesson/choice.js';
import type { Source } from '../../lesson/source.js';
import type { Finding } from '../rule.js';
/**
 * Returns the problem with answers that are marked as right or wrong, or undefined if none is
 * marked.
 */
export declare function markFinding(source: Source, choice: Choice): Finding | undefined;
