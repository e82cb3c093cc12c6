import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { buildAll, buildChanges } from '../curriculum/build.js';
import { configAmong } from '../curriculum/config.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { MemoryFiles } from '../curriculum/memory.js';
import { SKIP_REASONS } from '../curriculum/skip-reasons.js';
import { contentsOfBytes } from '../files/decode.js';
import { coreOptions } from '../files/disk-curriculum.js';
import { Disk } from '../files/disk.js';
import { changesBetween, GitFiles, stagedFiles } from '../files/git-files.js';
import { pathInside, realPathOfLink } from '../files/paths.js';
import { WorkTree } from '../files/work-tree.js';
import type { Arguments } from './arguments.js';
import type { Scope } from './scope.js';
import type { Setting } from './setting.js';
import { baseCommit } from './since.js';

/** Checks text that is not the disk's: what git has staged, and standard input. */

/** The staged changes, and what they break in other staged files. */
export function readStaged({ since }: Arguments, { options }: Setting): Scope {
  const { root } = options;
  const tree = new WorkTree(root);
  const staged = stagedFiles(root);
  const curriculum = new Curriculum(staged, coreOptions(options));
  // Before the first commit, all that is staged is new.
  const base =
    since === undefined
      ? tree.git(['rev-parse', '--verify', '--quiet', 'HEAD']).stdout.trim()
      : baseCommit(tree, since);
  if (!base) return { root, curriculum, build: buildAll(curriculum, staged.walk()), notes: [] };
  const before = new GitFiles(tree, base);
  const changes = changesBetween(before, staged, pathInside(root, options.config.file));
  return {
    root,
    curriculum,
    build: buildChanges(curriculum, changes),
    notes: [],
    staged: { before, changes },
  };
}

export async function readStandardInput(
  { stdinFilename: typed, operands }: Arguments,
  { options }: Setting,
): Promise<Scope> {
  if (operands.length > 0)
    throw new RunError('--stdin-filename names the one file to check, so it takes no paths.');
  const { root } = options;
  const path = pathInside(root, realPathOfLink(resolve(typed!)));
  if (!path)
    throw new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const contents = contentsOfBytes(await buffer(process.stdin));
  const files = new MemoryFiles(new Map([[path, contents]]), new Disk(root));
  // An editor may send the config too, whose mistakes end the run as they always do.
  if (join(root, path) === options.config.file) configAmong(files, path, options.config.file);

  const curriculum = new Curriculum(files, coreOptions({ ...options, chooses: undefined }));
  const skip = curriculum.whySkipped(path);
  return {
    root,
    curriculum,
    build: buildAll(curriculum, skip ? [] : [path]),
    notes: skip ? [`Skipped ${typed}: ${SKIP_REASONS[skip]}.`] : [],
  };
}
