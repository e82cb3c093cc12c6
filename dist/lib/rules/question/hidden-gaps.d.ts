import type { Document } from '../../lesson/document.js';
import { type Span } from '../../lesson/markdown/block.js';
import type { Question } from '../../lesson/question.js';
import type { Range } from '../../lesson/source.js';
import type { Severity } from '../rule.js';
/** The first `???` in each inline span of some kinds, above the answers. */
export declare function gapsInSpans({ source, markdown }: Document, question: Question, kinds: Span['kind'][]): Range[];
/** A gap that does not count is an error only where it leaves the question with no correct answer. */
export declare const lostGapSeverity: ({ gaps, name }: Question) => Severity;
