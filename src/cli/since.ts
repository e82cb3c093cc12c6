/** Reads from git the two versions of a curriculum that `--since`, `--until` and `--staged` compare. */

import { join } from 'node:path';
import { differingFiles, type ChangedFiles } from '../changes/changed-files.js';
import type { Versions } from '../changes/versions.js';
import { CONFIG_NAME, configFromText } from '../curriculum/config.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
import { coreOptions, type DiskCurriculum, type DiskOptions } from '../files/disk-curriculum.js';
import type { GitFiles } from '../files/git-files.js';
import { configPaths, configTextOf, GitRoot } from '../files/git-root.js';
import { records } from '../files/git.js';
import type { FollowedRef } from '../preview/index.js';

type OnNote = (note: string) => void;

function commitOf(git: GitRoot, ref: string, option: string): string {
  const commit = git.resolve(ref);
  if (commit) return commit;
  throw new RunError(
    `${option}: git cannot find the commit "${ref}". In a shallow clone, fetch it first.`,
  );
}

/** Returns the merge base of `ref` and `head`, or `ref` itself if git finds none, as in a shallow clone. */
export function baseCommit(git: GitRoot, ref: string, head = 'HEAD'): string {
  const commit = commitOf(git, ref, '--since');
  return git.top.git(['merge-base', commit, head]).stdout.trim() || commit;
}

/**
 * Maps each path under `places` that differs between `base` and the disk to git's status letter, such
 * as A, M or D. All paths are relative to the top of the repository.
 */
function differences(git: GitRoot, base: string, places: string[]): Map<string, string> {
  const paths = ['--', ...places.map((place) => (place ? `:(top,literal)${place}` : ':/'))];
  const list = (...args: string[]): string[] =>
    records(git.top.output([...args, ...paths], '--since: git could not list the changes.'));
  // These options override the user's git config, which could otherwise hide changed paths from the check.
  const fields = list(
    'diff',
    '--ignore-submodules=none',
    '--no-renames',
    '--name-status',
    '-z',
    base,
  );
  const statuses = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 2)
    statuses.set(fields[index + 1]!, fields[index]!);
  // git lists a nested repository as a folder with a final slash. The slash is removed to match the
  // other paths.
  for (const path of list('ls-files', '-z', '--others', '--exclude-standard'))
    statuses.set(path.replace(/\/$/, ''), statuses.has(path) ? 'M' : 'A');
  return statuses;
}

/**
 * Returns the changed files under the root. If git's list of changes may be incomplete, returns a
 * sentence that says why instead.
 */
function listedFiles(
  git: GitRoot,
  statuses: Map<string, string>,
  curriculum: DiskCurriculum,
): ChangedFiles | string {
  const { workTree, disk } = curriculum;
  if (workTree.ignoresRoot()) return 'git does not track the root.';
  const having = (letter: RegExp): string[] =>
    git.underRoot([...statuses].flatMap(([path, status]) => (letter.test(status) ? path : [])));
  const isThere = (path: string): boolean => !!disk.entry(path) || disk.hasFolder(path);
  const unseen = having(/[^D]/).find(
    (path) => isMarkdown(path) && !isThere(path) && curriculum.selects(path),
  );
  if (unseen === undefined)
    return {
      paths: [...having(/[^D]/).filter(isThere), ...having(/D/)],
      added: new Set(having(/A/)),
    };
  if (!workTree.hides(unseen)) return `git lists ${unseen}, which has another name on disk.`;
  throw new RunError(
    `${unseen} has changed, but is not checked out. Check it out, or name the paths to check.`,
  );
}

/**
 * Returns the two versions to compare: the merge base of `ref` and HEAD, and the files on disk. A pull
 * request into `ref` would compare the same versions if the files were committed.
 */
export function versionsSince(ref: string, curriculum: DiskCurriculum, onNote: OnNote): Versions {
  const { root, config } = curriculum.options;
  const git = new GitRoot(root, '--since');
  const base = baseCommit(git, ref);
  const configs = configPaths(git.top.root, config.file);
  const statuses = differences(git, base, [git.folder, ...configs]);
  const formerConfig = configs.some((path) => statuses.has(path))
    ? configTextOf(git.configAt(base, config.file))
    : config.text;

  const listed = listedFiles(git, statuses, curriculum);
  if (typeof listed === 'object')
    return git.versions(curriculum, listed, base, formerConfig, onNote);
  const found = differingFiles(git.filesOf(git.listing(base)), curriculum.disk);
  return { ...git.versions(curriculum, found, base, formerConfig, onNote), doubt: listed };
}

/**
 * Returns the config's text in `commit`, or in git's staging area if no commit is given. A `--config`
 * file that git does not track has no history, so its present text is used for every version.
 */
function configText(
  git: GitRoot,
  commit: string | undefined,
  { root, config }: DiskOptions,
): string | undefined {
  const former = git.configAt(commit, config.file);
  const isTracked =
    former || config.file === join(root, CONFIG_NAME) || git.configAt(undefined, config.file);
  return isTracked ? configTextOf(former) : config.text;
}

/**
 * Returns the two versions to compare: the curriculum in the commit `base`, and `after`, which was read
 * from another commit or from git's staging area.
 */
export function versionsInGit(
  git: GitRoot,
  after: Curriculum,
  files: GitFiles,
  base: string,
  options: DiskOptions,
  onNote: OnNote,
): Versions {
  const [before, now] = [git.filesOf(git.listing(base)).listing, files.listing];
  const differs = (path: string): boolean =>
    before.get(path)?.id !== now.get(path)?.id || before.get(path)?.mode !== now.get(path)?.mode;
  // A submodule that now points to another commit is left out, because its lessons are committed in the
  // submodule's own repository.
  const paths = [...new Set([...before.keys(), ...now.keys()])].filter(
    (path) => differs(path) && !files.hasFolder(path),
  );
  const added = new Set(paths.filter((path) => !before.has(path)));
  return git.versions(after, { paths, added }, base, configText(git, base, options), onNote);
}

export function versionsBetween(
  since: string,
  until: string,
  options: DiskOptions,
  onNote: OnNote,
): Versions {
  const git = new GitRoot(options.root, '--since');
  const head = commitOf(git, until, '--until');
  const files = git.filesOf(git.listing(head));
  const text = configText(git, head, options);
  // If the config at `--until` is unreadable or invalid, the present config decides which files count.
  const config =
    (text !== undefined && configFromText(options.config.file, text)) || options.config;
  const after = new Curriculum(files, coreOptions({ ...options, config }));
  return versionsInGit(git, after, files, baseCommit(git, since, head), options, onNote);
}

/**
 * Lets the preview server resolve the `--since` ref again, because the ref may move to another commit
 * while the server runs.
 */
export const followedRef = (ref: string): FollowedRef => ({
  baseIn: (root) => baseCommit(new GitRoot(root, '--since'), ref),
  versionsOf: (curriculum, onNote) => versionsSince(ref, curriculum, onNote),
});
