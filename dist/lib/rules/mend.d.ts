/** Applies fixes until none is left. */
import { Document } from '../lesson/document.js';
import { type Edit } from '../lesson/source.js';
import type { Diagnostic } from './problem.js';
export interface Mended {
    /** With the byte-order mark and the line ends that it came with. */
    text: string;
    /** The problems whose fixes were applied. Their `line` counts in the text as it was given. */
    mended: Diagnostic[];
    /** False where the fixes came to no end, and so the text is left as it was. */
    isSettled: boolean;
}
export interface MendOptions {
    check: (document: Document) => Diagnostic[];
    /** Whether to apply the fixes that are a best guess too. */
    unsafe: boolean;
}
/** Edits lines of a text whose byte-order mark and line ends, mixed or not, stay as they are. */
export declare function editText(text: string, edits: Edit[]): string;
/**
 * The problems to fix in each round, with lines that count in the text which the rounds before have
 * made. It is `undefined` where the fixes would come to no end.
 */
export declare function roundsOfFixes(document: Document, { check, unsafe }: MendOptions): Diagnostic[][] | undefined;
/** Fixes `text`, which `document` was read from. A second run changes nothing. */
export declare function mend(text: string, document: Document, options: MendOptions): Mended;
