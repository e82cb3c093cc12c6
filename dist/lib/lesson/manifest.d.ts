import type { YamlBlock } from './yaml/block.js';
import type { YamlPath } from './yaml/locate.js';
import { type YamlMap } from './yaml/read.js';
export declare const isWorkout: (data: YamlMap) => boolean;
export declare const isCourse: (data: YamlMap) => boolean;
export interface Reference {
    /** A `workout` lies in the course's folder, a `starting point` anywhere in the topic. */
    to: 'lesson' | 'workout' | 'course' | 'starting point';
    /** Absent where the value is a list or a map, and so names nothing. */
    name: string | undefined;
    path: YamlPath;
    /** Whether it stands alone where a list belongs. */
    lacksList: boolean;
}
/** Everything that a manifest names. */
export declare function referencesIn(yaml: YamlBlock): readonly Reference[];
/** A manifest's data, with its `color` and the names that were checked as they were typed. */
export declare function manifestData(yaml: YamlBlock): YamlMap;
