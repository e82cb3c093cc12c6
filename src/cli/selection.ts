import { buildAll } from '../curriculum/build.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { pathInside } from '../files/paths.js';
import type { Arguments } from './arguments.js';
import type { Checked } from './change.js';
import { buildNotes, skipNotes } from './notes.js';
import type { Setting } from './setting.js';
import { withProgress } from './terminal.js';

/** The files that one run of the command has read. */
export interface Selection extends Checked {
  root: string;
  curriculum: Curriculum;
}

export interface DiskSelection extends Selection {
  curriculum: DiskCurriculum;
}

/**
 * When no lessons were found, decides whether the command ran in the wrong folder. The folder is not
 * wrong if the user named paths, or is working in a subfolder with Markdown files that the config
 * ignores.
 */
function isWrongFolder({ disk, options }: DiskCurriculum, { operands }: Arguments): boolean {
  if (!options.chooses) return true;
  const files = disk.walk(pathInside(disk.root, process.cwd()));
  return (
    operands.length === 0 && !files.some((path) => isMarkdown(path) && options.config.ignores(path))
  );
}

/** Reads the files that the arguments choose, as they are on disk now. */
export async function readSelection(
  args: Arguments,
  { options, named }: Setting,
): Promise<DiskSelection> {
  const curriculum = new DiskCurriculum(options);
  const { build, notes, comparisons } =
    args.since === undefined
      ? {
          build: withProgress((progress) => buildAll(curriculum, curriculum.disk.walk(), progress)),
          notes: [],
          comparisons: [],
        }
      : (await import('./change.js')).readChangeSince(args, curriculum);
  if (build.complete && build.files.length === 0 && isWrongFolder(curriculum, args)) {
    throw new RunError(
      `No lessons were found in ${args.root ?? '.'}. Name the curriculum's folder with --root.`,
    );
  }
  if (options.chooses) build.complete = false;
  const skipped = skipNotes(named, curriculum);
  const others = buildNotes(curriculum, build, args.config !== undefined);
  return {
    root: options.root,
    curriculum,
    build,
    comparisons,
    notes: [...notes, ...skipped, ...others],
  };
}
