/**
 * Finds backslashes and stars in an answer that Markdown reads as syntax, so that learners do not
 * see them.
 */
import type { Answer } from '../../lesson/choice.js';
/**
 * Returns a sentence that says which characters Markdown drops from a one-line answer, or undefined
 * if it drops none.
 */
export declare function lostSigns({ text, shown }: Answer): string | undefined;
