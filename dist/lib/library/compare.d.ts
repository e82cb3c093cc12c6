import type { CurriculumChanges } from '../compile/changes-json.js';
import { type CompileCurriculumOptions, type CurriculumFiles } from './curriculum.js';
/** What differs for learners. Each version has the `compile-json.yml` among its files, unless `config` is given. */
export declare function compareCurricula(before: CurriculumFiles, after: CurriculumFiles, options?: Pick<CompileCurriculumOptions, 'config'>): CurriculumChanges;
