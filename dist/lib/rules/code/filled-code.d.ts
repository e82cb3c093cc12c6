/**
 * Fills the gaps of each code block with the correct answers, so that rules can check the completed
 * code.
 */
import type { Answer } from '../../lesson/choice.js';
import type { Block } from '../../lesson/markdown/block.js';
import type { Question } from '../../lesson/question.js';
export interface Filling {
    answer: Answer;
    /** The offsets of the answer in the filled code. */
    start: number;
    end: number;
}
export interface FilledCode {
    leaf: Block;
    /** The question that shows this code, if one does. */
    question: Question | undefined;
    language: string;
    code: string;
    fillings: Filling[];
    /**
     * Converts an offset in `code` to an offset in the lesson's source. Any offset inside a filled-in
     * answer gives the position of its gap.
     */
    offsetOf: (index: number) => number;
}
/**
 * Returns the lesson's code blocks with their gaps filled. Blocks inside an answer, and blocks with
 * a gap that has no answer, are left out.
 */
export declare const filledCodeOf: (document: import("../../lesson/document.js").Document) => FilledCode[];
