import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expectFailure, github, history, run } from '../github/each-test.js';
import { History } from '../github/history.js';
import { checkOut, runAction } from '../github/runner.js';
import { GitHub, TOKEN } from '../github/server.js';
import { command } from '../support/command.js';
import { folder, git, readFiles, writeFiles } from '../support/files.js';
import { lesson, many, MISSPELT } from '../support/lessons.js';

const BASE = { 'a.md': lesson('A.'), 'js/b.md': lesson('B.') };
const PUSH = /^POST .*git-receive-pack/;

const publish = (event, inputs, settings) =>
  run(event, { branch: 'compiled', artifact: '', ...inputs }, settings);
const content = (path) => JSON.parse(history.files('compiled')[path]).content;

function freshBuild(files) {
  const root = folder(files);
  command(root, 'build');
  return readFiles(join(root, 'compiled'));
}

function addHook(script) {
  writeFiles(github.remote, { 'hooks/pre-receive': `#!/bin/sh\n${script}\n` });
  chmodSync(join(github.remote, 'hooks/pre-receive'), 0o755);
}

/** A folder with a `git` that runs a script before the real one. */
function folderWithGit(script) {
  const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const bin = folder({ git: `#!/bin/sh\n${script}\nexec ${realGit} "$@"\n` });
  chmodSync(join(bin, 'git'), 0o755);
  return bin;
}

describe('what the branch holds', () => {
  test('the whole curriculum, in one commit with no parent that names its source', async () => {
    history.push(BASE);
    const event = history.push({ 'c "é".md': lesson() });
    const { outputs } = await publish(event, { 'commit-message': 'Publish $(date)' });
    expect(history.files('compiled')).toEqual(freshBuild({ ...BASE, 'c "é".md': lesson() }));
    expect(history.log('compiled', '%H|%P|%s|%(trailers)')).toEqual([
      `${outputs.commit}||Publish $(date)|Source-Commit: ${event.sha}\n`,
    ]);
    expect(outputs.compiled).toBe('1');
  });

  test('no new commit when nothing changed', async () => {
    await publish(history.push(BASE));
    const { status, outputs } = await publish(history.push({ 'notes.txt': 'a' }));
    expect([status, outputs.commit, history.log('compiled').length]).toEqual([0, undefined, 1]);
  });

  test("no JSON of deleted or renamed sources, and all of someone else's files", async () => {
    const theirs = { 'index.html': 'Hello', 'js/theirs.json': '{}' };
    history.push(BASE);
    history.push(theirs, { branch: 'compiled', orphan: true });
    await publish(history.push({}));
    await publish(history.push({ 'a.md': null, 'js/b.md': null, 'c.md': BASE['js/b.md'] }));
    expect(history.files('compiled')).toEqual({
      ...theirs,
      ...freshBuild({ 'c.md': BASE['js/b.md'] }),
    });
  });

  test("nothing is pushed over someone else's file", async () => {
    const event = history.push(BASE);
    history.push({ 'a.json': 'theirs' }, { branch: 'compiled', orphan: true });
    expectFailure(await publish(event), 'did not write, such as a.json');
    expect(history.files('compiled')).toEqual({ 'a.json': 'theirs' });
  });

  test('a failing run publishes nothing; after it, the lesson keeps its last good JSON', async () => {
    await publish(history.push(BASE));
    expect((await publish(history.push({ 'a.md': MISSPELT, 'c.md': lesson() }))).status).toBe(1);
    expect(history.log('compiled')).toHaveLength(1);

    const { status, summary } = await publish(history.push({ 'js/b.md': lesson('New.') }));
    expect([status, content('a.json'), content('js/b.json')]).toEqual([0, 'A.\n', 'New.\n']);
    expect(JSON.parse(history.files('compiled')['_index.json']).files[0]).toMatchObject({
      stale: true,
    });
    expect(summary).toMatch(/a\.md .*keeps its last good JSON/);
  });

  test('a run that finds no lessons never empties it', async () => {
    await publish(history.push(BASE));
    expectFailure(
      await publish(history.push({ 'a.md': null, js: null, 'notes.txt': '' })),
      'No lessons were found',
    );
    expect(history.files('compiled')).toEqual(freshBuild(BASE));
  });

  test('a sparse checkout deletes nothing', async () => {
    await publish(history.push(BASE));
    const event = history.push({ 'a.md': lesson('New.') });
    const workspace = checkOut(github, event.sha);
    git(workspace, 'sparse-checkout', 'set', 'other');
    expectFailure(await publish(event, {}, { workspace }), 'sparse');
    expect(history.files('compiled')).toEqual(freshBuild(BASE));
  });
});

