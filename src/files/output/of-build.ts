import type { Format } from '../../compile/json.js';
import type { Build } from '../../curriculum/build.js';
import { DiskCurriculum } from '../disk-curriculum.js';

export interface Output {
  curriculum?: DiskCurriculum;
  build: Build;
  format: Format;
  /** Whether the user asked for `_tree.json`. */
  tree: boolean;
  hasSource(source: string): boolean;
}

/** Bundles a build with what is needed to write it to a folder, a branch or an archive. */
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
