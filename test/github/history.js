import { execFileSync } from 'node:child_process';
import { cleanEnv, commitFiles, folder, git, unzip } from '../support/files.js';
import { changedFiles } from './changes.js';
import { REPOSITORY } from './server.js';

/** An author's clone. What it pushes to the stand-in comes back as the event that GitHub would send. */
export class History {
  clone = folder();

  constructor(github) {
    this.github = github;
    git(this.clone, ...github.init);
    git(this.clone, 'remote', 'add', 'origin', github.remote);
  }

  tip(branch) {
    return (
      git(this.github.remote, 'for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`) ||
      undefined
    );
  }

  /** Commits on a branch, which starts at main if it is new, or at `from` for a force push. */
  push(files, { branch = 'main', from, orphan } = {}) {
    const before = this.tip(branch);
    const start = from ?? before ?? this.tip('main');
    if (before) git(this.clone, 'fetch', '--quiet', 'origin', branch);
    if (orphan) git(this.clone, 'switch', '--quiet', '--orphan', branch);
    else if (start) git(this.clone, 'checkout', '--quiet', '-B', branch, start);
    const sha = files ? commitFiles(this.clone, files) : start;
    git(this.clone, 'push', '--quiet', '--force', 'origin', branch);
    const payload = {
      before: before ?? '0'.repeat(40),
      after: sha,
      created: !before,
      forced: !!(before && from),
      repository: { default_branch: 'main' },
    };
    return { name: 'push', ref: `refs/heads/${branch}`, sha, payload };
  }

  /** Opens or updates a pull request into main. `meanwhile` lands on main after the branch has left it. */
  pullRequest(files, { number = 7, title = 'Update a.md', fork = false, meanwhile } = {}) {
    const branch = `change-${number}`;
    const head = this.push(files, { branch }).sha;
    if (meanwhile) this.push(meanwhile);
    const base = this.tip('main');
    git(this.clone, 'checkout', '--quiet', '--detach', base);
    git(this.clone, 'merge', '--quiet', '--no-ff', '--no-edit', head);
    const sha = git(this.clone, 'rev-parse', 'HEAD');
    git(
      this.clone,
      'push',
      '--quiet',
      '--force',
      'origin',
      `${sha}:refs/pull/${number}/merge`,
      `${head}:refs/pull/${number}/head`,
    );

    const listed = changedFiles(this.clone, base, head);
    this.github.pulls.set(number, listed);
    const repo = { full_name: fork ? 'fork/lessons' : REPOSITORY };
    const pull = {
      number,
      title,
      changed_files: listed.length,
      head: { sha: head, ref: branch, repo },
      base: { sha: base, ref: 'main' },
    };
    return {
      name: 'pull_request',
      ref: `refs/pull/${number}/merge`,
      sha,
      payload: { number, pull_request: pull },
    };
  }

  /** Merges an open pull request, and gives its `closed` event. */
  merge({ sha, payload }, name = 'pull_request') {
    git(this.github.remote, 'update-ref', 'refs/heads/main', sha);
    this.github.closed.add(payload.number);
    const pull = { ...payload.pull_request, merged: true, merge_commit_sha: sha };
    return { name, ref: 'refs/heads/main', sha, payload: { ...payload, pull_request: pull } };
  }

  /** Brings a pull request into main by `merge`, `squash` or `rebase`, and gives the push. */
  land({ payload: { pull_request: pull } }, how = 'merge', time = '2026-03-02T10:00:00Z') {
    const inClone = (...args) => git(this.clone, ...args);
    inClone('fetch', '--quiet', 'origin', 'main');
    const before = this.tip('main');
    inClone('checkout', '--quiet', '-B', 'main', before);
    if (how === 'rebase') inClone('cherry-pick', `${before}..${pull.head.sha}`);
    else
      inClone(
        'merge',
        '--quiet',
        '--no-edit',
        how === 'squash' ? '--squash' : '--no-ff',
        pull.head.sha,
      );
    if (how === 'squash') inClone('commit', '--quiet', '--message', pull.title);
    inClone('push', '--quiet', 'origin', 'main');
    const sha = this.tip('main');
    this.github.merged.set(sha, { ...pull, merged_at: time });
    const payload = { before, after: sha, repository: { default_branch: 'main' } };
    return { name: 'push', ref: 'refs/heads/main', sha, payload };
  }

  tag(name) {
    const sha = this.tip('main');
    git(this.clone, 'tag', '--annotate', '--message', name, name, sha);
    git(this.clone, 'push', '--quiet', 'origin', name);
    return { name: 'push', ref: `refs/tags/${name}`, sha, payload: { after: sha, created: true } };
  }

  /** The files on a branch of the remote. */
  files(branch) {
    const options = { cwd: this.github.remote, env: cleanEnv(), maxBuffer: Infinity };
    return unzip(
      execFileSync('git', ['archive', '--format=zip', '-0', `refs/heads/${branch}`], options),
    );
  }

  log(branch, format = '%H') {
    return git(this.github.remote, 'log', '-z', `--format=${format}`, `refs/heads/${branch}`)
      .split('\0')
      .slice(0, -1);
  }
}
