/** From the arguments and the working folder to the root, the config and the files to read. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Config } from '../curriculum/config.js';
import { RunError } from '../curriculum/errors.js';
import { isHidden } from '../curriculum/paths.js';
import { loadConfig } from '../files/config-file.js';
import { configFolder } from '../files/config-search.js';
import type { DiskOptions } from '../files/disk-curriculum.js';
import { isFolder, realPath, relativePath } from '../files/paths.js';
import type { Arguments } from './arguments.js';
import { didYouMean, nearestPath } from './nearest-path.js';
import { choosePaths, type Named } from './paths.js';

export const DEFAULT_OUT = 'compiled';

export interface Setting {
  options: DiskOptions;
  named: Named[];
  /** Whether the root is a folder above the working one, found by its config. */
  isFoundAbove: boolean;
}

/** A build's paths come from its root, so only what writes no JSON looks for one. */
function rootAbove({ command, root, config }: Arguments, start: string): string | undefined {
  if (command === 'build' || root !== undefined || config !== undefined) return undefined;
  const found = configFolder(start);
  // From there, nothing in a dot folder would be read.
  return found === undefined || found === start || isHidden(relativePath(found, start))
    ? undefined
    : found;
}

export function configOf({ config }: Arguments, root: string): Config {
  const meant = config !== undefined && !existsSync(config) && nearestPath(config);
  if (meant) throw new RunError(`The config file ${config} does not exist.${didYouMean(meant)}`);
  return loadConfig(root, config && resolve(config));
}

export function settingOf(args: Arguments): Setting {
  const { command, root: typed = '.' } = args;
  if (!isFolder(typed))
    throw new RunError(`The root ${typed} is not a folder.${didYouMean(nearestPath(typed))}`);
  const start = realPath(typed);
  const above = rootAbove(args, start);
  const root = above ?? start;
  const config = configOf(args, root);
  const { chooses, named } = choosePaths(args.operands, root, relativePath(root, start));
  const out = (command === 'build' && args.out) || join(above ?? '.', DEFAULT_OUT);
  const format =
    command === 'build' ? args.format : command === 'preview' ? 'structured' : undefined;
  return {
    options: { root, config, chooses, outDir: realPath(out), format },
    named,
    isFoundAbove: above !== undefined,
  };
}
