/** Checks standard input, as if it were saved under a name. */

import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { buildAll } from '../curriculum/build.js';
import { configAmong } from '../curriculum/config.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { MemoryFiles } from '../curriculum/memory.js';
import { SKIP_REASONS } from '../curriculum/skip-reasons.js';
import { contentsOfBytes } from '../files/decode.js';
import { coreOptions } from '../files/disk-curriculum.js';
import { Disk } from '../files/disk.js';
import { pathInside, realPathOfLink } from '../files/paths.js';
import type { Arguments } from './arguments.js';
import type { Selection } from './selection.js';
import type { Setting } from './setting.js';

export async function readStandardInput(
  { stdinFilename: typed, operands }: Arguments,
  { options }: Setting,
): Promise<Selection> {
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
    comparisons: [],
    notes: skip ? [`Skipped ${typed}: ${SKIP_REASONS[skip]}.`] : [],
  };
}
