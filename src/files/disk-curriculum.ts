import type { Format } from '../compile/json.js';
import { Curriculum, type CurriculumOptions } from '../curriculum/curriculum.js';
import { Disk } from './disk.js';
import { pathInside } from './paths.js';
import { WorkTree } from './work-tree.js';

export interface DiskOptions extends Omit<CurriculumOptions, 'outFolder'> {
  /** Absolute, with no symbolic link in it. */
  root: string;
  /** Absolute. */
  outDir?: string;
  /** What git needs before its command to read this checkout. */
  gitFlags?: string[];
}

/** The options for any source of files that stands for the same root. */
export const coreOptions = <Options extends DiskOptions>(
  options: Options,
): Options & CurriculumOptions => ({
  ...options,
  outFolder: options.outDir && pathInside(options.root, options.outDir),
});

/** A curriculum in a folder, for the work that needs the folder itself: fixes, git and the output. */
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

  /** The same root with nothing left unchosen. */
  whole(format: Format): DiskCurriculum {
    const { options } = this;
    if (!options.chooses && options.format === format) return this;
    if (this.unchosen?.options.format !== format)
      this.unchosen = new DiskCurriculum({ ...options, chooses: undefined, format });
    return this.unchosen;
  }
}
