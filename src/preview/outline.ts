/** The page's list: the curriculum's tree, cut down to the files that the page has. */

import type { TreeNode } from '../compile/tree-json.js';
import { kindOf } from '../curriculum/source-file.js';
import { nameIn, titleOf } from '../curriculum/tree/files.js';
import { lessonsListed } from '../curriculum/tree/order.js';
import { treeOf, type TreeFile } from '../curriculum/tree/tree.js';
import { isCourse } from '../lesson/manifest.js';
import { shownText } from '../lesson/shown.js';
import { joinPath, parentOf } from '../text/paths.js';
import type { Manifests } from './manifests.js';
import type { Folder } from './page/data.js';

const collator = new Intl.Collator('en', { numeric: true });

/** The files in scope, the manifests that order them, and the lessons of each workout in scope. */
function filesAround(paths: Set<string>, manifests: Manifests): TreeFile[] {
  const { curriculum } = manifests;
  const folders = new Set(['']);
  for (const path of paths)
    for (let folder = parentOf(path); !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  // A course's place depends on the courses beside it.
  const topics = new Set(
    [...folders]
      .filter((folder) => folder !== '' && isCourse(manifests.at(folder) ?? {}))
      .map(parentOf),
  );
  for (const topic of topics)
    for (const name of curriculum.foldersIn(topic)) folders.add(joinPath(topic, name));

  const fileOf = (source: string, title?: string): TreeFile => {
    const kind = kindOf(curriculum.files, source);
    const data = kind === 'manifest' ? manifests.at(parentOf(source)) : undefined;
    return {
      source,
      kind,
      title: title ?? nameIn(data),
      data,
      path: null,
      state: 'ok',
      sha256: undefined,
    };
  };
  const files = new Map([...paths].map((path) => [path, fileOf(path)]));
  for (const folder of folders) {
    const readme = manifests.at(folder) && curriculum.readmeIn(folder);
    if (!readme) continue;
    files.set(readme, fileOf(readme));
    for (const { name } of paths.has(readme) ? lessonsListed(manifests.at(folder)!) : []) {
      const path = curriculum
        .markdownIn(folder)
        .get(name)
        ?.map((file) => joinPath(folder, file))[0];
      const loaded = path && !files.has(path) && curriculum.load(path);
      if (loaded)
        files.set(path, fileOf(path, 'document' in loaded ? titleOf(loaded.document) : undefined));
    }
  }
  return [...files.values()];
}

function folderOf(
  node: Pick<TreeNode, 'title' | 'source' | 'children'>,
  path: string,
  paths: Set<string>,
): Folder {
  const hasManifest = node.source !== null && paths.has(node.source);
  function childOf(child: TreeNode): Folder['children'] {
    const { kind, source, slug, title, state } = child;
    if (state === 'missing') return [];
    if (kind !== 'lesson' && kind !== 'glossary') {
      const folder = folderOf(child, joinPath(path, slug), paths);
      return folder.children.length > 0 ? [folder] : [];
    }
    return [
      paths.has(source!) ? source! : { path: source!, name: title, children: [], isOutside: true },
    ];
  }

  // Topics have no order of their own, so they stand in that of the names which they show.
  const byName = (a: TreeNode, b: TreeNode): number =>
    Number(a.slug === 'glossary') - Number(b.slug === 'glossary') ||
    collator.compare(a.title, b.title);
  const isOrdered = node.children.some(
    ({ listed, kind, section, role }) =>
      listed && (kind === 'course' || (section ?? role) !== undefined || kind === 'workout'),
  );
  // Without a manifest nothing is meant to be listed, and so nothing is set apart.
  const [listed, unlisted] = [true, false].map((isListed) =>
    node.children.filter((child) => (child.listed || node.source === null) === isListed),
  );
  const first = [
    ...(hasManifest ? [node.source!] : []),
    ...(isOrdered ? listed! : listed!.sort(byName)).flatMap(childOf),
  ];
  const rest = unlisted!.sort(byName).flatMap(childOf);
  return {
    path,
    name: shownText(node.title),
    children: [...first, ...rest],
    ...(rest.length > 0 && { unlistedFrom: first.length }),
  };
}

export function outlineOf(inScope: Iterable<string>, manifests: Manifests): Folder {
  const paths = new Set(inScope);
  const { children } = treeOf(filesAround(paths, manifests), () => '');
  const [root] = children;
  return folderOf(root?.slug === '' ? root : { title: '', source: null, children }, '', paths);
}
