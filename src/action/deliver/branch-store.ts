import type { BuildIndex } from '../../compile/json.js';
import type { GitListing } from '../../files/git-listing.js';
import { INDEX_NAME, parseIndex } from '../../files/output/index-file.js';
import { parseJson, type Store } from '../../files/output/store.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { blobId } from '../changes/blob.js';
import { Repository } from '../github/repository.js';
import type { BranchInputs } from '../inputs.js';

/**
 * Presents a folder in a branch's latest commit as a `Store`, so that a build can be merged into it like a
 * folder on disk.
 */
export class BranchStore implements Store {
  readonly name: string;
  readonly index: BuildIndex | undefined;
  private readonly tree: GitListing;
  private readonly folders = new Set<string>();

  constructor(
    private readonly repository: Repository,
    tip: string | undefined,
    private readonly branch: BranchInputs,
  ) {
    this.name = `the branch "${branch.name}"${branch.folder && ` (folder ${branch.folder})`}`;
    this.tree = tip ? repository.tree(tip) : (new Map() as GitListing);
    for (const path of this.tree.keys()) {
      for (let folder = parentOf(path); folder !== ''; folder = parentOf(folder))
        this.folders.add(folder);
    }
    const blob = this.at(INDEX_NAME) === 'file' && this.tree.get(this.fullPath(INDEX_NAME))!.id;
    this.index = blob ? parseIndex(repository.bytes(blob).toString(), this.name) : undefined;
  }

  fullPath(path: string): string {
    return joinPath(this.branch.folder, path);
  }

  at(path: string): ReturnType<Store['at']> {
    const full = this.fullPath(path);
    const entry = this.tree.get(full);
    if (entry) return entry.mode.startsWith('100') ? 'file' : 'obstacle';
    for (let folder = parentOf(full); folder !== ''; folder = parentOf(folder)) {
      if (this.tree.has(folder)) return 'obstacle';
    }
    return this.folders.has(full) ? 'obstacle' : 'nothing';
  }

  json(path: string): unknown {
    return parseJson(this.repository.bytes(this.tree.get(this.fullPath(path))!.id).toString());
  }

  holds(path: string, bytes: Uint8Array): boolean {
    const id = this.tree.get(this.fullPath(path))?.id;
    return id !== undefined && blobId(bytes, id.length) === id;
  }
}
