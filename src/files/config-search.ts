/**
 * Finds config files that a user may expect to apply, but that are ignored because of their name or
 * place.
 */
import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_NAME } from '../curriculum/config.js';
import { joinPath, parentOf } from '../text/paths.js';
import type { Disk } from './disk.js';
import { repositoryTop } from './work-tree.js';

export interface UnusedConfig {
  /** The absolute path of the config file. */
  file: string;
  /** The reason, worded to complete the message "FILE is not in use: …". */
  reason: string;
}

const MISTAKEN_NAMES = ['compile-json.yaml', '.compile-json.yml', '.compile-json.yaml'];

/**
 * A broken symbolic link counts as existing, so that the attempt to read it reports the broken
 * link.
 */
const isThere = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/**
 * Returns `start` and its ancestors, up to the first folder that has a config or is the top of the
 * repository.
 */
function searchedFolders(start: string): string[] {
  const top = repositoryTop(start);
  const folders = [start];
  const isLast = (folder: string): boolean =>
    folder === top || folder === dirname(folder) || isThere(join(folder, CONFIG_NAME));
  while (!isLast(folders.at(-1)!)) folders.push(dirname(folders.at(-1)!));
  return folders;
}

/**
 * Returns the nearest folder that has a config, looking in `start` and then upwards within the
 * repository.
 */
export function configFolder(start: string): string | undefined {
  const last = searchedFolders(start).at(-1)!;
  return isThere(join(last, CONFIG_NAME)) ? last : undefined;
}

/**
 * Finds two kinds of config file that are not used: a config in a folder above the root, if the root
 * has none of its own, and a file with a slightly wrong name, such as compile-json.yaml, in `start` or
 * above.
 */
export function unusedConfigs(root: string, used: string, start = root): UnusedConfig[] {
  // A user who names a config explicitly needs no warning about other configs.
  if (used !== join(root, CONFIG_NAME)) return [];
  const misnamed = searchedFolders(start)
    .flatMap((folder) => MISTAKEN_NAMES.map((name) => join(folder, name)))
    .filter(isThere)
    .map((file) => ({ file, reason: `only the name ${CONFIG_NAME} is read` }));
  const above = configFolder(root);
  if (above === undefined || above === root) return misnamed;
  return [
    ...misnamed,
    { file: join(above, CONFIG_NAME), reason: 'it is in a folder above the root' },
  ];
}

/**
 * Finds the config files in each subfolder of the root that contains one of `paths`. A config in a
 * subfolder is not used.
 */
export function configsBelow(disk: Disk, paths: string[]): UnusedConfig[] {
  const folders = new Set<string>();
  for (const path of paths)
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  return [...folders]
    .map((folder) => joinPath(folder, CONFIG_NAME))
    .filter((path) => disk.entry(path))
    .map((path) => ({ file: join(disk.root, path), reason: 'it is in a subfolder of the root' }));
}
