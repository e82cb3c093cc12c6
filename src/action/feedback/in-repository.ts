import type { FileResult } from '../../curriculum/curriculum.js';
import { type Reported, reported } from '../../report/reported.js';
import type { Job } from '../job.js';

/** The problems of some files, with the paths that GitHub knows them by. */
export const inRepository = ({ checkout }: Job, files: FileResult[]): Reported[] =>
  reported(files, (path) => checkout.inRepository(path));
