/** Config files outside the root's own place, which a user may well expect to count. */
import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_NAME } from '../curriculum/config.js';
import { joinPath, parentOf } from '../text/paths.js';
import type { Disk } from './disk.js';
import { repositoryTop } from './work-tree.js';

export interface UnusedConfig {
  /** Absolute. */
  file: string;
  /** Follows "… is not in use:". */
  reason: string;
}

const MISTAKEN_NAMES = ['compile-json.yaml', '.compile-json.yml', '.compile-json.yaml'];

/** A link that leads nowhere is there too, so that reading it says what is wrong. */
const isThere = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** `start` and the folders above it, up to the first with a config or the repository's top. */
function searchedFolders(start: string): string[] {
  const top = repositoryTop(start);
  const folders = [start];
  const isLast = (folder: string): boolean =>
    folder === top || folder === dirname(folder) || isThere(join(folder, CONFIG_NAME));
  while (!isLast(folders.at(-1)!)) folders.push(dirname(folders.at(-1)!));
  return folders;
}

/** The nearest folder with a config: `start`, or one above it in its repository. */
export function configFolder(start: string): string | undefined {
  const last = searchedFolders(start).at(-1)!;
  return isThere(join(last, CONFIG_NAME)) ? last : undefined;
}

/** The config above a root that has none, and any under a wrong name from `start` up. */
export function unusedConfigs(root: string, used: string, start = root): UnusedConfig[] {
  // Whoever names a config has made the choice.
  if (used !== join(root, CONFIG_NAME)) return [];
  const misnamed = searchedFolders(start)
    .flatMap((folder) => MISTAKEN_NAMES.map((name) => join(folder, name)))
    .filter(isThere)
    .map((file) => ({ file, reason: `only the name ${CONFIG_NAME} is read` }));
  const above = configFolder(root);
  if (above === undefined || above === root) return misnamed;
  return [...misnamed, { file: join(above, CONFIG_NAME), reason: 'it lies above the root' }];
}

/** The configs between the root and any of `paths`. */
export function configsBelow(disk: Disk, paths: string[]): UnusedConfig[] {
  const folders = new Set<string>();
  for (const path of paths)
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  return [...folders]
    .map((folder) => joinPath(folder, CONFIG_NAME))
    .filter((path) => disk.entry(path))
    .map((path) => ({ file: join(disk.root, path), reason: 'it lies below the root' }));
}
