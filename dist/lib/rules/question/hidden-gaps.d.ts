import type { Document } from '../../lesson/document.js';
import { type Block, type Span } from '../../lesson/markdown/block.js';
import type { Question } from '../../lesson/question.js';
import type { Range } from '../../lesson/source.js';
import type { Severity } from '../rule.js';
export interface HiddenGap extends Range {
    span: Range;
    leaf: Block;
}
/**
 * Finds the first `???` in each inline span of the given kinds, such as inline code, in the text
 * above the answers.
 */
export declare function gapsInSpans({ source, markdown }: Document, question: Question, kinds: Span['kind'][]): HiddenGap[];
/**
 * Returns the severity for a `???` that is not read as a gap, such as one in inline code. It is an
 * error if the question has no other gap, because then no answer is correct. Otherwise it is a warning.
 */
export declare const lostGapSeverity: ({ correct }: Question) => Severity;
