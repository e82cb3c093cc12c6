export type Matcher = (path: string) => boolean;
/** Why a glob cannot name files under the root, if it cannot. */
export declare function patternFault(pattern: string): string | undefined;
export declare const bareGlob: (pattern: string) => string;
/**
 * Matches paths under the root against globs. A folder stands for all in it, `!` excludes, and the
 * last glob that matches decides. With only exclusions, or no globs, the rest is included.
 */
export declare function matcher(patterns: string[]): Matcher;
