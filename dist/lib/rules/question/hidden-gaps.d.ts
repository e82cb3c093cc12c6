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
 * A `???` that Markdown hides is an error if the question has no other gap, since no answer is then
 * correct. Otherwise it is a warning.
 */
export declare const lostGapSeverity: ({ correct }: Question) => Severity;
