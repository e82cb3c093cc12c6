import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Fault, Overview, PageFile, Update } from '../page/data.js';

export interface StateChange extends Partial<Overview> {
  files?: PageFile[];
  removed?: string[];
  fault?: Fault;
}

/** Holds what the served page shows now, and calls `onUpdate` with only the parts that have changed. */
export class PageState {
  private readonly files = new Map<string, PageFile>();
  private overview: Overview = {
    title: '',
    outline: { path: '', name: '', children: [] },
    notes: [],
  };
  private fault: Fault | undefined;
  /**
   * The version is random, so that a page left open from an earlier run of the command never appears to be
   * up to date.
   */
  version = randomUUID();

  constructor(private readonly onUpdate: (update: Update) => void) {}

  get paths(): string[] {
    return [...this.files.keys()];
  }

  get whole(): Update & Overview {
    const { version, overview, fault } = this;
    return {
      version,
      isWhole: true,
      files: [...this.files.values()],
      removed: [],
      ...overview,
      fault,
    };
  }

  /** `apply` clears the fault unless it is given one, so this passes the present fault along. */
  setTitle(title: string): void {
    this.apply({ title, fault: this.fault });
  }

  apply({ files = [], removed = [], fault, ...overview }: StateChange): void {
    const changed = files.filter((file) => !isDeepStrictEqual(file, this.files.get(file.path)));
    const news = Object.entries(overview).filter(
      ([key, value]) =>
        value !== undefined && !isDeepStrictEqual(value, this.overview[key as keyof Overview]),
    );
    if (changed.length + removed.length + news.length === 0 && isDeepStrictEqual(fault, this.fault))
      return;

    for (const file of changed) this.files.set(file.path, file);
    for (const path of removed) this.files.delete(path);
    this.overview = { ...this.overview, ...Object.fromEntries(news) };
    this.fault = fault;
    this.version = randomUUID();
    this.onUpdate({
      version: this.version,
      isWhole: false,
      files: changed,
      removed,
      ...Object.fromEntries(news),
      fault,
    });
  }
}
