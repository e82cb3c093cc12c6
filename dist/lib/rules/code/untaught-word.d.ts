/**
 * For an answer that learners must type, finds a word that the author made up and the lesson never shows.
 */
import type { Document } from '../../lesson/document.js';
import type { FilledGap } from './filled-gaps.js';
export declare function untaughtWord(document: Document, gap: FilledGap): string | undefined;
