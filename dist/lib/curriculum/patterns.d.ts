export type Matcher = (path: string) => boolean;
/** Returns the reason why a glob is invalid, or `undefined` if the glob is valid. */
export declare function patternFault(pattern: string): string | undefined;
export declare const bareGlob: (pattern: string) => string;
/**
 * Matches paths under the root against globs. A folder matches everything inside it, `!` excludes,
 * and the last matching glob decides. If no glob includes anything, every path that is not excluded
 * matches.
 */
export declare function matcher(patterns: string[]): Matcher;
