/** Finding and rewriting single values in YAML that parses. */
import type { Edit, Source } from '../../lesson/source.js';
import type { YamlPath, YamlPlace } from '../../lesson/yaml/locate.js';
export declare const singleQuoted: (text: string) => string;
export declare const asYaml: (text: string) => string;
/** How a scalar is written: in quotes, as the block of text under `>` or `|`, or bare. */
export declare function styleOf(source: Source, { range }: YamlPlace): "'" | '"' | 'block' | 'plain';
/** Puts `value` in place of a scalar that reads `typed`, in the quotes that it has or needs. */
export declare function rewriteValue(source: Source, place: YamlPlace, typed: string, value: string): Edit[];
/** Changes the last `part` of a value as it stands in the file, and leaves its layout alone. */
export declare function rewritePart(source: Source, place: YamlPlace, part: string, text: string): Edit[];
/** Turns `key: value` into a list with that value, or these parts of it. */
export declare function rewriteAsList(source: Source, place: YamlPlace, items: string[]): Edit[];
export interface Scalar {
    path: YamlPath;
    place: YamlPlace;
}
/** The places that hold no others: scalars, and keys and items with no value. */
export declare function scalarsUnder(root: YamlPlace): Scalar[];
