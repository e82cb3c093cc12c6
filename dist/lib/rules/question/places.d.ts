import type { Document } from '../../lesson/document.js';
import type { Block } from '../../lesson/markdown/block.js';
import { type Question } from '../../lesson/question.js';
import type { Range, Source } from '../../lesson/source.js';
import type { Context, Rule } from '../rule.js';
/** Matches a line that holds only a gap, with or without "Answer:" before it. */
export declare const LONE_GAP: RegExp;
/**
 * Returns the range on which to mark a problem of the whole question: its heading, or else its
 * first line.
 */
export declare const questionHeading: (source: Source, { heading, blocks }: Question) => Range;
/** Whether one of the rules has already explained what is wrong with this question. */
export declare const explainedBy: (rules: Rule[], { blocks }: Question, context: Context) => boolean;
/**
 * Whether a block is a bullet list that could be the answers. A list whose last item holds a gap
 * cannot be, since it belongs to the question.
 */
export declare const mayBeAnswers: ({ source }: Document, { gaps }: Question, block: Block | undefined) => boolean;
