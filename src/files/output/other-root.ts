/**
 * Detects an output folder that was built from a different root. The index does not record its
 * root, so this is inferred from the source paths in the index.
 */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { IndexEntry } from '../../compile/json.js';
import { RunError } from '../../curriculum/errors.js';
import { isSkippedFolder } from '../../curriculum/file-source.js';
import { nameOf } from '../../text/paths.js';
import { count } from '../../text/words.js';
import { listFolder } from '../list-folder.js';
import { relativePath } from '../paths.js';
import { repositoryTop } from '../work-tree.js';
import { sha256 } from './index-file.js';
import type { Output } from './of-build.js';

function foldersIn(folder: string): string[] {
  try {
    return listFolder(folder)
      .filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

/**
 * Returns the candidates for the other root: the root's ancestors and siblings, and the siblings of
 * each ancestor inside the repository.
 */
function foldersAround(root: string): string[] {
  const top = repositoryTop(root);
  const around: string[] = [];
  let isNear = top !== root;
  for (let folder = root; dirname(folder) !== folder; folder = dirname(folder)) {
    const parent = dirname(folder);
    around.push(parent, ...(isNear ? foldersIn(parent).filter((each) => each !== folder) : []));
    isNear &&= top !== undefined && parent !== top;
  }
  return around;
}

/**
 * Throws if this build would delete at least half of the stored lessons, and those lessons seem to
 * come from a different root.
 */
export function refuseOtherRoot(output: Output, lessons: IndexEntry[], store: string): void {
  const { build, curriculum } = output;
  const removed = new Set(build.removed);
  const missing = lessons.filter(({ source }) => !removed.has(source) && !output.hasSource(source));
  const known = lessons.length - missing.length;
  if (!curriculum || missing.length === 0 || known > missing.length) return;

  const hashes = new Set(build.files.flatMap(({ json }) => (json ? sha256(json) : [])));
  const gone = new Set(missing);
  const isUnchanged = (entry: IndexEntry): boolean => hashes.has(entry.sha256);
  if (known === missing.length && lessons.some((each) => !gone.has(each) && isUnchanged(each)))
    return;

  const { root } = curriculum.disk;
  // A subfolder can be the other root only in a partial build. A complete build also compiles the
  // subfolders, so lessons that moved into one still get JSON.
  const other = [...foldersAround(root), ...(build.complete ? [] : foldersIn(root))].find(
    (folder) => lessons.filter(({ source }) => existsSync(join(folder, source))).length > known,
  );
  const names = new Set(build.files.map(({ path }) => nameOf(path)));
  const hasMoved = (entry: IndexEntry): boolean =>
    isUnchanged(entry) || names.has(nameOf(entry.source));
  const isUnrelated = known === 0 && missing.length > 1 && !missing.some(hasMoved);
  if (other === undefined && !isUnrelated) return;

  const where =
    other === undefined ? '' : `, at ${relativePath(root, other)} relative to this root`;
  throw new RunError(
    `The JSON in ${store} seems to be built from another root${where}. This build would delete ${count(missing.length, 'lesson')} there, such as ${missing[0]!.path}, so nothing was changed. Build from that root, or write somewhere else. If those lessons are gone for good, delete the earlier build first.`,
  );
}
