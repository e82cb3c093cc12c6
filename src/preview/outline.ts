/**
 * Builds the page's list of files, which is the curriculum's tree cut down to the files that the page has.
 */

import type { TreeNode } from '../compile/tree-json.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import { isReadme } from '../curriculum/paths.js';
import { treeAround } from '../curriculum/tree/around.js';
import { titleOf } from '../curriculum/tree/files.js';
import { lessonsListed } from '../curriculum/tree/order.js';
import { shownText } from '../lesson/shown.js';
import { joinPath, parentOf } from '../text/paths.js';
import type { Folder } from './page/data.js';

const collator = new Intl.Collator('en', { numeric: true });

/**
 * A workout on the page may list lessons that the page does not include. This returns their titles,
 * so that the page can still show the workout's full list of lessons in order.
 */
function outsideTitles(
  curriculum: Curriculum,
  paths: Set<string>,
): Map<string, string | undefined> {
  const listed = [...paths]
    .filter(isReadme)
    .map(parentOf)
    .flatMap((folder) =>
      lessonsListed(curriculum.manifestAt(folder) ?? {}).flatMap(({ name }) => {
        const file = curriculum.markdownIn(folder).get(name)?.[0];
        return file === undefined ? [] : joinPath(folder, file);
      }),
    );
  return new Map(
    listed
      .filter((path) => !paths.has(path))
      .map((path) => {
        const document = curriculum.documentAt(path);
        return [path, document && titleOf(document)];
      }),
  );
}

function folderOf(
  node: Pick<TreeNode, 'title' | 'source' | 'children'>,
  path: string,
  paths: Set<string>,
  outside: Map<string, string | undefined>,
): Folder {
  const hasManifest = node.source !== null && paths.has(node.source);
  function childOf(child: TreeNode): Folder['children'] {
    const { kind, source, slug, title, state } = child;
    if (state === 'missing') return [];
    if (kind !== 'lesson' && kind !== 'glossary') {
      const folder = folderOf(child, joinPath(path, slug), paths, outside);
      return folder.children.length > 0 ? [folder] : [];
    }
    return [
      paths.has(source!)
        ? source!
        : { path: source!, name: outside.get(source!) ?? title, children: [], isOutside: true },
    ];
  }

  // Topics and unlisted files get no order from a manifest, so we sort them by title, with the
  // glossary last.
  const byName = (a: TreeNode, b: TreeNode): number =>
    Number(a.slug === 'glossary') - Number(b.slug === 'glossary') ||
    collator.compare(a.title, b.title);
  const isOrdered = node.children.some(
    ({ listed, kind, section, role }) =>
      listed && (kind === 'course' || (section ?? role) !== undefined || kind === 'workout'),
  );
  // A folder with no manifest cannot list anything, so none of its children is shown as "Not listed".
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

export function outlineOf(curriculum: Curriculum, inScope: Iterable<string>): Folder {
  const paths = new Set(inScope);
  const outside = outsideTitles(curriculum, paths);
  const { children } = treeAround(curriculum, [...paths, ...outside.keys()]);
  const [root] = children;
  const top = root?.slug === '' ? root : { title: '', source: null, children };
  return folderOf(top, '', paths, outside);
}
