import type { Edit } from '../lesson/source.js';
import type { Rule, Severity } from './rule.js';
/** Puts the lines of `insert` in place of `deleteCount` whole lines, from `line` on. Lines count from 1. */
export interface FixEdit {
    line: number;
    deleteCount: number;
    insert: string[];
}
export interface Fix {
    /** Whether the author can have meant nothing else. Otherwise the fix is a best guess. */
    safe: boolean;
    /** In the order of their lines, which all count in the text as it was checked. None overlap. */
    edits: FixEdit[];
}
/** Lines and columns count from 1, in UTF-16 code units. `endColumn` is exclusive. */
export interface Problem {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
    severity: Severity;
    rule: string;
    message: string;
    /** The other line that the message names, such as the first of two duplicates. */
    relatedLine?: number;
    fix?: Fix;
}
/** A problem with what the command and the action need to act on it. */
export interface Diagnostic extends Problem {
    /** With `relatedLine`: the message for a text in which that line has another number. */
    messageFor?: (relatedLine: number) => string;
    target?: string;
    /** It stands where lines were deleted, so it belongs to a change that has not touched its line. */
    isOfDeletion?: boolean;
    /** The version that a change starts from had it too. */
    isOld?: boolean;
}
/** A problem of a whole file, or of one spot in a file that could not be read. */
export declare function fileProblem(rule: Rule, message: string, line?: number, column?: number): Problem;
export declare function plainProblem(problem: Problem): Problem;
export declare const isError: ({ severity }: Problem) => boolean;
export declare const toFix: (edits: Edit[], safe: boolean) => Fix;
export declare const editsOf: ({ edits }: Fix) => Edit[];
