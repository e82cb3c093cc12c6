import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_NAME, readConfig } from '../curriculum/config.js';
import { RunError } from '../curriculum/errors.js';
import { isHidden } from '../curriculum/paths.js';
import { kindOfManifest } from '../curriculum/tree/order.js';
import type { YamlMap } from '../lesson/yaml/map.js';
import { configFolder } from './config-search.js';
import { DiskCurriculum } from './disk-curriculum.js';
import { Disk } from './disk.js';
import { relativePath } from './paths.js';
import { repositoryTop } from './work-tree.js';

/** Finds the root of the curriculum that a folder lies in. */

export interface FoundRoot {
  root: string;
  by: 'config' | 'manifests';
}

function manifestIn(folder: string): YamlMap | undefined {
  try {
    const options = { root: folder, config: readConfig(CONFIG_NAME, '') };
    const curriculum = new DiskCurriculum(options);
    return curriculum.hasManifest('') ? (curriculum.manifestAt('') ?? {}) : undefined;
  } catch (error) {
    // A folder that cannot be listed is treated as outside the curriculum.
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

/**
 * Finds the root by going up from `start` as long as each folder has a manifest. If the highest
 * such folder is a topic, the root may be the folder above it.
 */
function byManifests(start: string): string | undefined {
  const top = repositoryTop(start);
  const above = (folder: string): string | undefined =>
    folder === top || dirname(folder) === folder ? undefined : dirname(folder);
  // The search goes on even if `start` has no manifest, because that manifest may be deleted or not
  // written yet.
  let highest = manifestIn(start) ? start : undefined;
  for (let folder = above(start); folder && manifestIn(folder); folder = above(folder))
    highest = folder;

  const parent =
    highest && kindOfManifest(manifestIn(highest)!) === 'topic' ? above(highest) : undefined;
  // Outside a repository, the folder above a topic could be anything, such as a home folder. So there,
  // that folder counts as the root only if it also holds a glossary or another folder with a manifest.
  const isTopic = (name: string): boolean =>
    join(parent!, name) !== highest &&
    existsSync(join(parent!, name, 'README.md')) &&
    manifestIn(join(parent!, name)) !== undefined;
  const holdsTopics =
    parent &&
    (top !== undefined ||
      [...new Disk(parent).list('').folders].some((name) => name === 'glossary' || isTopic(name)));
  return holdsTopics ? parent : highest;
}

/**
 * Returns the nearest folder with a config, at or above `start`. If there is no config, the root is
 * found from the manifests.
 */
export function findRoot(start: string): FoundRoot | undefined {
  const configured = configFolder(start);
  const root = configured ?? byManifests(start);
  // If `start` is inside a dot folder or node_modules, this root is rejected, because a run from it
  // would skip `start`.
  if (root === undefined || isHidden(relativePath(root, start))) return undefined;
  return { root, by: configured ? 'config' : 'manifests' };
}
