import type { Changes } from '../curriculum/build.js';
import { RunError } from '../curriculum/errors.js';
import { git, records } from '../curriculum/git.js';

/** What a pull request into `ref` would change under the root, with the work not yet committed. */
export function changesSince(ref: string, root: string): Changes {
  const options = { cwd: root };
  function output(args: string[], failure: string): string {
    const { ok, stdout, stderr } = git(args, options);
    if (!ok) throw new RunError(`${failure} ${stderr.split('\n')[0]}`.trim());
    return stdout;
  }

  output(['rev-parse', '--git-dir'], '--since needs the root to be in a git repository.');
  const commit = output(
    ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`],
    `--since: git knows no commit "${ref}". In a shallow clone, fetch it first.`,
  ).trim();
  const base = git(['merge-base', commit, 'HEAD'], options).stdout.trim() || commit;

  const failure = '--since: git could not list the changes.';
  const diff = (filter: string): string[] =>
    records(
      output(
        [
          'diff',
          '--name-only',
          '-z',
          '--no-renames',
          '--relative',
          `--diff-filter=${filter}`,
          base,
          '--',
        ],
        failure,
      ),
    );
  const untracked = records(output(['ls-files', '-z', '--others', '--exclude-standard'], failure));
  return {
    changed: [...diff('d'), ...untracked],
    removed: diff('D'),
    formerText: (manifest) => git(['cat-file', 'blob', `${base}:./${manifest}`], options).stdout,
  };
}
