import type { Format } from '../compile/json.js';
import { Curriculum, type CurriculumOptions } from '../curriculum/curriculum.js';
import { Disk } from './disk.js';
import { pathInside } from './paths.js';
import { WorkTree } from './work-tree.js';

export interface DiskOptions extends Omit<CurriculumOptions, 'outFolder'> {
  /** The absolute path of the root, with symbolic links resolved. */
  root: string;
  /** The absolute path of the output folder. */
  outDir?: string;
  /** Options to put before each git subcommand, so that git can read this checkout. */
  gitFlags?: string[];
}

/**
 * Converts disk options to `Curriculum` options, so that the same root can also be read from git or
 * memory.
 */
export const coreOptions = <Options extends DiskOptions>(
  options: Options,
): Options & CurriculumOptions => ({
  ...options,
  outFolder: options.outDir && pathInside(options.root, options.outDir),
});

/**
 * A curriculum on disk. Use this class for work that needs the real folder: writing fixes, running
 * git and writing output.
 */
export class DiskCurriculum extends Curriculum {
  declare readonly options: DiskOptions & CurriculumOptions;
  readonly disk: Disk;
  readonly workTree: WorkTree;
  private unchosen: DiskCurriculum | undefined;

  constructor(options: DiskOptions) {
    const disk = new Disk(options.root, options.gitFlags);
    super(disk, coreOptions(options));
    this.disk = disk;
    this.workTree = disk.workTree;
  }

  /**
   * Returns this curriculum without the `chooses` filter, so that it covers every file, in the
   * given format.
   */
  whole(format: Format): DiskCurriculum {
    const { options } = this;
    if (!options.chooses && options.format === format) return this;
    if (this.unchosen?.options.format !== format)
      this.unchosen = new DiskCurriculum({ ...options, chooses: undefined, format });
    return this.unchosen;
  }
}
