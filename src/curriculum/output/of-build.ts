import type { Format } from '../../compile/json.js';
import type { Build } from '../build.js';
import type { Curriculum } from '../curriculum.js';
import type { Output } from './plan.js';

/** A build as a folder, a branch or an archive takes it. */
export const outputOf = (curriculum: Curriculum, build: Build, format: Format): Output => ({
  curriculum,
  build,
  format,
  hasSource: (source) => curriculum.hasSource(source),
});
