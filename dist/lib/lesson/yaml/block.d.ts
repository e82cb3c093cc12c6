import type { FrontMatter } from '../front-matter.js';
import type { Range, Source } from '../source.js';
import { type YamlLayout, type YamlPath, type YamlPlace } from './locate.js';
import { type YamlFault, type YamlMap } from './read.js';
/** The YAML between two lines of a source. Places are worked out only when something asks for one. */
export declare class YamlBlock {
    readonly source: Source;
    readonly fences: FrontMatter;
    readonly text: string;
    /** The offset of `text` in the source. */
    readonly start: number;
    /** Empty after a fault. */
    readonly data: YamlMap;
    readonly fault: YamlFault | undefined;
    /** It has no anchor or tag, no comment after a value, and no number that reads otherwise than typed. */
    readonly isPlain: boolean;
    private cachedLayout;
    constructor(source: Source, fences: FrontMatter);
    get layout(): YamlLayout;
    at(...path: YamlPath): YamlPlace;
    /** Where the key at a path stands. An item of a list has none, so it gives its own range. */
    keyAt(...path: YamlPath): Range;
}
