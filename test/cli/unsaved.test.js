import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLI, command, commandJson, NODE } from '../support/command.js';
import { TEA } from '../support/curriculum.js';
import { cleanEnv, folder, git, readFiles, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, workout } from '../support/lessons.js';

const STRICT = 'rules:\n  footnote-undefined: error\n';

describe('--staged', () => {
  function staged(root, files, afterwards = {}) {
    writeFiles(root, files);
    git(root, 'add', '--all');
    writeFiles(root, afterwards);
    return commandJson(root, 'check', '--staged').found;
  }

  test('reads what is staged, whatever the disk holds, and no older mistake', () => {
    const root = repository({ 'old.md': MISSPELT });
    const swapped = { 'a.md': lesson(), 'b.md': MISSPELT };
    expect(staged(root, { 'a.md': MISSPELT, 'b.md': lesson() }, swapped)).toEqual([
      'a.md:15 error unknown-section',
    ]);
  });

  test('sees what a staged deletion breaks', () => {
    const root = repository({ 'w/README.md': workout('a'), 'w/a.md': lesson() });
    expect(staged(root, { 'w/a.md': null }, { 'w/a.md': lesson() })).toEqual([
      'w/README.md:3 error manifest-reference',
    ]);
  });

  test('takes the staged config and staged links, also before the first commit', () => {
    const root = folder();
    git(root, 'init', '--quiet');
    const files = {
      'compile-json.yml': STRICT,
      'a.md': { linkTo: 'a.txt' },
      'a.txt': lesson('A[1].'),
    };
    expect(staged(root, files, { 'compile-json.yml': '', 'a.txt': lesson() })).toEqual([
      'a.md:11 error footnote-undefined',
    ]);
  });

  test('refuses to fix, and to run outside a repository', () => {
    const root = folder({ 'a.md': lesson() });
    expect(command(root, 'check', '--staged', '--fix').stderr).toContain('does not go with --fix');
    expect(command(root, 'check', '--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git repository'),
    });
  });
});

describe('--stdin-filename', () => {
  const piped = (cwd, path, input) =>
    spawnSync(NODE, [CLI, 'check', '--reporter', 'compact', '--stdin-filename', path], {
      cwd,
      input,
      env: cleanEnv(),
      encoding: 'utf8',
    });

  test('a config is checked as it is piped, and not as it is saved', () => {
    const root = folder({ 'compile-json.yml': 'rulez: {}\n' });
    expect(piped(root, 'compile-json.yml', 'rules: {}\n')).toMatchObject({ status: 0, stdout: '' });
    const { status, stderr } = piped(root, 'compile-json.yml', '\nignor: []\n');
    expect([status, stderr]).toEqual([2, expect.stringContaining('compile-json.yml:2:1')]);
  });

  test('checks the text in its place, with the config and the other files, and saves nothing', () => {
    const files = { ...TEA, 'compile-json.yml': STRICT };
    const root = folder(files);
    const { status, stdout } = piped(root, 'tea/start/pots/new.md', lesson('A[1].'));
    expect([status, ...stdout.match(/(?<=\()[\w-]+(?=\)$)/gm)]).toEqual([
      1,
      'lesson-unlisted',
      'footnote-undefined',
    ]);
    expect(readFiles(root)).toEqual(files);
  });

  test('takes the place of the saved file, and says where it is skipped', () => {
    const root = folder({ 'a.md': MISSPELT, 'compile-json.yml': 'ignore: [drafts]\n' });
    expect(piped(root, 'a.md', lesson()).status).toBe(0);
    expect(piped(root, 'drafts/a.md', MISSPELT).stderr).toContain('under "ignore"');
  });
});

describe('with no config', () => {
  const LINKED = { 'tea/start/pots/pour.md': lesson('See enki.com/glossary/general/bud.') };

  test("a check in a workout's folder finds the root from the manifests", () => {
    const pots = join(folder({ ...TEA, ...LINKED }), 'tea/start/pots');
    expect(commandJson(pots, 'check')).toMatchObject({
      files: 4,
      found: ['pour.md:11 warning glossary-link'],
    });
    expect(command(pots, 'check').stderr).toContain('Using ../../.. as the root');
  });

  test('a root that is a workout says what is not checked', () => {
    const { stderr } = command(folder(TEA), 'check', '--root', 'tea/start/pots');
    expect(stderr).toMatch(/The root is a workout\..*not checked/);
  });
});
