import type { YamlBlock } from './yaml/block.js';
import type { YamlPath } from './yaml/locate.js';
import { type YamlMap } from './yaml/read.js';
export declare const isWorkout: (data: YamlMap) => boolean;
export declare const isCourse: (data: YamlMap) => boolean;
export interface Reference {
    /**
     * What the name refers to. A `workout` is in the course's own folder, while a `starting point` is
     * a workout anywhere in the topic.
     */
    to: 'lesson' | 'workout' | 'course' | 'starting point';
    /** The name, or `undefined` if the author wrote a list or a map in place of a name. */
    name: string | undefined;
    path: YamlPath;
    /** Whether the author wrote a single value where a list is expected. */
    lacksList: boolean;
}
/** Returns every lesson, workout and course that a manifest refers to. */
export declare function referencesIn(yaml: YamlBlock): readonly Reference[];
/**
 * Returns a manifest's data for the JSON. The `color` and the names of lessons, workouts and
 * courses are kept as typed, even if YAML reads them as numbers.
 */
export declare function manifestData(yaml: YamlBlock): YamlMap;
