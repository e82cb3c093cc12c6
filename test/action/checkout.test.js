/** Checkouts other than the README's: none may pass a lesson unread, or cost published JSON. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expectFailure, github, history, run, sourcesOf } from '../github/each-test.js';
import { checkOut, places } from '../github/runner.js';
import { commitFiles, folder, git, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, workout } from '../support/lessons.js';

const BASE = { 'a.md': lesson('A.'), 'js/b.md': lesson('B.') };
const TO_BRANCH = { branch: 'compiled', artifact: '' };

const check = (event, inputs, settings) => run(event, { artifact: '', ...inputs }, settings);
const verdict = ({ status, errors }) => [status, ...places(errors)];

describe('with `path`', () => {
  test.each([
    ['the checkout', 'main'],
    ['a folder in it', 'main/js'],
    ['the workspace', '.'],
  ])(
    "a broken change fails, under the repository's path, where the root is %s",
    async (_, root) => {
      history.push(BASE);
      const event = history.pullRequest({ 'js/b.md': MISSPELT });
      const workspace = checkOut(github, event.sha, { path: 'main' });
      const result = await check(event, { root }, { workspace });
      expect(verdict(result)).toEqual([1, 'js/b.md:15 unknown-section']);
      expect(result.summary).toContain(`/blob/${history.tip('change-7')}/js/b.md?`);
    },
  );

  test('and no .git, as actions/checkout leaves it without git, a broken change fails', async () => {
    history.push({ ...BASE, '.github/workflows/lessons.yml': '' });
    const event = history.pullRequest({ 'js/b.md': MISSPELT });
    const workspace = checkOut(github, event.sha, { path: 'main' });
    rmSync(join(workspace, 'main/.git'), { recursive: true });
    const result = await check(event, { root: 'main' }, { workspace });
    expect(verdict(result)).toEqual([1, 'js/b.md:15 unknown-section']);
  });

  test('a root in a checkout of another repository is checked whole', async () => {
    history.push({ 'notes.txt': 'a' });
    const event = history.push({ 'notes.txt': 'b' });
    const workspace = checkOut(github, event.sha);
    const other = join(workspace, 'other');
    git(workspace, ...github.init, other);
    git(other, 'remote', 'add', 'origin', `${github.serverUrl}/enki/other`);
    commitFiles(other, { 'a.md': MISSPELT });
    const result = await check(event, { root: 'other' }, { workspace });
    expect(verdict(result)).toEqual([1, 'other/a.md:15 unknown-section']);
    expect(result.notices).toEqual([expect.stringContaining('another repository')]);
  });
});

describe('a submodule that the change moves', () => {
  const FROM_DISK = ['-c', 'protocol.file.allow=always'];

  function moveSubmodule() {
    const lessons = folder();
    git(lessons, ...github.init);
    commitFiles(lessons, BASE);
    history.push({ 'own.md': lesson() });
    git(history.clone, ...FROM_DISK, 'submodule', 'add', lessons, 'lessons');
    history.push({});
    commitFiles(lessons, { 'js/b.md': MISSPELT });
    git(join(history.clone, 'lessons'), 'pull', '--quiet');
    return history.push({});
  }

  test.each(['lessons', 'lessons/js', '.'])('is read, with the root %s', async (root) => {
    const event = moveSubmodule();
    const workspace = checkOut(github, event.sha);
    git(workspace, ...FROM_DISK, 'submodule', 'update', '--init');
    const result = await check(event, { root }, { workspace });
    expect(verdict(result)).toEqual([1, 'lessons/js/b.md:15 unknown-section']);
  });

  test.each([
    ['.', 'is not checked out'],
    ['lessons', '"submodules: true"'],
  ])('fails where it is not checked out, with the root %s', async (root, text) => {
    expectFailure(await check(moveSubmodule(), { root }), text);
  });
});

describe('in a container job, where the workspace has another owner', () => {
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

  test('a sparse checkout deletes nothing, and a whole one publishes', async () => {
    await run(history.push(BASE), TO_BRANCH);
    const event = history.push({ 'a.md': lesson('New.') });
    const workspace = checkOut(github, event.sha);
    git(workspace, 'sparse-checkout', 'set', 'other');
    expectFailure(await run(event, TO_BRANCH, { workspace, env }), 'sparse and lacks js/b.md');
    expect(history.log('compiled')).toHaveLength(1);

    expect(await run(event, TO_BRANCH, { env })).toMatchObject({ status: 0, notices: [] });
    expect(history.files('compiled')['a.json']).toContain('New.');
  });
});

describe('a sparse checkout', () => {
  function sparse(event) {
    const workspace = checkOut(github, event.sha);
    git(workspace, 'sparse-checkout', 'set', 'other');
    return { workspace };
  }

  test('that lacks a changed lesson fails', async () => {
    history.push(BASE);
    const event = history.pullRequest({ 'js/b.md': MISSPELT });
    expectFailure(await check(event, {}, sparse(event)), 'sparse and lacks js/b.md');
  });

  test('says what a check of everything has not seen', async () => {
    const event = history.push(BASE);
    expect(await check(event, { scope: 'all' }, sparse(event))).toMatchObject({
      status: 0,
      notices: [expect.stringContaining('such as js/b.md')],
    });
  });
});

test('a checkout that git cannot read publishes nothing, if it may be sparse', async () => {
  await run(history.push(BASE), TO_BRANCH);
  const event = history.push({ 'a.md': lesson('New.') });
  const workspace = checkOut(github, event.sha);
  git(workspace, 'sparse-checkout', 'set', 'other');
  writeFiles(workspace, { '.git/index': 'damaged' });
  expectFailure(await run(event, TO_BRANCH, { workspace }), 'git could not check');
  expect(history.files('compiled')).toHaveProperty(['js/b.json']);
});

test('a checkout of the base does not pass for the pull request', async () => {
  const { sha } = history.push(BASE);
  const event = history.pullRequest({ 'a.md': MISSPELT });
  expectFailure(
    await check(event, {}, { workspace: checkOut(github, sha, { branch: 'main' }) }),
    "does not hold this pull request's a.md",
  );
});

test('the lessons that earlier steps have committed are checked too', async () => {
  history.push(BASE);
  const event = history.push({ 'a.md': lesson('New.') });
  const workspace = checkOut(github, event.sha);
  commitFiles(workspace, { 'js/b.md': MISSPELT });
  expect(verdict(await check(event, {}, { workspace }))).toEqual([1, 'js/b.md:15 unknown-section']);
});

test('a lesson that an earlier step drops from a linked manifest is reported', async () => {
  history.push({
    ...BASE,
    'js/c.md': lesson('C.'),
    'js/old.md': lesson('Never listed.'),
    'js/README.md': { linkTo: 'list.yml' },
    'js/list.yml': workout('b', 'c'),
  });
  const event = history.push({ 'a.md': lesson('New.') });
  const workspace = checkOut(github, event.sha);
  commitFiles(workspace, { 'js/README.md': workout('b') });
  const { warnings } = await check(event, {}, { workspace });
  expect(places(warnings)).toEqual(['js/README.md:3 lesson-unlisted']);
});

test("a repeated run of an older commit checks that commit's files", async () => {
  history.push(BASE);
  const older = history.pullRequest({ 'a.md': MISSPELT });
  const workspace = checkOut(github, older.sha);
  history.pullRequest({ 'a.md': BASE['a.md'], 'js/b.md': lesson('New.') });
  expect(verdict(await check(older, {}, { workspace }))).toEqual([1, 'a.md:15 unknown-section']);
});

describe('a merged pull_request_target', () => {
  test('is checked and published, from a fork too', async () => {
    history.push(BASE);
    const pull = history.pullRequest({ 'a.md': lesson('New.') }, { fork: true });
    const result = await run(history.merge(pull, 'pull_request_target'), { branch: 'compiled' });
    expect([result.status, sourcesOf(result)]).toEqual([0, ['a.md']]);
    expect(history.files('compiled')['a.json']).toContain('New.');
  });

  test('into another branch than the default says what to check out', async () => {
    const { sha } = history.push(BASE);
    const event = history.merge(history.pullRequest({ 'a.md': MISSPELT }), 'pull_request_target');
    event.payload.pull_request.base.ref = 'next';
    expectFailure(await check({ ...event, sha }), 'Run on "push"');
  });
});
