import type { Edit } from '../lesson/source.js';
import type { Rule, Severity } from './rule.js';
/** Lines and columns count from 1, in UTF-16 code units. `endColumn` is exclusive. */
export interface Problem {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
    severity: Severity;
    rule: string;
    message: string;
}
/** A problem with what the command and the action need to act on it. */
export interface Diagnostic extends Problem {
    fix?: Edit[];
    target?: string;
}
/** A problem of a whole file, or of one spot in a file that could not be read. */
export declare function fileProblem(rule: Rule, message: string, line?: number, column?: number): Problem;
export declare function plainProblem(problem: Problem): Problem;
export declare const isError: ({ severity }: Problem) => boolean;
