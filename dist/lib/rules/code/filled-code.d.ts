/** A code block as a learner gets it right: with the correct answers in its gaps. */
import type { Answer } from '../../lesson/choice.js';
import type { Block } from '../../lesson/markdown/block.js';
export interface Filling {
    answer: Answer;
    /** Where it stands in the filled code. */
    start: number;
    end: number;
}
export interface FilledCode {
    leaf: Block;
    language: string;
    code: string;
    fillings: Filling[];
    /** The offset in the source of one in `code`. All of an answer lies at its gap. */
    offsetOf: (index: number) => number;
}
/** Every code block outside the answers, but for those with a gap that has no answer. */
export declare const filledCodeOf: (document: import("../../lesson/document.js").Document) => FilledCode[];
