import { isCourse, isWorkout, manifestData, referencesIn } from '../lesson/manifest.js';
import { YamlBlock } from '../lesson/yaml/block.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import { hasJoinedSections } from '../rules/across-files/manifest-formatted.js';
import type { Known } from '../rules/support/known.js';
import { misspelling } from '../text/nearest.js';
import { inNfc } from '../text/paths.js';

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

export function manifestFacts(yaml: YamlBlock | undefined, { manifestKeys }: Known): ManifestFacts {
  const data = yaml && !yaml.fault ? manifestData(yaml) : undefined;
  if (!yaml || hasJoinedSections(yaml.source)) return { data };

  const listed = new Set<string>();
  const add = (name: unknown): void => {
    if (typeof name === 'string') listed.add(inNfc(name));
  };
  for (const { name } of referencesIn(yaml)) add(name);
  // Names under a misspelt key still count as listed. The misspelling is then reported once,
  // instead of every lesson being reported as unlisted.
  for (const key in yaml.data) {
    if (!manifestKeys.includes(key) && misspelling(key, manifestKeys))
      [yaml.data[key]].flat().forEach(add);
  }
  if (isWorkout(yaml.data)) return { data, lessons: listed };
  return isCourse(yaml.data) ? { data, workouts: listed } : { data };
}
