/**
 * Checks that a safe fix loses nothing that the author typed. These checks apply to every rule, so
 * a bug in one rule cannot make a harmful fix count as safe.
 */
import { Document } from '../../lesson/document.js';
import type { Edit } from '../../lesson/source.js';
/**
 * Whether the edits keep every gap, answer, leading sign, game round and character of code, and
 * make no two answers equal.
 */
export declare function keepsWhatWasTyped(written: Document, edits: Edit[]): boolean;
