import { isCourse, isWorkout, manifestData, referencesIn } from '../lesson/manifest.js';
import { YamlBlock } from '../lesson/yaml/block.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import { hasJoinedSections } from '../rules/across-files/manifest-formatted.js';
import type { Known } from '../rules/support/known.js';
import { misspelling } from '../text/nearest.js';
import { inNfc } from '../text/paths.js';

/** What the files around a manifest need to know of it. */
export interface ManifestFacts {
  /** As the JSON has it, also where that has an error. Absent if it cannot be read. */
  data?: YamlMap;
  /** The names that a workout lists, in Unicode form NFC. */
  lessons?: Set<string>;
  /** Likewise for a course. */
  workouts?: Set<string>;
}

export function manifestFacts(yaml: YamlBlock | undefined, { manifestKeys }: Known): ManifestFacts {
  const data = yaml && !yaml.fault ? manifestData(yaml) : undefined;
  if (!yaml || hasJoinedSections(yaml.source)) return { data };

  const listed = new Set<string>();
  const add = (name: unknown): void => {
    if (typeof name === 'string') listed.add(inNfc(name));
  };
  for (const { name } of referencesIn(yaml)) add(name);
  // What a misspelt key lists is that key's problem, and not each lesson's.
  for (const key in yaml.data) {
    if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
      [yaml.data[key]].flat().forEach(add);
  }
  if (isWorkout(yaml.data)) return { data, lessons: listed };
  return isCourse(yaml.data) ? { data, workouts: listed } : { data };
}
