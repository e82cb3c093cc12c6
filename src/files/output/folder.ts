import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import type { BuildIndex } from '../../compile/json.js';
import { errorCode, RunError, systemCause } from '../../curriculum/errors.js';
import type { Entry } from '../../curriculum/file-source.js';
import { serialize } from '../../curriculum/serialize.js';
import { nameOf, parentOf } from '../../text/paths.js';
import { listFolder } from '../list-folder.js';
import { fillAtomically, rename, writeAtomically } from './atomic.js';
import { INDEX_NAME, parseIndex, sha256 } from './index-file.js';
import { LOCK, withLock } from './lock.js';
import { planOutput, type Output, type OutputFile, type Plan } from './plan.js';
import { parseJson, type Store } from './store.js';
import { TREE_NAME } from './tree-file.js';

/**
 * The new index is written under this name before any JSON, and renamed to `_index.json` afterwards. If
 * a build is killed, the next build reads this file to learn which files compile-json wrote that
 * `_index.json` does not list yet.
 */
const NEXT_INDEX = '.compile-json.next';
const TEMPORARY = /^\.compile-json\.\d+\.tmp$/;

/**
 * Merges a build into an output folder. Pass the returned plan to `withStoreProblems` to get the
 * problems that were found, such as a file that we did not write at one of the output paths.
 */
export function writeFolder(
  folder: string,
  output: Output,
  onWait: (message: string) => void = () => {},
): Plan {
  try {
    mkdirSync(folder, { recursive: true });
    return withLock(folder, onWait, () => {
      const store = new FolderStore(folder);
      const plan = planOutput(output, store);
      store.apply(plan);
      return plan;
    });
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new RunError(`Cannot write to the output folder ${folder}: ${systemCause(error)}.`);
  }
}

function writeUnder(
  folder: string,
  files: OutputFile[],
  write: (file: string, bytes: Uint8Array) => void,
): void {
  const made = new Set(['']);
  for (const { path, bytes } of files) {
    const parent = parentOf(path);
    if (!made.has(parent)) mkdirSync(`${folder}/${parent}`, { recursive: true });
    made.add(parent);
    write(`${folder}/${path}`, bytes);
  }
}

class FolderStore implements Store {
  readonly name: string;
  readonly shortName = 'the output folder';
  index: BuildIndex | undefined;
  private readonly temporary: string;
  /**
   * Whether `index` includes the files of an interrupted build, which `_index.json` on disk does
   * not list yet.
   */
  private isRecovered = false;
  private readonly listings = new Map<string, Map<string, Entry> | 'nothing' | 'obstacle'>();

  constructor(private readonly folder: string) {
    this.name = `the folder ${folder}`;
    this.temporary = `${folder}/.compile-json.${process.pid}.tmp`;
    for (const name of readdirSync(folder))
      if (TEMPORARY.test(name)) rmSync(`${folder}/${name}`, { recursive: true });
    this.index = this.readIndex(INDEX_NAME);
    const interrupted = this.readIndex(NEXT_INDEX);
    if (interrupted) this.recover(interrupted);
  }

  at(path: string): ReturnType<Store['at']> {
    const listing = this.list(parentOf(path));
    if (typeof listing === 'string') return listing;
    const entry = listing.get(nameOf(path));
    if (!entry) return 'nothing';
    return entry.isFile() ? 'file' : 'obstacle';
  }

  holds(path: string, bytes: Uint8Array): boolean {
    return readFileSync(`${this.folder}/${path}`).equals(bytes);
  }

  json(path: string): unknown {
    return parseJson(readFileSync(`${this.folder}/${path}`, 'utf8'));
  }

