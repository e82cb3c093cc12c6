import type { Format } from '../../compile/json.js';
import type { Build } from '../../curriculum/build.js';
import { DiskCurriculum } from '../disk-curriculum.js';

export interface Output {
  curriculum?: DiskCurriculum;
  build: Build;
  format: Format;
  /** Whether `_tree.json` is asked for. */
  tree: boolean;
  hasSource(source: string): boolean;
}

/** A build as a folder, a branch or an archive takes it. */
export const outputOf = (
  curriculum: DiskCurriculum,
  build: Build,
  format: Format,
  tree = false,
): Output => ({
  curriculum,
  build,
  format,
  tree,
  hasSource: (source) => curriculum.hasSource(source),
});
