import type { YamlBlock } from '../../lesson/yaml/block.js';
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { YamlMap } from '../../lesson/yaml/read.js';
import type { Context, Rule } from '../rule.js';
export declare const MISSPELT_KEY_FIX = "Types the nearest known key, unless that is set too. A key of your own may be meant.";
/** The known key that an unknown one was most likely meant as. */
export declare const keyMeant: (key: string, known: string[]) => string | undefined;
/** Checks the keys of `map`, which stands at `path`. */
export declare function reportMisspeltKeys(yaml: YamlBlock, known: string[], context: Context, path?: YamlPath, map?: YamlMap): void;
/** Reports unknown keys of `map`, with a correction where a known key is near. */
export declare function reportUnknownKeys(yaml: YamlBlock, known: string[], context: Context, path: YamlPath, map: YamlMap, advice: (key: string) => string): void;
/** Whether a map has a key, or a misspelling of it that is reported as such. */
export declare const hasKeyLike: (map: YamlMap, key: string, known: string[]) => boolean;
export declare const metadataKey: Rule;