  apply({ index, tree, writes, deletes }: Plan): void {
    const { folder, temporary } = this;
    const wasEmpty = readdirSync(folder).every((name) => LOCK.test(name));
    // `_tree.json` is deleted first and written last, so that a killed build never leaves an
    // outdated tree.
    const keepsTree = tree.isThere && tree.bytes !== undefined && this.holds(TREE_NAME, tree.bytes);
    if (tree.isThere && !keepsTree) rmSync(`${folder}/${TREE_NAME}`);
    // Files are deleted before any are written, to free space on a full disk.
    for (const path of deletes) this.remove(path);
    if (this.isRecovered) this.saveIndex();
    writeAtomically(`${folder}/${NEXT_INDEX}`, serialize(index), temporary);
    try {
      // The faster way, which renames whole folders, is not used on Windows: the rename fails there
      // while a virus scanner has a file in the folder open.
      if (wasEmpty && process.platform !== 'win32')
        fillAtomically(folder, temporary, () => writeUnder(temporary, writes, writeFileSync));
      else writeUnder(folder, writes, (file, bytes) => writeAtomically(file, bytes, temporary));
    } catch (error) {
      this.giveBackRoom(index, writes);
      throw error;
    }
    rename(`${folder}/${NEXT_INDEX}`, `${folder}/${INDEX_NAME}`);
    if (tree.bytes && !keepsTree) writeAtomically(`${folder}/${TREE_NAME}`, tree.bytes, temporary);
  }

  /**
   * Removes the files that a failed build added, so that the build does not leave the disk full.
   */
  private giveBackRoom(failed: BuildIndex, writes: OutputFile[]): void {
    for (const { path } of writes)
      if (this.at(path) === 'nothing' && existsSync(`${this.folder}/${path}`)) this.remove(path);
    this.listings.clear();
    if (this.index) this.recover(failed);
    rmSync(`${this.folder}/${NEXT_INDEX}`);
    if (this.index) this.saveIndex();
  }

  private saveIndex(): void {
    const files = this.index!.files.filter(({ path }) => existsSync(`${this.folder}/${path}`));
    const bytes = serialize({ ...this.index, complete: false, files });
    writeAtomically(`${this.folder}/${INDEX_NAME}`, bytes, this.temporary);
    rmSync(`${this.folder}/${NEXT_INDEX}`, { force: true });
  }

  /** Removes a file, and the folders that this leaves empty. */
  private remove(path: string): void {
    rmSync(`${this.folder}/${path}`);
    for (let parent = parentOf(path); parent !== ''; parent = parentOf(parent)) {
      if (readdirSync(`${this.folder}/${parent}`).length > 0) return;
      rmdirSync(`${this.folder}/${parent}`);
    }
  }

  private list(path: string): Map<string, Entry> | 'nothing' | 'obstacle' {
    let listing = this.listings.get(path);
    if (listing) return listing;
    const parent = path === '' ? undefined : this.list(parentOf(path));
    const entry = typeof parent === 'object' ? parent.get(nameOf(path)) : undefined;
    if (typeof parent === 'string') listing = parent;
    else if (parent && !entry?.isDirectory()) listing = entry ? 'obstacle' : 'nothing';
    else listing = new Map(listFolder(`${this.folder}/${path}`).map((each) => [each.name, each]));
    this.listings.set(path, listing);
    return listing;
  }

  private readIndex(name: string): BuildIndex | undefined {
    const state = this.at(name);
    if (state === 'nothing') return undefined;
    return parseIndex(
      state === 'file' ? readFileSync(`${this.folder}/${name}`, 'utf8') : '',
      this.folder,
    );
  }

  /** Adds to the index the files that an interrupted build had already written. */
  private recover(interrupted: BuildIndex): void {
    const earlier = this.index ?? { ...interrupted, complete: false, files: [] };
    const files = new Map(earlier.files.map((entry) => [entry.path, entry]));
    for (const entry of interrupted.files) {
      if (
        this.at(entry.path) !== 'file' ||
        sha256(readFileSync(`${this.folder}/${entry.path}`)) !== entry.sha256
      )
        continue;
      files.set(entry.path, { format: interrupted.format, ...entry });
    }
    this.index = { ...earlier, files: [...files.values()] };
    this.isRecovered = true;
  }
}
