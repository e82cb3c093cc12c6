/**
 * Compares an opinion with the answer key. An opinion is the answer of a second reader, a person or model
 * who answers the questions without seeing the answer keys.
 */
import type { Rule } from '../rules/rule.js';
import type { Opinion } from './opinion.js';
import type { Posed } from './sheet.js';
export interface Objection {
    rule: Rule;
    /** The index of one of the question's answers. The warning is reported on that answer's line. */
    answer: number;
    message: string;
}
/**
 * Compares one opinion with the answer key. Returns `unsure` if the reader picked a different
 * answer but was only guessing, which causes no warning.
 */
export declare function objectionIn({ pick, also, sure, flaw }: Opinion, { asked, order }: Posed): Objection | 'agreed' | 'unsure';
