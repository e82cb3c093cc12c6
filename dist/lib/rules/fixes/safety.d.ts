/**
 * Checks that a safe fix loses nothing that the author typed. These checks apply to every rule, so
 * a bug in one rule cannot make a harmful fix count as safe.
 */
import { Document } from '../../lesson/document.js';
import type { Edit } from '../../lesson/source.js';
/**
 * Whether the edits keep every gap, every answer (including a leading sign, as in `-1`), every round of a
 * game and every character of code. The edits must also not make two answers equal.
 */
export declare function keepsWhatWasTyped(written: Document, edits: Edit[]): boolean;
