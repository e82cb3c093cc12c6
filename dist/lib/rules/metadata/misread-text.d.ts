/**
 * Finds values that were meant as text, but that YAML reads as a map, a list, a number or a
 * boolean.
 */
import { Document } from '../../lesson/document.js';
import type { Context } from '../rule.js';
export declare function reportMisreadTexts(document: Document, context: Context): void;
