import { isWorkout } from '../../lesson/manifest.js';
import { inNfc, nameOf, parentOf } from '../../text/paths.js';
import { count, quote } from '../../text/words.js';
import { YAML_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { slugOf } from './slug.js';
function bySlug(paths, slugAt) {
    const groups = new Map();
    for (const path of paths) {
        const slug = inNfc(slugAt(path));
        if (!groups.has(slug))
            groups.set(slug, []);
        groups.get(slug).push(path);
    }
    return groups;
}
const indexes = new WeakMap();
/**
 * Returns the paths of all lessons, or all manifests, that have this slug. The index is built once
 * for the whole curriculum.
 */
function pathsWith(folders, slug, isManifest) {
    if (!indexes.has(folders)) {
        indexes.set(folders, {
            lessons: bySlug(folders.pathsOf('lesson'), (path) => nameOf(path).slice(0, -3)),
            manifests: bySlug(folders.pathsOf('manifest'), (path) => nameOf(parentOf(path))),
        });
    }
    return indexes.get(folders)[isManifest ? 'manifests' : 'lessons'].get(inNfc(slug)) ?? [];
}
const EXCUSED = LESSON.replace('author: enki', '$&\n# compile-json: off slug-duplicate');
export const slugDuplicate = {
    name: 'slug-duplicate',
    summary: 'a name that is used twice',
    severity: 'warning',
    optIn: true,
    kinds: YAML_KINDS,
    reason: "Enki's app finds a lesson by its file's name, and a workout by its folder's, in whatever topic. If two share a name, both are reported.",
    example: {
        wrong: described('`queues/intro.md` and `stacks/intro.md`', () => ({
            'queues/intro.md': EXCUSED,
            'stacks/intro.md': LESSON,
        })),
        right: described('`queues/queues-intro.md` and `stacks/stacks-intro.md`', () => ({
            'queues/queues-intro.md': LESSON,
            'stacks/stacks-intro.md': LESSON,
        })),
    },
    check(document, context) {
        const { source, yaml, kind } = document;
        const { place } = context;
        const isManifest = kind === 'manifest';
        if (!place || (isManifest && !isWorkout(yaml?.data ?? {})))
            return;
        const { folders } = place;
        const slug = slugOf(document, place);
        const [first, ...more] = pathsWith(folders, slug, isManifest).filter((path) => parentOf(path) !== place.folder && (!isManifest || folders.listedIn(parentOf(path))));
        if (first === undefined)
            return;
        const others = more.length > 0 ? `, and of ${count(more.length, 'other')}` : '';
        context.report({
            at: source.lineRange(0),
            message: `${quote(slug)} is also the slug of "${isManifest ? parentOf(first) : first}"${others}. Rename one of the ${isManifest ? 'folders' : 'files'}, and whatever names it.`,
        });
    },
};
