import type { YamlBlock } from './yaml/block.js';
import type { YamlPath } from './yaml/locate.js';
import { type YamlMap } from './yaml/read.js';
export interface Reference {
    /** A `workout` lies in the course's folder, a `starting point` anywhere in the topic. */
    to: 'lesson' | 'workout' | 'course' | 'starting point';
    /** Absent where the value is a list or a map, and so names nothing. */
    name: string | undefined;
    path: YamlPath;
}
/** Everything that a manifest names. */
export declare function referencesIn(yaml: YamlBlock): Reference[];
/** A manifest's data, with `color` as typed: YAML reads `000000` as 0, and `#fff` as a comment. */
export declare function manifestData({ data, text }: YamlBlock): YamlMap;
