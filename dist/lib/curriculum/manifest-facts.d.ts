import { YamlBlock } from '../lesson/yaml/block.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import type { Known } from '../rules/support/known.js';
/** What the files around a manifest need to know of it. */
export interface ManifestFacts {
    /** As the JSON has it, also where that has an error. Absent if it cannot be read. */
    data?: YamlMap;
    /** The names that a workout lists, composed. */
    lessons?: Set<string>;
    /** Likewise for a course. */
    workouts?: Set<string>;
}
export declare function manifestFacts(yaml: YamlBlock | undefined, { manifestKeys }: Known): ManifestFacts;
