import { dirname, join } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Comparison } from '../../changes/found.js';
import { CONFIG_NAME } from '../../curriculum/config.js';
import { ConfigError, errorMessage } from '../../curriculum/errors.js';
import { isMarkdown, isReadme } from '../../curriculum/paths.js';
import { DiskCurriculum, type DiskOptions } from '../../files/disk-curriculum.js';
import { pathInside, realPath, realPathOfLink, relativePath } from '../../files/paths.js';
import { repositoryTop } from '../../files/work-tree.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { pageChanges } from '../changes.js';
import { pageFiles, problemFile } from '../files.js';
import { Manifests } from '../manifests.js';
import { outlineOf } from '../outline.js';
import type { PageFile } from '../page/data.js';
import type { Store } from './store.js';
import { Watcher } from './watcher.js';

/** One save is several events, such as a truncation and a write. */
const SETTLE_MS = 15;
/** Long enough for a file that an editor has moved aside to be back. */
const SWEEP_AFTER_MS = 150;
/** How long a sweep may keep a save or a request waiting. */
const SLICE_MS = 10;
const RETRY_MS = 1000;
/** More changes at once are no save but a checkout, and are left to the sweep. */
const MOST_SAVED = 50;

const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

const foldersUnder = (disk: DiskCurriculum['disk'], folder = ''): string[] =>
  [...disk.list(folder).folders].flatMap((name) => {
    const path = joinPath(folder, name);
    return [path, ...foldersUnder(disk, path)];
  });

export interface FollowOptions {
  /** Reads the config again, and finds where the root leads now. */
  reload: () => DiskOptions;
  /** The root as it was named, which may be or pass through a link. */
  rootAsTyped: string;
  /** What the reader should know is left out, such as a config that is not in use. */
  notesOn: (curriculum: DiskCurriculum) => string[];
  /** With `--since`: what differs for learners in the files as they are now. */
  compare?: (curriculum: DiskCurriculum) => Comparison;
  /** The files that pages have open. */
  openPaths: () => string[];
  onTrouble: (message: string) => void;
}

/**
 * Keeps a store true to the disk, in two steps. After a change, the saved and the open files are
 * compiled at once. Then a sweep compiles all, so nothing here has to know which rules look at
 * other files. Only a sweep removes a file, and the next change cuts it short.
 */
export class Follower {
  private readonly watcher: Watcher;
  private readonly saved = new Set<string>();
  private listed = new Set<string>();
  private facts = new Map<string, YamlMap | undefined>();
  private timer: NodeJS.Timeout | undefined;
  private changes = 0;
  /** The terminal hears of each thing once. */
  private readonly told = new Set<string>();
  private readonly troubles = new Set<string>();
  private fault: string | undefined;

  constructor(
    private options: DiskOptions,
    private readonly store: Store,
    private readonly follow: FollowOptions,
  ) {
    this.watcher = new Watcher(
      (path) => this.notice(path),
      (message) => this.troubles.add(message),
    );
  }

  /** Fills the store. A change meanwhile does not cut this first sweep short. */
  async start(): Promise<void> {
    await this.sweep(Infinity);
  }

  stop(): void {
    this.changes++;
    clearTimeout(this.timer);
    this.watcher.close();
  }

  notice(absolute: string): void {
    const path = pathInside(this.options.root, absolute);
    if (path) this.saved.add(path);
    this.changes++;
    this.schedule(SETTLE_MS, () => this.showSaved());
  }

