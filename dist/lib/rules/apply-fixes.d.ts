/** Applies a file's fixes and checks the file again, repeatedly, until no fixable problem is left. */
import { Document } from '../lesson/document.js';
import { type Edit } from '../lesson/source.js';
import type { Diagnostic } from './problem.js';
export interface FixedText {
    /** The fixed text, with its original byte-order mark and line endings. */
    text: string;
    /** The problems whose fixes were applied. Their line numbers refer to the text before any fix. */
    fixed: Diagnostic[];
    /**
     * False if fixable problems remained after `MOST_ROUNDS` rounds of fixing. `text` is then the original
     * text.
     */
    isSettled: boolean;
}
export interface ApplyFixesOptions {
    check: (document: Document) => Diagnostic[];
    /** Whether to apply unsafe fixes, which are best guesses, as well as safe ones. */
    unsafe: boolean;
}
/**
 * Applies line edits to a text, and keeps its byte-order mark and its line endings, even mixed
 * ones.
 */
export declare function editText(text: string, edits: Edit[]): string;
/**
 * Returns the problems to fix in each round. A round's line numbers refer to the text that the
 * earlier rounds produce. Returns undefined if fixes are still left after the last round.
 */
export declare function roundsOfFixes(document: Document, { check, unsafe }: ApplyFixesOptions): Diagnostic[][] | undefined;
/**
 * Applies all fixes to `text`, which `document` was parsed from. Fixing the result again changes
 * nothing.
 */
export declare function applyFixes(text: string, document: Document, options: ApplyFixesOptions): FixedText;
