/** The part of the tree that leads to some files. It takes as long in a large curriculum as in a small one. */

import type { CurriculumTree } from '../../compile/tree-json.js';
import { coursesFrom } from '../../lesson/course-order.js';
import { isCourse } from '../../lesson/manifest.js';
import { joinPath, parentOf } from '../../text/paths.js';
import type { Curriculum } from '../curriculum.js';
import { kindOf } from '../source-file.js';
import { nameIn } from './files.js';
import { nodesOf, treeOf, type TreeFile } from './tree.js';

/** The folders above the files, and those of the courses that decide a course's place in its topic. */
function foldersAround(curriculum: Curriculum, paths: string[]): Set<string> {
  const folders = new Set(['']);
  for (const path of paths)
    for (let folder = parentOf(path); !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  const courses = [...folders].filter(
    (folder) => folder !== '' && isCourse(curriculum.manifestAt(folder) ?? {}),
  );
  for (const topic of new Set(courses.map(parentOf)))
    for (const name of curriculum.foldersIn(topic))
      for (const course of coursesFrom(joinPath(topic, name), curriculum.manifestAt))
        folders.add(course);
  return folders;
}

/**
 * A tree of these sources and the manifests that order them. It compiles nothing, so no node has a
 * `path` or a digest, a lesson's title is its slug, and a listed file that is not among `paths` is `missing`.
 */
export function treeAround(curriculum: Curriculum, paths: string[]): CurriculumTree {
  const manifests = [...foldersAround(curriculum, paths)].flatMap((folder) => {
    const readme = curriculum.hasManifest(folder) ? curriculum.readmeIn(folder)! : undefined;
    return readme !== undefined && curriculum.isPart(readme) ? readme : [];
  });
  const files = [...new Set([...paths, ...manifests])].map((source): TreeFile => {
    const kind = kindOf(curriculum.files, source);
    const data = kind === 'manifest' ? curriculum.manifestAt(parentOf(source)) : undefined;
    return { source, kind, title: nameIn(data), data, path: null, state: 'ok', sha256: undefined };
  });
  return treeOf(files, () => '');
}

/** Sorts files as a learner meets them. Those that nothing lists follow the listed ones of their folder. */
export function inLearnersOrder<File extends { path: string }>(
  curriculum: Curriculum,
  files: File[],
): File[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const tree = treeAround(curriculum, [...byPath.keys()]);
  return [...nodesOf(tree)].flatMap(({ source }) => byPath.get(source ?? '') ?? []);
}
