import type { FrontMatter } from '../front-matter.js';
import type { Range, Source } from '../source.js';
import { type YamlLayout, type YamlPath, type YamlPlace } from './locate.js';
import { type YamlFault, type YamlMap } from './read.js';
/**
 * A block of YAML in a source file. The positions of its keys and values are computed only when
 * they are first needed.
 */
export declare class YamlBlock {
    readonly source: Source;
    readonly fences: FrontMatter;
    readonly text: string;
    /** The offset of `text` in the source. */
    readonly start: number;
    /** The parsed YAML, or an empty map if the YAML cannot be read. */
    readonly data: YamlMap;
    readonly fault: YamlFault | undefined;
    /**
     * Whether the fast reader in plain.ts could read the YAML. If so, the YAML has no anchor, no tag,
     * no comment after a value, and no number that parsing changes (such as 1.10).
     */
    readonly isPlain: boolean;
    private cachedLayout;
    constructor(source: Source, fences: FrontMatter);
    get layout(): YamlLayout;
    at(...path: YamlPath): YamlPlace;
    /**
     * Returns the range of the key at a path. A list item has no key, so the item's own range is
     * returned.
     */
    keyAt(...path: YamlPath): Range;
}
