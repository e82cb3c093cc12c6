/** Which of its children a manifest leads to, and in what order. */
import type { TreeNode } from '../../compile/tree-json.js';
import { type ManifestAt } from '../../lesson/course-order.js';
import { type YamlMap } from '../../lesson/yaml/map.js';
export interface Listed extends Pick<TreeNode, 'kind' | 'section' | 'role'> {
    name: string;
}
export declare const kindOfManifest: (data: YamlMap) => "workout" | "course" | "topic";
export declare const lessonsListed: (data: YamlMap) => Listed[];
export declare function workoutsListed({ sections }: YamlMap): Listed[];
/** `folders` are the topic's own, by name. A `next` may lead through another topic and back. */
export declare function coursesListed(topic: string, folders: string[], manifestAt: ManifestAt): Listed[];
