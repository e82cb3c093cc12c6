import { compare } from '../changes/compare.js';
import { changesJson } from '../changes/found.js';
import { differingPaths } from '../changes/versions.js';
import { curriculumOf } from './curriculum.js';
/** What differs for learners. Each version has the `compile-json.yml` among its files, unless `config` is given. */
export function compareCurricula(before, after, options) {
    const earlier = curriculumOf(before, 'structured', options?.config);
    const later = curriculumOf(after, 'structured', options?.config);
    const paths = differingPaths(earlier.files, later.files);
    return changesJson(compare({ before: earlier, after: later, paths, isUnknown: () => false }));
}