  private schedule(delay: number, step: () => void | Promise<void>): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.attempt(step), delay);
  }

  private async attempt(step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
      this.tellFault(undefined);
    } catch (error) {
      const config =
        error instanceof ConfigError
          ? problemFile(relativePath(this.options.root, error.file), error.problems, error.lines)
          : undefined;
      const [first] = config?.problems ?? [];
      this.tellFault(
        first ? `${config!.path}:${first.line}: ${first.message}` : errorMessage(error),
      );
      this.store.apply({ fault: { message: errorMessage(error), config } });
      // What ends the fault may happen where nothing is watched, as when the root itself is gone.
      this.schedule(RETRY_MS, () => this.sweep());
    }
  }

  private tellFault(fault: string | undefined): void {
    if (fault !== this.fault)
      this.follow.onTrouble(
        fault
          ? `The preview is out of date, and shows no save until this is mended. ${fault}`
          : 'The preview follows saves again.',
      );
    this.fault = fault;
  }

  private reread(): DiskCurriculum {
    this.options = this.follow.reload();
    return new DiskCurriculum({ ...this.options, format: 'structured' });
  }

  private watchAll({ disk, options: { config } }: DiskCurriculum): void {
    this.watcher.followRoot(disk);
    const top = repositoryTop(disk.root);
    const linksToRoot = foldersUpFrom(this.follow.rootAsTyped)
      .map(realPathOfLink)
      .filter((path) => path !== realPath(path));
    this.watcher.followFiles([
      config.file,
      realPath(config.file),
      ...linksToRoot,
      // A config below the root is not in use, which a note says for as long as it is there.
      ...foldersUnder(disk).map((folder) => join(disk.root, folder, CONFIG_NAME)),
      ...foldersUpFrom(disk.root)
        .filter((folder) => top !== undefined && pathInside(top, folder) !== undefined)
        .map((folder) => join(folder, '.gitignore')),
      ...disk
        .links()
        .filter(isMarkdown)
        .flatMap((link) => disk.routeOf(link).map((path) => join(disk.root, path))),
    ]);
  }

  private notesOn(curriculum: DiskCurriculum): string[] {
    const notes = [...this.troubles, ...this.follow.notesOn(curriculum)];
    for (const note of notes) if (!this.told.has(note)) this.follow.onTrouble(note);
    for (const note of notes) this.told.add(note);
    return notes;
  }

  private showSaved(): void {
    const saved = this.saved.size > MOST_SAVED ? [] : [...this.saved];
    this.saved.clear();
    const curriculum = this.reread();
    for (const path of saved.filter(isReadme)) this.facts.delete(parentOf(path));
    const manifests = new Manifests(curriculum, this.facts);
    const paths = curriculum.select(
      [...saved, ...this.follow.openPaths()].filter((path) => curriculum.disk.entry(path)),
    );
    const files = [...pageFiles(curriculum, manifests, paths)];
    const added = files.filter(({ path }) => paths.includes(path) && !this.listed.has(path));
    for (const { path } of added) this.listed.add(path);
    const isReordered = added.length > 0 || saved.some(isReadme);
    this.store.apply({
      files,
      outline: isReordered ? outlineOf(this.listed, manifests) : undefined,
    });
    this.schedule(SWEEP_AFTER_MS, () => this.sweep());
  }

  private async sweep(sliceMs = SLICE_MS): Promise<void> {
    const { changes } = this;
    const curriculum = this.reread();
    this.watchAll(curriculum);
    const paths = new Set(curriculum.select(curriculum.disk.walk()));
    this.removeGone(curriculum);

    const facts = new Map<string, YamlMap | undefined>();
    const manifests = new Manifests(curriculum, facts);
    const seen = new Set<string>();
    // A glossary entry that only comes along is listed too if it does not compile, so that its error counts.
    const faulty = new Set<string>();
    let files: PageFile[] = [];
    let sliceEnd = performance.now() + sliceMs;
    for (const file of pageFiles(curriculum, manifests, paths)) {
      seen.add(file.path);
      if (!file.json) faulty.add(file.path);
      files.push(file);
      if (performance.now() < sliceEnd) continue;
      // A file joins the store and the outline together, at the end.
      this.store.apply({ files: files.filter(({ path }) => this.listed.has(path)) });
      files = files.filter(({ path }) => !this.listed.has(path));
      await yieldToEvents();
      if (changes !== this.changes) return;
      sliceEnd = performance.now() + sliceMs;
    }

    this.facts = facts;
    this.listed = new Set([...seen].filter((path) => paths.has(path) || faulty.has(path)));
    this.store.apply({
      files,
      notes: this.notesOn(curriculum),
      changes: this.follow.compare && pageChanges(this.follow.compare(curriculum)),
      removed: this.store.paths.filter((path) => !seen.has(path)),
      outline: outlineOf(this.listed, manifests),
    });
  }

  /** A deletion shows before the sweep has compiled the rest. */
  private removeGone(curriculum: DiskCurriculum): void {
    const removed = [...this.listed].filter((path) => !curriculum.disk.entry(path));
    if (removed.length === 0) return;
    for (const path of removed) this.listed.delete(path);
    const outline = outlineOf(this.listed, new Manifests(curriculum, this.facts));
    this.store.apply({ removed, outline });
  }
}
