import { dirname, join } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { editsInPlace } from '../../changes/affected.js';
import { compare } from '../../changes/compare.js';
import type { Versions } from '../../changes/versions.js';
import { CONFIG_NAME } from '../../curriculum/config.js';
import { ConfigError, errorMessage } from '../../curriculum/errors.js';
import { isMarkdown, isReadme } from '../../curriculum/paths.js';
import { DiskCurriculum, type DiskOptions } from '../../files/disk-curriculum.js';
import { pathInside, realPath, realPathOfLink, relativePath } from '../../files/paths.js';
import { repositoryTop } from '../../files/work-tree.js';
import { joinPath } from '../../text/paths.js';
import { pageChanges } from '../changes.js';
import { pageFiles, problemFile } from '../files.js';
import { outlineOf } from '../outline.js';
import type { PageChanges, PageFile } from '../page/data.js';
import type { PageState, StateChange } from './page-state.js';
import { Watcher } from './watcher.js';

/**
 * One save causes several events, such as a truncation and a write, so compiling waits this long for the last
 * of them.
 */
const SETTLE_MS = 15;
/**
 * A sweep (a pass that compiles every file) waits this long before it starts. An editor may move a file
 * aside while saving, and the sweep would treat that file as deleted.
 */
const SWEEP_AFTER_MS = 150;
/**
 * A sweep (a pass that compiles every file) pauses after this much work, so that the server can handle
 * saves and requests in between.
 */
const SLICE_MS = 10;
const RETRY_MS = 1000;
/**
 * Changed files are normally compiled first. If more than this many change at once, as in a git checkout,
 * they wait for the pass that compiles every file.
 */
const MOST_SAVED = 50;

const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

const foldersUnder = (disk: DiskCurriculum['disk'], folder = ''): string[] =>
  [...disk.list(folder).folders].flatMap((name) => {
    const path = joinPath(folder, name);
    return [path, ...foldersUnder(disk, path)];
  });

/** The git ref that `--since` names. */
export interface FollowedRef {
  /**
   * Returns the commit to compare the files with. The result can change when the user commits or checks
   * out.
   */
  baseIn: (root: string) => string;
  versionsOf: (curriculum: DiskCurriculum, onNote: (note: string) => void) => Versions;
}

export interface FollowOptions {
  /** Reads the config again, and resolves the root folder again in case a symbolic link has changed. */
  reload: () => DiskOptions;
  /**
   * The root as the user named it. It may be a symbolic link or pass through one, and those links are watched
   * too.
   */
  rootAsTyped: string;
  /**
   * Returns notes that tell the user about things that unexpectedly have no effect, such as a config file
   * that is not in use.
   */
  notesOn: (curriculum: DiskCurriculum) => string[];
  since?: FollowedRef;
  /** Returns the paths that are open in a browser, so that those files are compiled first. */
  openPaths: () => string[];
  onTrouble: (message: string) => void;
}

/**
 * Keeps the page's state in step with the disk. After a change, the saved files are compiled at once. An edit
 * to a lesson affects no other file. Any other change starts a sweep, which compiles every file. Only a sweep
 * removes a file from the page, and the next change cancels a running sweep.
 */
export class Follower {
  private readonly watcher: Watcher;
  private readonly saved = new Set<string>();
  private listed = new Set<string>();
  /**
   * The latest curriculum, and the earlier version that `--since` compares it with. Both are kept so that
   * their compiled files can be reused after the next save.
   */
  private curriculum: DiskCurriculum | undefined;
  private earlier: Versions['before'] | undefined;
  private links: string[] = [];
  private needsSweep = true;
  private timer: NodeJS.Timeout | undefined;
  private changes = 0;
  /** These messages have been printed, and are not printed again. */
  private readonly reported = new Set<string>();
  /** These notes say what git could not provide for the comparison. */
  private readonly gitNotes = new Set<string>();
  private fault: string | undefined;

  constructor(
    private options: DiskOptions,
    private readonly state: PageState,
    private readonly follow: FollowOptions,
  ) {
    this.watcher = new Watcher(
      (path) => this.notice(path),
      (message) => this.reportOnce(message),
    );
  }

