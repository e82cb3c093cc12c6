import type { Source } from './source.js';
/** The line numbers of the two `---` lines around the YAML. */
export interface FrontMatter {
    open: number;
    close: number;
}
export declare const isFrontMatterFence: (line: string) => boolean;
/** The first `---` line below `line`, or the number of lines if there is none. */
export declare function nextFence(source: Source, line: number): number;
export declare function findFrontMatter(source: Source): FrontMatter | undefined;
/**
 * Finds the YAML of a manifest. The whole file is YAML, so both `---` lines are optional, and `#`
 * comments may come before the first.
 */
export declare function findManifestData(source: Source): FrontMatter;
export declare const startsWithYamlKey: (line: string) => boolean;
