/** What git can tell of the user's checkout. Nothing here changes it. */
import { RunError } from '../../curriculum/errors.js';
import { git, records } from '../../curriculum/git.js';
import type { Event } from '../github/event.js';

/** Nothing where git is missing: actions/checkout then downloads the files without it. */
function ask(args: string[], cwd: string): string {
  try {
    const { ok, stdout } = git(args, { cwd });
    return ok ? stdout : '';
  } catch {
    return '';
  }
}

const checkedOutCommit = (root: string): string => ask(['rev-parse', 'HEAD'], root).trim();

/** The files under the root that a sparse checkout leaves out. */
export const sparseFiles = (root: string): string[] =>
  records(ask(['ls-files', '-z', '-t'], root)).flatMap((record) =>
    record.startsWith('S ') ? [record.slice(2)] : [],
  );

/** `git ls-tree` of a commit, if the checkout has it. */
export const localTree = (workspace: string, commit: string): string =>
  ask(['ls-tree', '-r', '-z', '--end-of-options', commit], workspace);

/** `isAuthors` tells, where git cannot, whether the files on disk are the pull request's. */
export function refuseBaseCheckout(
  { name, sha, payload }: Event,
  root: string,
  isAuthors: () => boolean,
): void {
  if (name !== 'pull_request_target') return;
  const commit = checkedOutCommit(root);
  const isBase = commit === sha || commit === payload.pull_request?.base?.sha;
  if (commit ? !isBase : isAuthors()) return;
  throw new RunError(
    'On pull_request_target the checkout is the base branch, which does not hold the author\'s files. Run on "pull_request" instead: it works for forks too.',
  );
}
