/** Finds the part of a typed answer that the author made up, and that the lesson never shows. */
import type { Document } from '../../lesson/document.js';
import type { FilledGap } from './filled-gaps.js';
export declare function untaughtWord(document: Document, gap: FilledGap): string | undefined;
