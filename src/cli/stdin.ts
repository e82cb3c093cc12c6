/** Checks standard input as if it were saved at the path that `--stdin-filename` names. */

import { buffer } from 'node:stream/consumers';
import { buildAll } from '../curriculum/build.js';
import { configFrom } from '../curriculum/config.js';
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
  const { root, config } = options;
  const file = realPathOfLink(typed!);
  const path = pathInside(root, file);
  const isConfig = file === realPathOfLink(config.file);
  if (!path && !isConfig)
    throw new RunError(`${typed} lies outside the root. Name the curriculum's folder with --root.`);
  const contents = contentsOfBytes(await buffer(process.stdin));
  // An editor may also send the config file on standard input. If the config has a mistake, this call
  // throws, and the mistake is reported as usual.
  if (isConfig) configFrom(config.file, contents);

  const files = new MemoryFiles(new Map(path ? [[path, contents]] : []), new Disk(root));
  const curriculum = new Curriculum(files, coreOptions({ ...options, chooses: undefined }));
  const skip = isConfig ? undefined : curriculum.whySkipped(path!);
  return {
    root,
    curriculum,
    build: buildAll(curriculum, skip || isConfig ? [] : [path!]),
    comparisons: [],
    notes: skip ? [`Skipped ${typed}: ${SKIP_REASONS[skip]}.`] : [],
  };
}
