import { YamlBlock } from '../lesson/yaml/block.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import type { Known } from '../rules/support/known.js';
/** The facts about a manifest that are needed to check the files around it. */
export interface ManifestFacts {
    /**
     * The manifest's data, even if the manifest has errors. It is missing if the YAML cannot be read.
     */
    data?: YamlMap;
    /** The names that a workout lists, in Unicode form NFC. */
    lessons?: Set<string>;
    /** The names of the workouts that a course lists, in Unicode form NFC. */
    workouts?: Set<string>;
}
export declare function manifestFacts(yaml: YamlBlock | undefined, { manifestKeys }: Known): ManifestFacts;
