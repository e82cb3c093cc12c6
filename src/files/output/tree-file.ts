/**
 * Plans `_tree.json`. The tree is made from the index that is written with it, so the two always
 * agree.
 */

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

/**
 * Whether compile-json wrote the stored `_tree.json`. The index does not list that file, so it is
 * recognized by having a correct digest.
 */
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

/**
 * Builds the tree for the files in `index`. `whole` is the entire curriculum, even if this run chose
 * only some files, and `built` holds the result for each of its source files.
 */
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
    // A source with no index entry counts as failed. If it did compile, its JSON could not be written,
    // because something that we did not write is at the output path.
    if (!entry) files.set(result.path, whole.treeFile({ ...result, json: undefined }, undefined));
    else if (result.json && !entry.stale)
      files.set(result.path, whole.treeFile(result, entry.sha256));
  }
  for (const { source, kind, path, sha256, stale } of index.files) {
    if (files.has(source)) continue;
    const stored = readStored(kind, store.json(path));
    // A manifest with errors is often still readable, so its current data is preferred to the
    // stored data.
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

/**
 * Yields a node's JSON in pieces, indented like the other output files. `children` must be the
 * node's last key.
 */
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

/**
 * Serializes the tree in two passes, one to measure and one to write, because a large tree would
 * take hundreds of megabytes as one string.
 */
function treeBytes(tree: CurriculumTree): Uint8Array {
  let size = 0;
  for (const piece of piecesOf(tree, '')) size += Buffer.byteLength(piece);
  const bytes = Buffer.alloc(size + 1, '\n');
  let used = 0;
  for (const piece of piecesOf(tree, '')) used += bytes.write(piece, used);
  return bytes;
}

export interface TreePlan {
  /**
   * The content of `_tree.json`, or `undefined` if the store should have no tree after this build.
   */
  bytes: Uint8Array | undefined;
  /** Whether the store already has a `_tree.json` that compile-json wrote. */
  isThere: boolean;
}

/**
 * Plans `_tree.json`. An existing tree is updated even if the user did not ask for a tree. An
 * incomplete build gets no tree.
 */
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
