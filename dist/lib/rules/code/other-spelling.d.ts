/** Finds another way to type an answer that gives the same code. */
import type { FilledGap } from './filled-gaps.js';
export declare function withOtherQuotes({ answer, language, within }: FilledGap): string | undefined;
export declare function withOtherSpacing(gap: FilledGap): string | undefined;
