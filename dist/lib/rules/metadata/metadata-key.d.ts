import type { YamlBlock } from '../../lesson/yaml/block.js';
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { YamlMap } from '../../lesson/yaml/read.js';
import type { Context, Rule } from '../rule.js';
export declare const MISSPELT_KEY_FIX = "Types the nearest known key, unless the file has that key already. The author may have meant a key of their own.";
/** The known key that an unknown one was most likely meant as. */
export declare const keyMeant: (key: string, known: string[]) => string | undefined;
/**
 * Reports the keys of `map` that look like a misspelt known key. `path` is where `map` stands in
 * the YAML.
 */
export declare function reportMisspeltKeys(yaml: YamlBlock, known: string[], context: Context, path?: YamlPath, map?: YamlMap): void;
/** Reports unknown keys of `map`, with a correction where a known key is near. */
export declare function reportUnknownKeys(yaml: YamlBlock, known: string[], context: Context, path: YamlPath, map: YamlMap, advice: (key: string) => string): void;
/**
 * Whether the map has `key`, or a misspelling of `key`. A misspelling is reported separately, so the
 * key must not also be reported as missing.
 */
export declare const hasKeyLike: (map: YamlMap, key: string, known: string[]) => boolean;
export declare const metadataKey: Rule;
