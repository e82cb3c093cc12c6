/** How the command reads other versions out of git. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { command, commandJson } from '../support/command.js';
import { titled } from '../support/curriculum.js';
import { commitFiles, folder, git, repository, writeFiles } from '../support/files.js';
import { lesson, many, MISSPELT, practice, workout } from '../support/lessons.js';

const FLIPPED = practice().replace('- oldest\n- newest', '- newest\n- oldest');
const kinds = (cwd, ...args) =>
  JSON.parse(command(cwd, 'changes', '--reporter', 'json', ...args).stdout).changes.map(
    ({ file, kind }) => `${file} ${kind}`,
  );
function stage(root, files) {
  writeFiles(root, files);
  git(root, 'add', '--all');
}

describe('a config outside the root', () => {
  const STRICT = { 'own.yml': 'rules:\n  word-repeated: error\n' };
  const FILES = { 'own.yml': '', 'tea/a.md': lesson('Take the the item.') };
  const OPTIONS = ['--root', 'tea', '--config', 'own.yml'];

  test('is read from each commit with --until', () => {
    const root = repository(FILES);
    commitFiles(root, STRICT);
    commitFiles(root, FILES);
    expect(kinds(root, ...OPTIONS, '--since', 'HEAD~2', '--until', 'HEAD~')).toEqual([
      'tea/a.md broken',
    ]);
  });

  test('is read as it is staged', () => {
    const root = repository(FILES);
    stage(root, STRICT);
    writeFiles(root, { 'own.yml': '' });
    expect(commandJson(root, 'check', '--staged', ...OPTIONS).found).toEqual([
      'tea/a.md:11 error word-repeated',
    ]);
  });
});

test('--staged passes over a file that was added with git add -N', () => {
  const root = repository({ 'a.md': lesson() });
  stage(root, { 'empty.md': '' });
  writeFiles(root, { 'b.md': lesson() });
  git(root, 'add', '-N', 'b.md');
  expect(commandJson(root, 'check', '--staged').problems.map(({ file }) => file)).not.toContain(
    'b.md',
  );
  expect(commandJson(root, 'check', '--staged').files).toBe(1);
});

describe('--staged in a merge', () => {
  function merging(ours, theirs) {
    const root = repository({
      'w/README.md': workout('a'),
      'w/a.md': lesson(),
      'w/b.md': titled('B'),
    });
    git(root, 'checkout', '--quiet', '-b', 'theirs');
    commitFiles(root, theirs);
    git(root, 'checkout', '--quiet', '-');
    commitFiles(root, ours);
    git(root, 'merge', '--quiet', '--no-commit', '--no-ff', 'theirs');
    return root;
  }

  test("is not blamed for the other side's errors, but for its own", () => {
    const root = merging({ 'ours.md': MISSPELT }, { 'theirs.md': titled('Theirs', MISSPELT) });
    expect(commandJson(root, 'check', '--staged')).toMatchObject({ status: 0, found: [] });
    stage(root, { 'w/a.md': MISSPELT });
    expect(commandJson(root, 'check', '--staged').found).toEqual([
      'w/a.md:15 error unknown-section',
    ]);
  });

  test('is blamed for what only the two sides together break', () => {
    const root = merging({ 'w/b.md': null }, { 'w/README.md': workout('a', 'b') });
    expect(commandJson(root, 'check', '--staged').found).toEqual([
      'w/README.md:4 error manifest-reference',
    ]);
  });
});

describe('files under a git filter', () => {
  const ROT13 = 'tr A-Za-z N-ZA-Mn-za-m';
  function filtered() {
    const root = repository({ '.gitattributes': '*.md filter=secret\n' });
    for (const way of ['clean', 'smudge']) git(root, 'config', `filter.secret.${way}`, ROT13);
    commitFiles(root, { 'a.md': practice() });
    stage(root, { 'a.md': FLIPPED });
    return root;
  }

  test('are read as a checkout has them', () => {
    const root = filtered();
    expect(git(root, 'show', ':a.md')).not.toContain('Content');
    expect(commandJson(root, 'check', '--staged')).toMatchObject({ files: 1, found: [] });
    expect(kinds(root, '--since', 'HEAD')).toEqual(['a.md key']);
  });

  test('get no false error where the filter fails', () => {
    const root = filtered();
    git(root, 'config', 'filter.secret.smudge', 'false');
    expect(command(root, 'check', '--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.md cannot be read, because its git filter failed'),
    });
    expect(kinds(root, '--since', 'HEAD')).toEqual(['a.md unknown']);
  });
});

describe('a partial clone', () => {
  function partialClone() {
    const lessons = (text) => many(30, (n) => [`${n}.md`, titled(`Lesson ${n}`, text)]);
    const origin = repository(lessons(practice()));
    commitFiles(origin, lessons(FLIPPED));
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    const root = folder();
    git(root, 'clone', '--quiet', '--filter=blob:none', `file://${origin}`, '.');
    return root;
  }

  test('fetches the earlier texts at once', () => {
    const root = partialClone();
    const packs = () =>
      readdirSync(join(root, '.git/objects/pack')).filter((name) => name.endsWith('.pack'));
    const before = packs().length;
    expect(kinds(root, '--since', 'HEAD~').filter((each) => each.endsWith(' key'))).toHaveLength(
      30,
    );
    expect(packs()).toHaveLength(before + 1);
  });

  test('that cannot fetch says so, and still checks the change', () => {
    const root = partialClone();
    git(root, 'remote', 'set-url', 'origin', `file://${folder()}`);
    const { status, stdout, stderr } = command(root, 'check', '--since', 'HEAD~');
    expect([status, stdout]).toEqual([0, 'Checked 30 files: no problems.\n']);
    expect(stderr).toContain('The earlier text of the changed files is unavailable');
  });
});
