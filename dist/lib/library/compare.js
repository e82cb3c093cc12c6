import { differingFiles } from '../changes/changed-files.js';
import { compare } from '../changes/compare.js';
import { changesJson } from '../changes/found.js';
import { curriculumOf } from './curriculum.js';
/**
 * Compares two versions of a curriculum, and returns what changed for learners. Each version uses
 * its own `compile-json.yml`, unless `config` is given.
 */
export function compareCurricula(before, after, options) {
    const earlier = curriculumOf(before, undefined, options?.config);
    const later = curriculumOf(after, undefined, options?.config);
    const touched = differingFiles(earlier.files, later.files).paths;
    return changesJson(compare({ before: earlier, after: later, touched, unknown: new Set() }));
}
