/** Files that are held in memory, alone or in front of another source. */

import { LIMITS } from '../lesson/limits.js';
import { tooLarge } from '../rules/file/file-size.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { joinPath, parentOf } from '../text/paths.js';
import { entriesByFolder, FileSource, type Contents, type Entry } from './file-source.js';

/** A text as a source gives it. */
export function contentsOf(text: string): Contents {
  // No character takes more than three bytes, so a short text need not be measured.
  const bytes = text.length * 3 > LIMITS.fileBytes ? new TextEncoder().encode(text).length : 0;
  if (bytes > LIMITS.fileBytes)
    return { problem: tooLarge(bytes), ascii: text.slice(0, LIMITS.fileBytes) };
  return { text, encoding: 'utf-8' };
}

export class MemoryFiles extends FileSource {
  override readonly isGlossary: boolean;
  override readonly linksToOutsideFolder = (path: string): boolean =>
    !this.held.has(path) && this.behind?.linksToOutsideFolder(path) === true;
  override readonly isIgnoredByGit = (path: string): boolean =>
    this.behind?.isIgnoredByGit(path) === true;
  private readonly own: Map<string, Map<string, Entry>>;
  /** The folders that have lost a file, at any depth. */
  private readonly thinned = new Set<string>();

  /** `null` takes a file of the source `behind` away. */
  constructor(
    private readonly held: ReadonlyMap<string, Contents | null>,
    private readonly behind?: FileSource,
  ) {
    super();
    this.isGlossary = behind?.isGlossary === true;
    this.own = entriesByFolder(
      [...held].filter(([, contents]) => contents).map(([path]) => [path, 'file']),
    );
    for (const [path, contents] of held)
      for (let folder = parentOf(path); !contents && folder !== ''; folder = parentOf(folder))
        this.thinned.add(folder);
  }

  entriesOf(folder: string): Entry[] {
    const own = this.own.get(folder) ?? new Map<string, Entry>();
    const others = this.behind?.hasFolder(folder) ? [...this.behind.entriesOf(folder)] : [];
    const remains = ({ name }: Entry): boolean => {
      const path = joinPath(folder, name);
      // As in git, a folder goes with its last file.
      return (
        !own.has(name) &&
        !this.held.has(path) &&
        (!this.thinned.has(path) || this.entriesOf(path).length > 0)
      );
    };
    return [...own.values(), ...others.filter(remains)];
  }

  read(path: string): Contents {
    const target = this.entry(path)?.isSymbolicLink() ? this.routeOf(path).at(-1)! : path;
    return (
      this.held.get(target) ?? this.behind?.read(path) ?? { problem: unreadable('it is not there') }
    );
  }

  override readAhead(paths: string[], from: number): number {
    return this.behind?.readAhead(paths, from) ?? super.readAhead(paths, from);
  }

  override routeOf(link: string): string[] {
    return this.behind?.routeOf(link) ?? [link];
  }
}
