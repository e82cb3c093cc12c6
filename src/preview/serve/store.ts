import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Fault, Folder, PageChanges, PageFile, Update } from '../page/data.js';

export interface Change {
  files?: PageFile[];
  removed?: string[];
  outline?: Folder;
  changes?: PageChanges;
  fault?: Fault;
}

/** What the served page shows now. It passes on only what differs from before. */
export class Store {
  private readonly files = new Map<string, PageFile>();
  private outline: Folder = { path: '', name: '', children: [] };
  private changes: PageChanges | undefined;
  private fault: Fault | undefined;
  /** Random, so that a page from an earlier run of the command is never taken for current. */
  version = randomUUID();

  constructor(private readonly onUpdate: (update: Update) => void) {}

  get paths(): string[] {
    return [...this.files.keys()];
  }

  get whole(): Update & { outline: Folder } {
    const { version, outline, changes, fault } = this;
    return {
      version,
      isWhole: true,
      files: [...this.files.values()],
      removed: [],
      outline,
      changes,
      fault,
    };
  }

  apply({
    files = [],
    removed = [],
    outline = this.outline,
    changes = this.changes,
    fault,
  }: Change): void {
    const changed = files.filter((file) => !isDeepStrictEqual(file, this.files.get(file.path)));
    const isNewOutline = !isDeepStrictEqual(outline, this.outline);
    const areNewChanges = !isDeepStrictEqual(changes, this.changes);
    const isNewFault = !isDeepStrictEqual(fault, this.fault);
    if (changed.length + removed.length === 0 && !isNewOutline && !areNewChanges && !isNewFault)
      return;

    for (const file of changed) this.files.set(file.path, file);
    for (const path of removed) this.files.delete(path);
    this.outline = outline;
    this.changes = changes;
    this.fault = fault;
    this.version = randomUUID();
    this.onUpdate({
      version: this.version,
      isWhole: false,
      files: changed,
      removed,
      outline: isNewOutline ? outline : undefined,
      changes: areNewChanges ? changes : undefined,
      fault,
    });
  }
}
