import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Fault, Folder, PageFile, Update } from '../page/data.js';

export interface Change {
  files?: PageFile[];
  removed?: string[];
  outline?: Folder;
  fault?: Fault;
}

/** What the served page shows now. It passes on only what differs from before. */
export class Store {
  private readonly files = new Map<string, PageFile>();
  private outline: Folder = { path: '', name: '', children: [] };
  private fault: Fault | undefined;
  /** Random, so that a page from an earlier run of the command is never taken for current. */
  version = randomUUID();

  constructor(private readonly onUpdate: (update: Update) => void) {}

  get paths(): string[] {
    return [...this.files.keys()];
  }

  get whole(): Update & { outline: Folder } {
    const { version, outline, fault } = this;
    return { version, isWhole: true, files: [...this.files.values()], removed: [], outline, fault };
  }

  apply({ files = [], removed = [], outline = this.outline, fault }: Change): void {
    const changed = files.filter((file) => !isDeepStrictEqual(file, this.files.get(file.path)));
    const isNewOutline = !isDeepStrictEqual(outline, this.outline);
    const isNewFault = !isDeepStrictEqual(fault, this.fault);
    if (changed.length + removed.length === 0 && !isNewOutline && !isNewFault) return;

    for (const file of changed) this.files.set(file.path, file);
    for (const path of removed) this.files.delete(path);
    this.outline = outline;
    this.fault = fault;
    this.version = randomUUID();
    this.onUpdate({
      version: this.version,
      isWhole: false,
      files: changed,
      removed,
      outline: isNewOutline ? outline : undefined,
      fault,
    });
  }
}
