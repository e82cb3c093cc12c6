import type { Source } from './source.js';
/** The lines of the two `---` around the YAML. */
export interface FrontMatter {
    open: number;
    close: number;
}
export declare const isFrontMatterFence: (line: string) => boolean;
/** The first `---` line below `line`, or the number of lines if there is none. */
export declare function nextFence(source: Source, line: number): number;
export declare function findFrontMatter(source: Source): FrontMatter | undefined;
/** A manifest is YAML throughout, so both of its `---` lines are optional, and comments may come first. */
export declare function findManifestData(source: Source): FrontMatter;
export declare const startsWithYamlKey: (line: string) => boolean;
