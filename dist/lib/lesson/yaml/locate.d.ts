import type { Range } from '../source.js';
export type YamlPath = (string | number)[];
/** The position of a YAML value. For a list or a map, `range` covers only the first character. */
export interface YamlPlace {
    range: Range;
    /** A scalar's text as typed, before YAML converts it to a number or a boolean. */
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
/** Finds the position of every key and value in valid YAML. `base` is added to each offset. */
export declare function layOut(text: string, base: number): YamlLayout;
/**
 * Returns the position of the value at `path`. If that value is not written there, for example
 * because it comes from a YAML alias or a `<<` merge, returns the position of the nearest parent.
 */
export declare function placeAt(root: YamlPlace, path: YamlPath): YamlPlace;
