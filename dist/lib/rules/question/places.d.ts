import type { Document } from '../../lesson/document.js';
import type { Block } from '../../lesson/markdown/block.js';
import { type Question } from '../../lesson/question.js';
import type { Range, Source } from '../../lesson/source.js';
import type { Context, Rule } from '../rule.js';
/** A line that is a gap and asks nothing. */
export declare const LONE_GAP: RegExp;
/** Where a problem of a whole question is marked. */
export declare const questionHeading: (source: Source, { heading, blocks }: Question) => Range;
/** Whether one of the rules has already explained what is wrong with this question. */
export declare const explainedBy: (rules: Rule[], { blocks }: Question, context: Context) => boolean;
/** A bullet list that could be answers: its last item holds no gap. */
export declare const mayBeAnswers: ({ source }: Document, { gaps }: Question, block: Block | undefined) => boolean;
