/** Compares a second reader's opinion with the answer key. */
import type { Rule } from '../rules/rule.js';
import type { Opinion } from './opinion.js';
import type { Posed } from './sheet.js';
export interface Objection {
    rule: Rule;
    /** The index of the answer on whose line the objection is reported. */
    answer: number;
    message: string;
}
/**
 * Compares one opinion with the answer key. Returns `unsure` if the reader picked a different
 * answer but was only guessing, which causes no warning.
 */
export declare function objectionIn({ pick, also, sure, flaw }: Opinion, { asked, order }: Posed): Objection | 'agreed' | 'unsure';
