/** `_tree.json` in a store. It is made from the index that is written with it, so the two always agree. */

import type { BuildIndex } from '../../compile/json.js';
import type { CurriculumTree, TreeNode } from '../../compile/tree-json.js';
import { buildAll } from '../../curriculum/build.js';
import { Curriculum, isSource, type FileResult } from '../../curriculum/curriculum.js';
import { RunError } from '../../curriculum/errors.js';
import { readStored } from '../../curriculum/tree/files.js';
import { rootDigest, treeOf, type TreeFile } from '../../curriculum/tree/tree.js';
import { isMap } from '../../lesson/yaml/map.js';
import { parentOf } from '../../text/paths.js';
import { sha256 } from './index-file.js';
import type { Output } from './of-build.js';
import type { Store } from './store.js';

export const TREE_NAME = '_tree.json';

/** The index cannot list the tree, so it is known by its digest, which no other file would have right. */
function isOurs(store: Store): boolean {
  if (store.at(TREE_NAME) !== 'file') return false;
  const tree = store.json(TREE_NAME);
  return (
    isMap(tree) &&
    tree.version === 1 &&
    Array.isArray(tree.children) &&
    tree.digest === rootDigest(tree.children, sha256)
  );
}

/** `whole` has compiled every source that the index is held against. */
function treeFor(
  whole: Curriculum,
  index: BuildIndex,
  store: Store,
  built: FileResult[],
): CurriculumTree {
  const entries = new Map(index.files.map((entry) => [entry.source, entry]));
  const files = new Map<string, TreeFile>();
  for (const result of built.filter(isSource)) {
    const entry = entries.get(result.path);
    // A source without an entry may have JSON that someone else's file stood in the way of.
    if (!entry) files.set(result.path, whole.treeFile({ ...result, json: undefined }, undefined));
    else if (result.json && !entry.stale)
      files.set(result.path, whole.treeFile(result, entry.sha256));
  }
  for (const { source, kind, path, sha256, stale } of index.files) {
    if (files.has(source)) continue;
    const stored = readStored(kind, store.json(path));
    // A manifest that fails may still say what it lists now.
    const data =
      stale && kind === 'manifest'
        ? (whole.manifestAt(parentOf(source)) ?? stored.data)
        : stored.data;
    files.set(source, {
      source,
      kind,
      path,
      sha256,
      state: stale ? 'stale' : 'ok',
      title: stored.title,
      data,
    });
  }
  return treeOf([...files.values()], sha256);
}

/** A node, indented as the other files are. `children` is its last key. */
function* piecesOf(
  node: Pick<TreeNode, 'children'>,
  indent: string,
): Generator<string, void, void> {
  const textOf = (json: object): string =>
    JSON.stringify(json, null, 2).replaceAll('\n', `\n${indent}`);
  if (node.children.every(({ children }) => children.length === 0)) return yield textOf(node);
  const frame = textOf({ ...node, children: [null] });
  const hole = frame.lastIndexOf('null');
  for (const [index, child] of node.children.entries()) {
    yield index === 0 ? frame.slice(0, hole) : `,\n${indent}    `;
    yield* piecesOf(child, `${indent}    `);
  }
  yield frame.slice(hole + 'null'.length);
}

/** Measured and then written in small pieces, since as one string a large tree takes hundreds of megabytes. */
function treeBytes(tree: CurriculumTree): Uint8Array {
  let size = 0;
  for (const piece of piecesOf(tree, '')) size += Buffer.byteLength(piece);
  const bytes = Buffer.alloc(size + 1, '\n');
  let used = 0;
  for (const piece of piecesOf(tree, '')) used += bytes.write(piece, used);
  return bytes;
}

export interface TreePlan {
  /** Absent where the store is to have none. */
  bytes: Uint8Array | undefined;
  /** Whether the store has a tree of ours now. */
  isThere: boolean;
}

/** A tree that is there is kept up to date, asked for or not. Without the whole curriculum there can be none. */
export function planTree(
  { curriculum, build, format, tree: isAsked }: Output,
  index: BuildIndex,
  store: Store,
): TreePlan {
  const isThere = isOurs(store);
  if (!curriculum || !index.complete || !(isAsked || isThere)) return { bytes: undefined, isThere };
  const isLesson = index.files.some(({ path }) => path === TREE_NAME);
  if (isLesson || (!isThere && store.at(TREE_NAME) !== 'nothing')) {
    throw new RunError(
      isLesson
        ? `The lesson _tree.md and the tree would both be written to ${TREE_NAME}, so nothing was changed. Rename the lesson.`
        : `The ${TREE_NAME} in ${store.name} was not written by compile-json, or has been edited, so nothing there was changed. Move or delete it.`,
    );
  }
  const whole = build.complete ? curriculum : curriculum.whole(format);
  const built = build.complete ? build.files : buildAll(whole, whole.disk.walk()).files;
  return { bytes: treeBytes(treeFor(whole, index, store, built)), isThere };
}
