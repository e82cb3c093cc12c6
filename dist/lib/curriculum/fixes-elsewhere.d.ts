import type { Diagnostic } from '../rules/problem.js';
/**
 * Some problems are fixed in a manifest and not in the file that has the problem. This applies
 * those fixes to the manifest's text, one after the other.
 */
export declare function applyFixesElsewhere(text: string, problems: Diagnostic[]): {
    text: string;
    fixed: Diagnostic[];
};
/** Takes the problems whose fix is in another file, and groups them by the path of that file. */
export declare function byFixedFile(problems: Diagnostic[]): Map<string, Diagnostic[]>;
