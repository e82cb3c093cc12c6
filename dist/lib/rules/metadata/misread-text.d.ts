/** Text that YAML reads as something else, at any depth. */
import { Document } from '../../lesson/document.js';
import type { Context } from '../rule.js';
export declare function reportMisreadTexts(document: Document, context: Context): void;
