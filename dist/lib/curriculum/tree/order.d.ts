/** Works out which children a manifest lists, and in what order. */
import type { TreeNode } from '../../compile/tree-json.js';
import { type ManifestAt } from '../../lesson/course-order.js';
import { type YamlMap } from '../../lesson/yaml/map.js';
export interface Listed extends Pick<TreeNode, 'kind' | 'section' | 'role'> {
    name: string;
}
export declare const kindOfManifest: (data: YamlMap) => "workout" | "course" | "topic";
export declare const lessonsListed: (data: YamlMap) => Listed[];
export declare function workoutsListed({ sections }: YamlMap): Listed[];
/**
 * Returns a topic's courses in the learner's order. `folders` holds the paths of the topic's
 * subfolders, sorted by name.
 */
export declare const coursesListed: (topic: string, folders: string[], manifestAt: ManifestAt) => Listed[];
