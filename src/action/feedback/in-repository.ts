import type { FileResult } from '../../curriculum/curriculum.js';
import { type Reported, reported } from '../../report/reported.js';
import type { Job } from '../job.js';

/** Lists the problems of `files`, with paths that start at the repository's top, as GitHub expects. */
export const inRepository = ({ checkout }: Job, files: FileResult[]): Reported[] =>
  reported(files, (path) => checkout.inRepository(path));
