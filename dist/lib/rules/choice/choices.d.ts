import type { Choice } from '../../lesson/choice.js';
import { Document } from '../../lesson/document.js';
import type { Context } from '../rule.js';
/** The questions of a lesson, and the rounds of its game that have answers. */
export declare const choicesOf: (document: Document, context: Context) => Choice[];
