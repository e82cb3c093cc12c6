/**
 * Builds only the part of the curriculum tree that leads to the given files, so that the time taken
 * does not grow with the size of the curriculum.
 */
import { coursesFrom } from '../../lesson/course-order.js';
import { isCourse } from '../../lesson/manifest.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { kindOf } from '../source-file.js';
import { nameIn } from './files.js';
import { nodesOf, treeOf } from './tree.js';
/**
 * Returns the ancestor folders of the files. If one of those folders is a course, the other courses of
 * its topic are added too, because the `next` keys in their manifests decide the order of the courses.
 */
function foldersAround(curriculum, paths) {
    const folders = new Set(['']);
    for (const path of paths)
        for (let folder = parentOf(path); !folders.has(folder); folder = parentOf(folder))
            folders.add(folder);
    const courses = [...folders].filter((folder) => folder !== '' && isCourse(curriculum.manifestAt(folder) ?? {}));
    for (const topic of new Set(courses.map(parentOf)))
        for (const name of curriculum.foldersIn(topic))
            for (const course of coursesFrom(joinPath(topic, name), curriculum.manifestAt))
                folders.add(course);
    return folders;
}
/**
 * Builds a tree of only the given files and the manifests that order them. Nothing is compiled, so
 * nodes have no `path` or digest, and a lesson's title is its slug. A listed file that is not among
 * `paths` has the state `missing`.
 */
export function treeAround(curriculum, paths) {
    const manifests = [...foldersAround(curriculum, paths)].flatMap((folder) => {
        const readme = curriculum.hasManifest(folder) ? curriculum.readmeIn(folder) : undefined;
        return readme !== undefined && curriculum.isPart(readme) ? readme : [];
    });
    const files = [...new Set([...paths, ...manifests])].map((source) => {
        const kind = kindOf(curriculum.files, source);
        const data = kind === 'manifest' ? curriculum.manifestAt(parentOf(source)) : undefined;
        return { source, kind, title: nameIn(data), data, path: null, state: 'ok', sha256: undefined };
    });
    return treeOf(files, () => '');
}
/**
 * Sorts files in the order that a learner meets them. Files that no manifest lists come after the
 * listed files of their folder.
 */
export function inLearnersOrder(curriculum, files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const tree = treeAround(curriculum, [...byPath.keys()]);
    return [...nodesOf(tree)].flatMap(({ source }) => byPath.get(source ?? '') ?? []);
}
