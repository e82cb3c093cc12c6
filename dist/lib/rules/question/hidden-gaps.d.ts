import type { Document } from '../../lesson/document.js';
import { type Block, type Span } from '../../lesson/markdown/block.js';
import type { Question } from '../../lesson/question.js';
import type { Range } from '../../lesson/source.js';
import type { Severity } from '../rule.js';
export interface HiddenGap extends Range {
    span: Range;
    leaf: Block;
}
/** The first `???` in each inline span of some kinds, above the answers. */
export declare function gapsInSpans({ source, markdown }: Document, question: Question, kinds: Span['kind'][]): HiddenGap[];
/** A gap that does not count is an error only where it leaves the question with no correct answer. */
export declare const lostGapSeverity: ({ correct }: Question) => Severity;
