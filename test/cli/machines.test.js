/** What authors' own machines do, imitated. scripts/systems.js has the cases that the real systems can run. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, command, imitating, NODE } from '../support/command.js';
import { cleanEnv, folder, readFiles, repository, writeFiles } from '../support/files.js';
import { lesson, many, MISSPELT } from '../support/lessons.js';

const runIn = (env, cwd, ...args) =>
  spawnSync(NODE, [CLI, ...args], { cwd, env, encoding: 'utf8' });
const lessons = (number, text) => many(number, (n) => [`js/${n}.md`, lesson(text)]);
function freshBuild(root) {
  const out = folder();
  command(root, 'build', '--out', out);
  return readFiles(out);
}

test.each([
  ['on Windows', 'git.exe', imitating('windows-search')],
  ['with . on the PATH', 'git', cleanEnv({ PATH: `.:${process.env.PATH}` })],
])('%s, a %s in the checkout does not run', (_, name, env) => {
  const root = repository({ 'a.md': lesson() });
  writeFiles(root, { [name]: '#!/bin/sh\n: > ran\n', 'a.md': MISSPELT });
  chmodSync(join(root, name), 0o755);
  expect([
    runIn(env, root, 'check', '--since', 'HEAD').status,
    existsSync(join(root, 'ran')),
  ]).toEqual([1, false]);
});

test.each(['onedrive', 'virus-scanner'])(
  'under %s, a build reads all and writes over its earlier one',
  (name) => {
    const [root, out] = [folder({ ...lessons(2), 'py/a.md': MISSPELT }), folder()];
    for (const text of ['One.', 'Two.']) {
      writeFiles(root, lessons(2, text));
      expect(runIn(imitating(name), root, 'build', '--out', out).stdout).toContain(
        'Checked 3 files: 1 error',
      );
    }
    expect(readFiles(out)).toEqual(freshBuild(root));
  },
);

test('a hint is a command for where it ran: under npm, and in cmd.exe', () => {
  const root = folder({ 'a b.md': MISSPELT });
  expect(
    runIn(imitating('windows-search', { npm_command: 'exec' }), root, 'check', 'a b.md').stdout,
  ).toContain('run: npx --no compile-json check --fix "a b.md"\n');
});

describe('two builds into one folder', () => {
  let root, out, first;
  const start = (env) => spawn(NODE, [CLI, 'build', '--out', out], { cwd: root, env });
  beforeEach(async () => {
    [root, out] = [folder(lessons(5)), folder()];
    first = start(imitating('slow-disk'));
    await once(first.stderr, 'data');
  });
  afterEach(() => first.kill());

  test('the second waits, and the folder is whole', async () => {
    const second = start(cleanEnv());
    const ended = Promise.all([first, second].map((child) => once(child, 'exit')));
    const [said] = await Promise.race([once(second.stderr, 'data'), once(second, 'exit')]);
    first.stdin.end();
    expect([String(said), ...(await ended).map(([status]) => status)]).toEqual([
      expect.stringContaining('Another build is running'),
      0,
      0,
    ]);
    expect(readFiles(out)).toEqual(freshBuild(root));
  });

  test('a killed one blocks no later one', () => {
    first.kill('SIGKILL');
    expect(command(root, 'build', '--out', out).status).toBe(0);
    expect(readFiles(out)).toEqual(freshBuild(root));
  });
});

test.each([
  ['into an empty folder', false],
  ['over an earlier build', true],
])('after a full disk %s, a build that fits succeeds', (_, hasEarlier) => {
  const [root, out] = [folder(lessons(3)), folder()];
  const build = () =>
    runIn(imitating('small-disk', { DISK: out, ROOM: 12_000 }), root, 'build', '--out', out);
  if (hasEarlier) expect(build().status).toBe(0);
  writeFiles(root, lessons(50, 'Edited.'));
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining('the disk is full') });

  writeFiles(
    root,
    many(40, (n) => [`js/${n + 10}.md`, null]),
  );
  expect(build()).toMatchObject({ status: 0 });
  expect(readFiles(out)).toEqual(freshBuild(root));
  expect(readdirSync(out).sort()).toEqual(['_index.json', 'js']);
});

// Only root can give a file to another user.
(process.getuid() === 0 ? test : test.skip)("--fix as root keeps a file's owner", () => {
  const root = folder({ 'a.md': MISSPELT });
  chownSync(join(root, 'a.md'), 1234, 2345);
  expect(command(root, 'check', '--fix').status).toBe(0);
  expect(statSync(join(root, 'a.md'))).toMatchObject({ uid: 1234, gid: 2345 });
});
