import type { Block } from '../../lesson/markdown/block.js';
import type { Range, Source } from '../../lesson/source.js';
import { type Rule } from '../rule.js';
/** Where a one-line answer stands, if it is nothing but HTML or an entity. */
export declare function htmlAnswer(source: Source, { children, line, endLine }: Block): Range | undefined;
export declare const answerHtml: Rule;
