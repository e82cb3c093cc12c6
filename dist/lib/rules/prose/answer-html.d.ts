import type { Block } from '../../lesson/markdown/block.js';
import type { Range, Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
/**
 * Returns the range of a one-line answer that is nothing but HTML or an entity, or undefined for
 * any other answer.
 */
export declare function htmlAnswer(source: Source, { children, line, endLine }: Block): Range | undefined;
export declare const answerHtml: Rule;