  /**
   * Compiles every file for the first time. Unlike later passes, this one never pauses, so a save cannot
   * cancel it and leave the page empty.
   */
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
    else this.needsSweep = true;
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
      this.reportFault(undefined);
    } catch (error) {
      const config =
        error instanceof ConfigError
          ? problemFile(relativePath(this.options.root, error.file), error.problems, error.lines)
          : undefined;
      const [first] = config?.problems ?? [];
      this.reportFault(
        first ? `${config!.path}:${first.line}: ${first.message}` : errorMessage(error),
      );
      this.needsSweep = true;
      this.state.apply({ fault: { message: errorMessage(error), config } });
      // Try again on a timer, because the watchers may not notice the fix. For example, they get no event
      // when a deleted root folder comes back.
      this.schedule(RETRY_MS, () => this.sweep());
    }
  }

  private reportFault(fault: string | undefined): void {
    if (fault !== this.fault)
      this.follow.onTrouble(
        fault
          ? `The preview is out of date, and shows no save until this is fixed. ${fault}`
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
    this.links = disk.links().filter(isMarkdown);
    const top = repositoryTop(disk.root);
    const linksToRoot = foldersUpFrom(this.follow.rootAsTyped)
      .map(realPathOfLink)
      .filter((path) => path !== realPath(path));
    this.watcher.followFiles([
      config.file,
      realPath(config.file),
      ...linksToRoot,
      // A config file in a subfolder is not used, and the page shows a note that says so. These paths are
      // watched so that the note appears and disappears with the file.
      ...foldersUnder(disk).map((folder) => join(disk.root, folder, CONFIG_NAME)),
      ...foldersUpFrom(disk.root)
        .filter((folder) => top !== undefined && pathInside(top, folder) !== undefined)
        .map((folder) => join(folder, '.gitignore')),
      ...this.links.flatMap((link) => disk.routeOf(link).map((path) => join(disk.root, path))),
    ]);
  }

  private reportOnce(message: string): void {
    if (!this.reported.has(message)) this.follow.onTrouble(message);
    this.reported.add(message);
  }

  /**
   * Sends an update to the page. If a folder cannot be watched, every update includes that error, because
   * the page would otherwise show its status as "Live".
   */
  private publish(change: StateChange): void {
    const message = this.watcher.failure;
    this.state.apply({ ...change, fault: message ? { message, isOfWatcher: true } : undefined });
  }

  private changesIn(
    curriculum: DiskCurriculum,
    earlier?: Versions['before'],
  ): PageChanges | undefined {
    const versions = this.follow.since?.versionsOf(curriculum, (note) => this.gitNotes.add(note));
    if (!versions) return undefined;
    this.earlier = earlier ? versions.before.reuse(earlier) : versions.before;
    const comparison = compare(versions);
    return pageChanges(comparison, [...comparison.sides.after.results.values()]);
  }

  private showSaved(): void {
    const saved = [...this.saved];
    this.saved.clear();
    const [before, curriculum] = [this.curriculum, this.reread()];
    const { disk } = curriculum;
    // A lesson that is a symbolic link changes whenever its target does.
    const links = this.links.filter((link) =>
      disk.routeOf(link).some((step) => saved.includes(step)),
    );
    const touched = [...saved, ...links];
    this.needsSweep ||=
      !before ||
      saved.length > MOST_SAVED ||
      saved.some((path) => !isMarkdown(path) || !disk.entry(path)?.isFile()) ||
      !editsInPlace({ before, after: curriculum, touched });

    const shown = saved.length > MOST_SAVED ? [] : touched;
    const stale = [...shown, ...(this.needsSweep ? this.follow.openPaths() : [])];
    if (before) curriculum.reuse(before, stale);
    const paths = curriculum.select(stale.filter((path) => disk.entry(path)));
    const files = [...pageFiles(curriculum, paths)];
    const added = files.filter(({ path }) => paths.includes(path) && !this.listed.has(path));
    for (const { path } of added) this.listed.add(path);
    const isReordered = added.length > 0 || shown.some(isReadme);
    this.publish({
      files,
      outline: isReordered ? outlineOf(curriculum, this.listed) : undefined,
    });
    this.curriculum = curriculum;
    // The page has just got the saved lesson. The comparison with the `--since` ref is sent later, because
    // it has to run several git commands.
    if (this.needsSweep) this.schedule(SWEEP_AFTER_MS, () => this.sweep());
    else if (this.follow.since)
      this.schedule(0, () => this.publish({ changes: this.changesIn(curriculum, this.earlier) }));
  }

  private async sweep(sliceMs = SLICE_MS): Promise<void> {
    const { changes } = this;
    const curriculum = this.reread();
    this.watchAll(curriculum);
    const paths = new Set(curriculum.select(curriculum.disk.walk()));
    this.removeGone(curriculum);

    const seen = new Set<string>();
    // A lesson may link to a glossary entry that is not among the selected `paths`. The page's file list
    // shows such an entry only if it does not compile, so that the author sees the error.
    const faulty = new Set<string>();
    let files: PageFile[] = [];
    let sliceEnd = performance.now() + sliceMs;
    for (const file of pageFiles(curriculum, paths)) {
      seen.add(file.path);
      if (!file.json) faulty.add(file.path);
      files.push(file);
      if (performance.now() < sliceEnd) continue;
      // A new file is sent only at the end, so that the page gets it together with the updated folder tree.
      this.publish({ files: files.filter(({ path }) => this.listed.has(path)) });
      files = files.filter(({ path }) => !this.listed.has(path));
      await yieldToEvents();
      if (changes !== this.changes) return;
      sliceEnd = performance.now() + sliceMs;
    }

    this.curriculum = curriculum;
    this.needsSweep = false;
    this.listed = new Set([...seen].filter((path) => paths.has(path) || faulty.has(path)));
    // A timer in serve.ts checks whether the base commit has changed, and `notesOn` records the commit for
    // that check. It is called before the comparison, so that the timer notices a commit made during the
    // comparison.
    const configNotes = this.follow.notesOn(curriculum);
    const compared = this.changesIn(curriculum);
    const notes = [...this.gitNotes, ...configNotes];
    for (const note of notes) this.reportOnce(note);
    this.publish({
      files,
      changes: compared,
      notes,
      removed: this.state.paths.filter((path) => !seen.has(path)),
      outline: outlineOf(curriculum, this.listed),
    });
  }

  /**
   * Removes deleted files from the page straight away, so that they do not stay there until all the other
   * files have compiled.
   */
  private removeGone(curriculum: DiskCurriculum): void {
    const removed = [...this.listed].filter((path) => !curriculum.disk.entry(path));
    if (removed.length === 0) return;
    for (const path of removed) this.listed.delete(path);
    const outline = outlineOf(curriculum, this.listed);
    this.publish({ removed, outline });
  }
}
