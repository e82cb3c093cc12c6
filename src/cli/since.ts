import type { Changes } from '../curriculum/build.js';
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { records, textAt } from '../files/git.js';
import { pathInside, realPath, realPathOfLink } from '../files/paths.js';
import { repositoryTop, WorkTree } from '../files/work-tree.js';
import { joinPath } from '../text/paths.js';

export const commitOf = (tree: WorkTree, ref: string, option: string): string =>
  tree
    .output(
      ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`],
      `${option}: git knows no commit "${ref}". In a shallow clone, fetch it first.`,
    )
    .trim();

/** Where `head` left `ref`. Without a common commit, as in a shallow clone, `ref` itself. */
export function baseCommit(tree: WorkTree, ref: string, head = 'HEAD'): string {
  const commit = commitOf(tree, ref, '--since');
  return tree.git(['merge-base', commit, head]).stdout.trim() || commit;
}

/** What differs from `base` in some files and folders. All paths are from the repository's top. */
function differences(
  tree: WorkTree,
  base: string,
  places: string[],
): Pick<Changes, 'changed' | 'removed'> {
  const paths = ['--', ...places.map((place) => (place ? `:(top,literal)${place}` : ':/'))];
  const list = (args: string[]): string[] =>
    records(tree.output([...args, ...paths], '--since: git could not list the changes.'));
  // The user's git config may narrow a diff, and must not narrow a check.
  const diff = ['-c', 'diff.relative=false', 'diff', '--ignore-submodules=none', '--no-renames'];
  const tracked = (filter: string): string[] =>
    list([...diff, '--name-only', '-z', `--diff-filter=${filter}`, base]);
  const untracked = list(['ls-files', '-z', '--full-name', '--others', '--exclude-standard']);
  // A repository inside this one is listed as its folder, with a slash.
  const added = untracked.map((path) => path.replace(/\/$/, ''));
  return { changed: [...tracked('d'), ...added], removed: tracked('D') };
}

/**
 * What a pull request into `ref` would change under the root, with the work not yet committed.
 * Where git's list cannot be trusted to hold every change, it gives the reason.
 */
export function changesSince(ref: string, curriculum: DiskCurriculum): Changes | string {
  const { workTree: tree, disk, options } = curriculum;
  const needsGit = repositoryTop(disk.root)
    ? '--since: git cannot read the repository.'
    : '--since needs the root to be in a git repository.';
  const top = realPath(tree.output(['rev-parse', '--show-toplevel'], needsGit).slice(0, -1));
  const base = baseCommit(tree, ref);
  const folder = pathInside(top, disk.root);
  if (folder === undefined || tree.ignoresRoot()) return 'git does not track the root';

  const { file } = options.config;
  const configs = [realPathOfLink(file), realPath(file)].flatMap(
    (each) => pathInside(top, each) ?? [],
  );
  const all = differences(tree, base, [folder, ...configs]);
  const prefix = folder && `${folder}/`;
  const underRoot = (paths: string[]): string[] =>
    paths.flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  const changed = underRoot(all.changed);

  const unseen = changed.find(
    (path) =>
      isMarkdown(path) && !disk.entry(path) && !disk.hasFolder(path) && curriculum.selects(path),
  );
  if (unseen !== undefined && tree.hides(unseen)) {
    throw new RunError(
      `${unseen} has changed, but is not checked out. Check it out, or name the paths to check.`,
    );
  }
  if (unseen !== undefined) return `git lists ${unseen}, which has another name on disk`;

  const isConfigTouched = [...all.changed, ...all.removed].some((path) => configs.includes(path));
  const before = (path: string): string | undefined =>
    textAt((args, input) => tree.git(args, input).stdout, base, path);
  return {
    changed,
    removed: underRoot(all.removed),
    formerText: (readme) => before(joinPath(folder, readme)),
    formerConfig: isConfigTouched ? { text: before(configs[0]!) } : undefined,
  };
}
