/** Whether two values are the same to a learner, however each is typed. */
import { type YamlMap } from '../lesson/yaml/map.js';
export declare const isSameList: <T>(a: readonly T[], b: readonly T[]) => boolean;
export declare const differingKeys: (before: YamlMap, after: YamlMap) => string[];
/**
 * Writes the values of `keys` as lines of text, for both versions. If the old and the new value would read
 * the same, such as `1` and `"1"`, both are written as JSON.
 */
export declare function valueTexts(before: YamlMap, after: YamlMap, keys: string[]): {
    before: string;
    after: string;
};
