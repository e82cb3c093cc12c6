/** No fix is offered until it has been applied in memory, and the file has been read again. */
import { Document } from '../../lesson/document.js';
import { Source, type Edit } from '../../lesson/source.js';
import type { Checked } from '../checker.js';
import { type Diagnostic } from '../problem.js';
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
export declare function compatible<P extends Diagnostic>(problems: P[]): P[];
export declare const editsOfAll: (problems: Diagnostic[]) => Edit[];
/**
 * Whether the fixes of `fixed` have ended those problems, and made no other. Problems are told apart
 * by rule and line, and all the lines that the fixes edit count as one, since text may move there.
 */
export declare function isImproved(source: Source, before: Pick<Checked, 'problems' | 'isCutShort'>, fixed: Diagnostic[], after: Diagnostic[]): boolean;
/** The problems, without the fixes that fail, and with those that may lose something marked unsafe. */
export declare function withTriedFixes(document: Document, checked: Checked, recheck: (fixed: Document) => Diagnostic[]): Diagnostic[];
