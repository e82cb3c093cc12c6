/** What every safe fix must leave as it is, whatever its rule believes. */
import { Document } from '../../lesson/document.js';
import type { Edit } from '../../lesson/source.js';
/** Whether the edits keep every gap, answer, round and character of code, and make no two answers equal. */
export declare function keepsWhatWasTyped(written: Document, edits: Edit[], edited?: Document): boolean;
