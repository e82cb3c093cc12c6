/** Works out which children a manifest lists, and in what order. */

import type { TreeNode } from '../../compile/tree-json.js';
import { coursesReached, type ManifestAt } from '../../lesson/course-order.js';
import { isCourse } from '../../lesson/manifest.js';
import { asList, isMap, type YamlMap } from '../../lesson/yaml/map.js';
import { nameOf, parentOf } from '../../text/paths.js';

export interface Listed extends Pick<TreeNode, 'kind' | 'section' | 'role'> {
  name: string;
}

const ROLES = { insights: 'insight', exercises: 'exercise', game: 'game' } as const;

const namesIn = (value: unknown): string[] =>
  asList(value).filter((name) => typeof name === 'string');

export const kindOfManifest = (data: YamlMap): 'workout' | 'course' | 'topic' =>
  isCourse(data) ? 'course' : Object.keys(ROLES).some((key) => key in data) ? 'workout' : 'topic';

export const lessonsListed = (data: YamlMap): Listed[] =>
  Object.entries(ROLES).flatMap(([key, role]) =>
    namesIn(data[key]).map((name) => ({ kind: 'lesson' as const, name, role })),
  );

export function workoutsListed({ sections }: YamlMap): Listed[] {
  if (!isMap(sections)) return namesIn(sections).map((name) => ({ kind: 'workout', name }));
  const numberOf = (key: string): number =>
    Number.isNaN(Number(key)) ? Number.MAX_VALUE : Number(key);
  return Object.keys(sections)
    .sort((a, b) => numberOf(a) - numberOf(b))
    .flatMap((section) =>
      namesIn(sections[section]).map((name) => ({ kind: 'workout' as const, name, section })),
    );
}

/**
 * Returns a topic's courses in the learner's order. `folders` holds the paths of the topic's
 * subfolders, sorted by name.
 */
export const coursesListed = (topic: string, folders: string[], manifestAt: ManifestAt): Listed[] =>
  coursesReached(folders, manifestAt)
    .filter((folder) => parentOf(folder) === topic && (topic !== '' || folders.includes(folder)))
    .map((folder) => ({ kind: 'course', name: nameOf(folder) }));
