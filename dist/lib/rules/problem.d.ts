import type { Edit } from '../lesson/source.js';
import type { FixElsewhere, Rule, Severity } from './rule.js';
/** Puts the lines of `insert` in place of `deleteCount` whole lines, from `line` on. Lines count from 1. */
export interface FixEdit {
    line: number;
    deleteCount: number;
    insert: string[];
}
export interface Fix {
    /**
     * True if the fix is the only thing that the author can have meant, and false if it is a best
     * guess.
     */
    safe: boolean;
    /**
     * The edits are sorted by line and never overlap. Their line numbers all refer to the text before
     * the fix.
     */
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
/**
 * A problem with extra fields for the command and the GitHub Action. The library does not return these
 * fields.
 */
export interface Diagnostic extends Problem {
    /**
     * Rebuilds the message with another number for `relatedLine`, for a version of the file in which
     * that line has moved.
     */
    messageFor?: (relatedLine: number) => string;
    fixElsewhere?: FixElsewhere;
    /**
     * Whether the change under review caused this problem. The action then annotates it even on a
     * line that the change did not touch.
     */
    isOfChange?: boolean;
    /** Whether the problem already existed before the change under review. */
    isOld?: boolean;
}
/**
 * Makes a problem without running a check, such as for a file that cannot be read. The problem points
 * at the start of the file unless a position is given.
 */
export declare function fileProblem(rule: Rule, message: string, line?: number, column?: number): Problem;
export declare function plainProblem(problem: Problem): Problem;
export declare const isError: ({ severity }: Problem) => boolean;
export declare const fixKindOf: ({ fix, fixElsewhere }: Diagnostic) => "safe" | "unsafe" | undefined;
export declare const toFix: (edits: Edit[], safe: boolean) => Fix;
export declare const editsOf: ({ edits }: Fix) => Edit[];
