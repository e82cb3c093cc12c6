/** Helpers that find and rewrite single values in valid YAML. */
import type { Edit, Source } from '../../lesson/source.js';
import type { YamlPath, YamlPlace } from '../../lesson/yaml/locate.js';
export declare const singleQuoted: (text: string) => string;
export declare const asYaml: (text: string) => string;
/** How a scalar is written: in quotes, as the block of text under `>` or `|`, or bare. */
export declare function styleOf(source: Source, { range }: YamlPlace): "'" | '"' | 'block' | 'plain';
/**
 * Replaces the scalar at `place`, whose text is `typed`, with `value`. The scalar keeps its quotes,
 * or gets quotes if `value` needs them.
 */
export declare function rewriteValue(source: Source, place: YamlPlace, typed: string, value: string): Edit[];
/**
 * Replaces the last occurrence of `part` inside a value with `text`, and leaves the value's quotes
 * and line breaks alone.
 */
export declare function rewritePart(source: Source, place: YamlPlace, part: string, text: string): Edit[];
/** Rewrites `key: value` as the key with a list of `items` under it. */
export declare function rewriteAsList(source: Source, place: YamlPlace, items: string[]): Edit[];
export interface Scalar {
    path: YamlPath;
    place: YamlPlace;
}
/** Returns the leaves of the YAML: its scalars, and its keys and list items that have no value. */
export declare function scalarsUnder(root: YamlPlace): Scalar[];
