/** Works out the root, the config and the files to read, from the arguments and the working folder. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_NAME, configFrom, readConfig, type Config } from '../curriculum/config.js';
import { RunError } from '../curriculum/errors.js';
import { loadConfig } from '../files/config-file.js';
import type { DiskOptions } from '../files/disk-curriculum.js';
import { findRoot, type FoundRoot } from '../files/find-root.js';
import { GitRoot } from '../files/git-root.js';
import { isFolder, pathInside, realPath, realPathOfLink } from '../files/paths.js';
import { hasReader, type Arguments } from './arguments.js';
import { didYouMean, nearestPath } from './nearest-path.js';
import { choosePaths, type Named } from './paths.js';
import { withRulesOn } from './rule-names.js';

export const DEFAULT_OUT = 'compiled';

export interface Setting {
  options: DiskOptions;
  named: Named[];
  /** How the root was found, if a search chose a folder other than the working one. */
  foundBy: FoundRoot['by'] | undefined;
}

/**
 * Searches the parent folders for the curriculum's root. The `build` command never searches, because a
 * different root would change the paths of its output files.
 */
function rootAbove(
  { command, root, config, stdinFilename }: Arguments,
  start: string,
): FoundRoot | undefined {
  if (command === 'build' || root !== undefined || config !== undefined) return undefined;
  const found = findRoot(stdinFilename ? realPath(dirname(stdinFilename)) : start);
  return found?.root === start ? undefined : found;
}

function configOf({ config, staged, stdinFilename }: Arguments, root: string): Config {
  const file = config === undefined ? join(root, CONFIG_NAME) : resolve(config);
  // If standard input holds the config, the copy on disk is not loaded, so that a mistake in that copy
  // cannot stop the check.
  if (stdinFilename !== undefined && realPathOfLink(stdinFilename) === realPathOfLink(file))
    return readConfig(file, '');
  const inIndex = staged ? new GitRoot(root, '--staged').configAt(undefined, file) : undefined;
  if (inIndex) return configFrom(file, inIndex);
  if (inIndex === null && config === undefined) return readConfig(file, '');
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
  const root = above?.root ?? start;
  const workingFolder = pathInside(root, start) ?? '';
  const config = withRulesOn(configOf(args, root), args.rules);
  const { chooses, named } = choosePaths(args.operands, root, workingFolder, command === 'changes');
  const out = (command === 'build' && args.out) || join(above?.root ?? '.', DEFAULT_OUT);
  const needsNoJson = command === 'changes' || (command === 'check' && !hasReader(args));
  const format = command === 'build' ? args.format : needsNoJson ? undefined : 'structured';
  return {
    options: {
      root,
      config,
      chooses,
      outDir: realPath(out),
      format,
      workingFolder: above?.by === 'manifests' ? workingFolder : undefined,
    },
    named,
    foundBy: above?.by,
  };
}

/**
 * Reads the config again and resolves `--root` again. While the preview is served, the config may be
 * edited, and a root that is a symbolic link may be pointed elsewhere.
 */
export function reloaded(args: Arguments, setting: Setting): Setting {
  const root = args.root === undefined ? setting.options.root : realPath(args.root);
  return { ...setting, options: { ...setting.options, root, config: configOf(args, root) } };
}
