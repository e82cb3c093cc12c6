import type { Range } from '../source.js';
export type YamlPath = (string | number)[];
/** Where a value stands. A list or a map is marked by its first character. */
export interface YamlPlace {
    range: Range;
    /** A scalar's text, before YAML makes a number or a boolean of it. */
    typed?: string;
    key?: Range;
    children: Map<string, YamlPlace>;
}
export interface RepeatedKey {
    name: string;
    range: Range;
    first: Range;
}
export interface YamlLayout {
    root: YamlPlace;
    repeated: RepeatedKey[];
}
/** The places of all values, for text that parses. Offsets count from `base`. */
export declare function layOut(text: string, base: number): YamlLayout;
/** The place at `path`, or the nearest one above it where an alias or a merge hides the rest. */
export declare function placeAt(root: YamlPlace, path: YamlPath): YamlPlace;
