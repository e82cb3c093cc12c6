import type { Format } from '../../compile/json.js';
import type { Build } from '../../curriculum/build.js';
import { DiskCurriculum } from '../disk-curriculum.js';

export interface Output {
  curriculum?: DiskCurriculum;
  build: Build;
  format: Format;
  hasSource(source: string): boolean;
}

/** A build as a folder, a branch or an archive takes it. */
export const outputOf = (curriculum: DiskCurriculum, build: Build, format: Format): Output => ({
  curriculum,
  build,
  format,
  hasSource: (source) => curriculum.hasSource(source),
});