describe('races and faults', () => {
  test('four runs at once into different folders all land', async () => {
    const event = history.push(many(4, (n) => [`t${n}/a.md`, lesson(`${n}`)]));
    // No push goes on until all four have arrived, so three are sure to lose.
    github.holdUntil(PUSH, 4);
    const runs = await Promise.all(
      [0, 1, 2, 3].map((n) => publish(event, { root: `t${n}`, 'branch-dir': `t${n}` })),
    );
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect([0, 1, 2, 3].map((n) => content(`t${n}/a.json`))).toEqual(['0\n', '1\n', '2\n', '3\n']);
    expect(history.log('compiled')).toHaveLength(4);
  });

  test('a push that is rejected for a newer commit is applied again on top of it', async () => {
    await publish(history.push(BASE));
    const event = history.push({ 'a.md': lesson('New.') });
    github.fault(PUSH, {
      before: () => history.push({ 'theirs.txt': 'a' }, { branch: 'compiled' }),
    });
    expect((await publish(event)).log).toContain('Another push came first');
    expect(history.files('compiled')).toEqual({
      'theirs.txt': 'a',
      ...freshBuild({ ...BASE, 'a.md': lesson('New.') }),
    });
    expect(history.log('compiled')).toHaveLength(3);
  });

  test.each([false, true])(
    'a connection cut during the push gives one commit (it landed: %s)',
    async (lands) => {
      // git's HTTP client repeats a request once by itself.
      github.fault(PUSH, { cut: true, lands, times: 2 });
      const { status, outputs, log } = await publish(history.push(BASE));
      expect(log).toContain('Trying again');
      expect([status, history.log('compiled')]).toEqual([0, [outputs.commit]]);
      expect(history.files('compiled')).toEqual(freshBuild(BASE));
    },
  );

  test('a late run does not undo a newer one, and a rollback publishes', async () => {
    const old = history.push(BASE);
    const workspace = checkOut(github, old.sha);
    await publish(history.push({ 'a.md': lesson('New.') }));
    const late = await publish(old, { scope: 'all' }, { workspace });
    expect(late).toMatchObject({
      status: 0,
      notices: [expect.stringContaining('now has different lessons')],
    });
    expect(content('a.json')).toBe('New.\n');

    await publish(history.push(undefined, { from: old.sha }));
    expect(content('a.json')).toBe('A.\n');
  });

  test('a late run publishes where the ref has moved on to the same lessons', async () => {
    const old = history.push(BASE);
    history.push({ 'notes.txt': 'a' });
    await publish(old);
    expect(history.files('compiled')).toEqual(freshBuild(BASE));
  });

  test('a missing permission names the setting', async () => {
    github.permissions.contents = 'read';
    expectFailure(await publish(history.push(BASE)), '"contents: write"');
  });

  test('a protected branch names the setting, and is tried once', async () => {
    const event = history.push(BASE);
    addHook('echo "error: GH006: Protected branch update failed" >&2; exit 1');
    expectFailure(await publish(event), 'is protected. Under Settings');
    expect(github.sent(PUSH)).toHaveLength(1);
  });
});

test('push protection is named as the cause, with the file', async () => {
  const event = history.push(BASE);
  addHook(`cat >&2 <<END
error: GH013: Repository rule violations found for refs/heads/compiled.
- GITHUB PUSH PROTECTION
  - Push cannot contain secrets
      path: js/b.json:4
END
exit 1`);
  expectFailure(await publish(event), 'found what looks like a secret in js/b.json');
});

