import { basename, posix } from 'node:path';
import type { Changes } from '../curriculum/changes.js';
import { RunError } from '../curriculum/errors.js';
import {
  entriesByFolder,
  FileSource,
  type Contents,
  type Entry,
} from '../curriculum/file-source.js';
import { isReadme } from '../curriculum/paths.js';
import { LIMITS } from '../lesson/limits.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { joinPath, parentOf } from '../text/paths.js';
import { contentsOfBytes } from './decode.js';
import { parseTree, type GitListing } from './git-listing.js';
import { records, SUBMODULE_MODE } from './git.js';
import { repositoryTop, WorkTree } from './work-tree.js';

/** The files under a root as a commit has them, or as they are staged. */

/** Each batch costs two git processes. */
const BATCH_FILES = 2000;
/** As many as Linux follows before it calls them a circle. */
const MOST_LINKS = 40;
const LINK_MODE = '120000';
const STAGED = /^(\d+) (\w+) (\d)\t(.*)$/s;

function stagedListing(tree: WorkTree): GitListing {
  const listing: GitListing = new Map();
  for (const record of records(
    tree.output(['ls-files', '-s', '-z'], 'git cannot list what is staged.'),
  )) {
    const [, mode = '', id = '', stage, path = ''] = STAGED.exec(record) ?? [];
    if (stage !== '0')
      throw new RunError(`${path} has a merge conflict. Resolve it, and stage the file.`);
    listing.set(path, { mode, id });
  }
  return listing;
}

function commitListing(tree: WorkTree, commit: string, folder: string): GitListing {
  const all = parseTree(
    tree.output(['ls-tree', '-r', '-z', commit], `git cannot list the files of ${commit}.`),
  );
  const prefix = joinPath(folder, '');
  return new Map(
    [...all].flatMap(([path, blob]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), blob]] : [],
    ),
  );
}

export class GitFiles extends FileSource {
  /** A commit has none of the files of its submodules. */
  override readonly hides = (path: string): boolean =>
    path !== '' && (this.listing.get(path)?.mode === SUBMODULE_MODE || this.hides(parentOf(path)));

  override readonly isGlossary: boolean;
  readonly listing: GitListing;
  private readonly folders: Map<string, Map<string, Entry>>;
  /** By their ids. */
  private readonly blobs = new Map<string, { bytes: Buffer; size: number }>();

  /** With no `commit`, the index is read. `folder` is the root's path, where git does not run in it. */
  constructor(
    private readonly tree: WorkTree,
    commit?: string,
    folder = '',
  ) {
    super();
    this.isGlossary = basename(folder || tree.root) === 'glossary';
    this.listing = commit === undefined ? stagedListing(tree) : commitListing(tree, commit, folder);
    const typeOf = (mode: string): 'folder' | 'file' | 'link' =>
      mode === SUBMODULE_MODE ? 'folder' : mode === LINK_MODE ? 'link' : 'file';
    this.folders = entriesByFolder(
      [...this.listing].map(([path, { mode }]) => [path, typeOf(mode)]),
    );
  }

  entriesOf(folder: string): Iterable<Entry> {
    return this.folders.get(folder)?.values() ?? [];
  }

  override readAhead(paths: string[], from: number): number {
    const end = super.readAhead(paths, from);
    if (paths.slice(from, end).some((path) => !this.isFetched(path)))
      this.fetch(paths.slice(from, from + BATCH_FILES));
    return end;
  }

  read(path: string): Contents {
    const route = this.routeOf(path);
    const target = route.at(-1)!;
    if (target.startsWith('../')) return { problem: leavesRoot(false) };
    if (this.listing.get(target)?.mode.startsWith('100') !== true)
      return { problem: unreadable('it is a symbolic link that leads nowhere') };
    const { bytes, size } = this.blobAt(target);
    return contentsOfBytes(bytes, size);
  }

  /** A route that leaves the root ends in `../`. */
  override routeOf(link: string): string[] {
    const route: string[] = [];
    const steps = link.split('/');
    let reached = '';
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = posix.join(reached, steps.shift()!);
      if (next === '..') return [...route, '../'];
      if (this.listing.get(next)?.mode !== LINK_MODE) {
        reached = next;
        continue;
      }
      route.push(next);
      const target = this.blobAt(next).bytes.toString();
      if (target.startsWith('/')) return [...route, '../'];
      steps.unshift(...target.split('/'));
    }
    return [...route, reached];
  }

  private isFetched(path: string): boolean {
    return this.blobs.has(this.listing.get(path)?.id ?? '');
  }

  private blobAt(path: string): { bytes: Buffer; size: number } {
    // The rules ask for manifests one by one, so the first brings them all.
    if (!this.isFetched(path))
      this.fetch(isReadme(path) ? [...this.listing.keys()].filter(isReadme) : [path]);
    return this.blobs.get(this.listing.get(path)!.id)!;
  }

  private fetch(paths: string[]): void {
    const files = paths
      .flatMap((path) => this.listing.get(path) ?? [])
      .filter(({ mode }) => mode !== SUBMODULE_MODE);
    const ids = [...new Set(files.map(({ id }) => id))].filter((id) => !this.blobs.has(id));
    const ask = (option: string, wanted: string[]): Buffer => {
      const { ok, bytes, stderr } = this.tree.git(
        ['cat-file', option],
        wanted.map((id) => `${id}\n`).join(''),
      );
      if (!ok) throw new RunError(`git cannot read the files. ${stderr.split('\n')[0]}`);
      return bytes;
    };

    // A file past the limit is not read at all.
    const small: [id: string, size: number][] = [];
    for (const line of ask('--batch-check', ids).toString().split('\n').slice(0, -1)) {
      const [id = '', type, size] = line.split(' ');
      if (type !== 'blob')
        throw new RunError(
          `git lacks the file with the id ${id}. In a partial clone, fetch it first.`,
        );
      if (Number(size) > LIMITS.fileBytes)
        this.blobs.set(id, { bytes: Buffer.alloc(0), size: Number(size) });
      else small.push([id, Number(size)]);
    }
    const all = ask(
      '--batch',
      small.map(([id]) => id),
    );
    let end = -1;
    for (const [id, size] of small) {
      const start = all.indexOf('\n', end + 1) + 1;
      end = start + size;
      this.blobs.set(id, { bytes: all.subarray(start, end), size });
    }
  }
}

export function stagedFiles(root: string): GitFiles {
  if (!repositoryTop(root))
    throw new RunError('--staged needs the root to be in a git repository.');
  return new GitFiles(new WorkTree(root));
}

/** What differs between two versions. `config` is the config's path, where that lies under the root. */
export function changesBetween(
  before: GitFiles,
  after: GitFiles,
  config: string | undefined,
): Changes {
  const differs = (path: string): boolean => {
    const [old, now] = [before.listing.get(path), after.listing.get(path)];
    return old?.id !== now?.id || old?.mode !== now?.mode;
  };
  function formerText(path: string): string | undefined {
    const contents = before.entry(path) ? before.read(path) : { text: '' };
    return 'text' in contents ? contents.text : undefined;
  }
  return {
    // A submodule's lessons are staged in its own repository.
    changed: [...after.listing.keys()].filter((path) => after.entry(path) && differs(path)),
    removed: [...before.listing.keys()].filter((path) => !after.listing.has(path)),
    formerText,
    formerConfig:
      config !== undefined && differs(config) ? { text: formerText(config) } : undefined,
  };
}
