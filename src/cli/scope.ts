import { buildAll, buildChanges, type Build } from '../curriculum/build.js';
import type { Changes } from '../curriculum/changes.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { GitFiles } from '../files/git-files.js';
import { pathInside } from '../files/paths.js';
import type { Arguments } from './arguments.js';
import { buildNotes, skipNotes } from './notes.js';
import type { Setting } from './setting.js';
import { changesSince } from './since.js';
import { withProgress } from './terminal.js';

export interface Scope {
  root: string;
  curriculum: Curriculum;
  build: Build;
  notes: string[];
  /** With `--staged`: the commit that the staged changes start from. */
  staged?: { before: GitFiles; changes: Changes };
}

export interface DiskScope extends Scope {
  curriculum: DiskCurriculum;
}

/** With no paths, an empty run means a wrong folder, unless the config ignores what is in it. */
function isWrongFolder({ disk, options }: DiskCurriculum, { operands }: Arguments): boolean {
  if (!options.chooses) return true;
  const files = disk.walk(pathInside(disk.root, process.cwd()));
  return (
    operands.length === 0 && !files.some((path) => isMarkdown(path) && options.config.ignores(path))
  );
}

/** Reads the files that the arguments choose, as they are on disk now. */
export function readScope(args: Arguments, { options, named }: Setting): DiskScope {
  const curriculum = new DiskCurriculum(options);
  const changes = args.since === undefined ? undefined : changesSince(args.since, curriculum);
  const build = withProgress((progress) =>
    typeof changes === 'object'
      ? buildChanges(curriculum, changes, progress)
      : buildAll(curriculum, curriculum.disk.walk(), progress),
  );
  if (typeof changes !== 'object' && build.files.length === 0 && isWrongFolder(curriculum, args)) {
    throw new RunError(
      `No lessons were found in ${args.root ?? '.'}. Name the curriculum's folder with --root.`,
    );
  }
  if (options.chooses) build.complete = false;
  const notes = [
    ...(typeof changes === 'string' ? [`--since: ${changes}, so everything is checked.`] : []),
    ...skipNotes(named, curriculum),
    ...buildNotes(curriculum, build, args.config !== undefined),
  ];
  return { root: options.root, curriculum, build, notes };
}
