/** Reads many files out of git's objects, with the bytes that a checkout would give them. */

import { RunError } from '../curriculum/errors.js';
import { LIMITS } from '../lesson/limits.js';
import { LINK_MODE, NO_FETCH } from './git.js';
import type { WorkTree } from './work-tree.js';

/**
 * A file stored in git. `bytes` is empty if the file is over the size limit, because such a file is
 * not read.
 */
export interface Blob {
  bytes: Buffer;
  size: number;
}

const asInput = (ids: string[]): string => ids.map((id) => `${id}\n`).join('');

/**
 * Returns the size of each git object, or `undefined` if the repository lacks any of the objects.
 */
function sizesOf(tree: WorkTree, ids: string[]): Map<string, number> | undefined {
  const { ok, stdout } = tree.git([...NO_FETCH, 'cat-file', '--batch-check'], asInput(ids));
  const found = [...stdout.matchAll(/^(\w+) blob (\d+)$/gm)];
  if (!ok || found.length < ids.length) return undefined;
  return new Map(found.map(([, id, size]) => [id!, Number(size)]));
}

/**
 * Makes one request to fetch all the objects that a partial clone lacks. Otherwise git would fetch them
 * one at a time.
 */
function fetchAtOnce(tree: WorkTree, ids: string[]): void {
  const setting = tree.git(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]).stdout;
  const remote = /^remote\.(.*)\.promisor true$/m.exec(setting)?.[1];
  if (remote === undefined) return;
  const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--stdin', '--filter=blob:none'];
  const onlyObjects = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no'];
  tree.git([...fetch, ...onlyObjects, '--', remote], asInput(ids));
}

function storedBlobs(tree: WorkTree, ids: string[]): Map<string, Blob> {
  let sizes = sizesOf(tree, ids);
  if (!sizes) {
    fetchAtOnce(tree, ids);
    sizes = sizesOf(tree, ids);
  }
  if (!sizes)
    throw new RunError(
      'Some of the files are missing from this clone, and git could not fetch them.',
    );

  const small = ids.filter((id) => sizes.get(id)! <= LIMITS.fileBytes);
  const { ok, bytes, stderr } = tree.git(['cat-file', '--batch'], asInput(small));
  if (!ok) throw new RunError(`git cannot read the files. ${stderr.split('\n')[0]}`);
  const blobs = new Map(
    [...sizes].map(([id, size]) => [id, { bytes: bytes.subarray(0, 0), size }]),
  );
  let end = -1;
  for (const id of small) {
    const blob = blobs.get(id)!;
    const start = bytes.indexOf('\n', end + 1) + 1;
    end = start + blob.size;
    blob.bytes = bytes.subarray(start, end);
  }
  return blobs;
}

/**
 * Reads a file through its git filter. With a filter such as Git LFS or git-crypt, the stored bytes
 * differ from the checked-out bytes.
 */
function filteredBlob(tree: WorkTree, id: string, path: string): Blob {
  const { ok, bytes, stderr } = tree.git(['cat-file', '--filters', `--path=${path}`, id]);
  if (ok && !/^error: /m.test(stderr)) return { bytes, size: bytes.length };
  throw new RunError(
    `${path} cannot be read, because its git filter failed. ${stderr.split('\n')[0]}`,
  );
}

/**
 * Reads the content of files from git. `tree` must run git at the top of the repository, and each
 * `path` is relative to that top.
 */
export function readBlobs(
  tree: WorkTree,
  files: { id: string; mode: string; path: string }[],
): Blob[] {
  const stored = storedBlobs(tree, [...new Set(files.map(({ id }) => id))]);
  const filtered = tree.filteredAmong(files.map(({ path }) => path));
  return files.map(({ id, mode, path }) =>
    filtered.has(path) && mode !== LINK_MODE ? filteredBlob(tree, id, path) : stored.get(id)!,
  );
}
