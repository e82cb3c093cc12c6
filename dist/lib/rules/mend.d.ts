import { Document } from '../lesson/document.js';
import { type Edit } from '../lesson/source.js';
import { type Diagnostic } from './problem.js';
export interface Mended {
    /** With the byte-order mark and the line ends that it came with. */
    text: string;
    /** The problems whose fixes were applied. Their `line` counts in the text as it was given. */
    mended: Diagnostic[];
}
export interface MendOptions {
    check(document: Document): Diagnostic[];
    /** Whether to apply the fixes that are a best guess too. */
    unsafe: boolean;
}
/** Edits lines of a text whose byte-order mark and line ends, mixed or not, stay as they are. */
export declare function editText(text: string, edits: Edit[]): string;
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
export declare function compatible<P extends Diagnostic>(problems: P[]): P[];
/** Applies fixes to `text`, which `document` was read from, until none is left. */
export declare function mend(text: string, document: Document, options: MendOptions): Mended;