describe('other kinds of git', () => {
  test('with core.ignorecase, a rename by letter case moves the JSON', async () => {
    const home = folder({ '.gitconfig': '[core]\n\tignorecase = true\n' });
    const settings = { env: { GIT_CONFIG_GLOBAL: join(home, '.gitconfig') } };
    await publish(history.push({ ...BASE, 'js/c.md': lesson() }), {}, settings);
    const renamed = { 'A.md': BASE['a.md'], 'JS/b.md': BASE['js/b.md'], 'js/c.md': lesson() };
    await publish(history.push({ 'a.md': null, 'js/b.md': null, ...renamed }), {}, settings);
    expect(history.files('compiled')).toEqual(freshBuild(renamed));
  });

  test('a git from before GIT_CONFIG_COUNT still gets the token', async () => {
    const bin = folderWithGit('unset GIT_CONFIG_COUNT');
    await publish(history.push(BASE), {}, { env: { PATH: `${bin}:${process.env.PATH}` } });
    expect(history.files('compiled')).toEqual(freshBuild(BASE));
  });

  test('a SHA-256 repository is published to, and updated', async () => {
    const server = await GitHub.start('sha256');
    try {
      const author = new History(server);
      for (const change of [BASE, { 'a.md': null }])
        await runAction(server, author.push(change), { branch: 'compiled', artifact: '' });
      expect(author.files('compiled')).toEqual(freshBuild({ 'js/b.md': BASE['js/b.md'] }));
    } finally {
      await server.stop();
    }
  });
});

describe('on a pull request', () => {
  test('it publishes, also after the base has moved', async () => {
    history.push(BASE);
    const event = history.pullRequest({ 'a.md': lesson('New.') });
    history.push({ 'js/b.md': lesson('Later.') });
    await publish(event, { branch: 'compiled/pr-7' });
    expect(history.files('compiled/pr-7')).toEqual(freshBuild({ ...BASE, 'a.md': lesson('New.') }));
  });

  test('from a fork it skips the push, and still uploads the artifact', async () => {
    github.permissions.contents = 'read';
    history.push(BASE);
    const result = await publish(history.pullRequest({ 'c.md': lesson() }, { fork: true }), {
      artifact: 'json',
    });
    expect(result).toMatchObject({ status: 0, notices: [expect.stringContaining('fork')] });
    expect(result.artifact).toHaveProperty(['c.json']);
    expect(history.tip('compiled')).toBeUndefined();
  });
});

test('the checkout and the git config stay untouched, and the token is in no URL, argument, file or log', async () => {
  const event = history.push(BASE);
  const workspace = checkOut(github, event.sha);
  // This git notes its arguments, and what its repository holds before the action removes it.
  const home = folderWithGit(
    'echo "$@" >> "$HOME/seen"\n[ -z "$GIT_DIR" ] || grep -rah . "$GIT_DIR" >> "$HOME/seen"',
  );
  writeFiles(home, {
    '.gitconfig': `[http "${github.serverUrl}/"]\n\textraheader = Authorization: Basic inherited\n`,
  });
  const env = {
    HOME: home,
    PATH: `${home}:${process.env.PATH}`,
    GIT_CONFIG_GLOBAL: join(home, '.gitconfig'),
    GIT_TRACE_CURL: join(home, 'seen'),
    GIT_TRACE_REDACT: '0',
  };
  const before = [readFiles(workspace, 'latin1'), readFiles(home)['.gitconfig']];

  const result = await publish(event, {}, { workspace, env });
  expect(result.status).toBe(0);
  expect([readFiles(workspace, 'latin1'), readFiles(home)['.gitconfig']]).toEqual(before);
  const { seen } = readFiles(home);
  expect(seen).toMatch(/^push /m);
  expect(seen).not.toMatch(/^push .*(?:--force|\s\+)/m);
  const visible = [
    seen,
    result.log,
    ...Object.values(readFiles(result.temp)),
    ...github.requests.map(({ line }) => line),
  ].join();
  expect(visible).not.toContain(TOKEN);
  expect(visible).not.toContain(Buffer.from(`x-access-token:${TOKEN}`).toString('base64'));
});
