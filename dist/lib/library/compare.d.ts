import type { CurriculumChanges } from '../compile/changes-json.js';
import { type CompileCurriculumOptions, type CurriculumFiles } from './curriculum.js';
/**
 * Compares two versions of a curriculum, and returns what changed for learners. Each version uses
 * its own `compile-json.yml`, unless `config` is given.
 */
export declare function compareCurricula(before: CurriculumFiles, after: CurriculumFiles, options?: Pick<CompileCurriculumOptions, 'config'>): CurriculumChanges;
