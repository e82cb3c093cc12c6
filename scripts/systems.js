/** What differs between Linux, Windows and macOS, tried on the system that runs this. It needs nothing installed. */
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '../test/support/eventually.js';
import { lesson, MISSPELT } from '../test/support/lessons.js';

const CLI = join(import.meta.dirname, '../dist/cli/index.js');
const isWindows = process.platform === 'win32';

const run = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
const start = (cwd, ...args) => spawn(process.execPath, [CLI, ...args], { cwd });

function save(root, path, text) {
  fs.mkdirSync(join(root, path, '..'), { recursive: true });
  fs.writeFileSync(join(root, path), text);
}

const CASES = {
  'a git in the checkout does not run'(root) {
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
        cwd: root,
      });
    git('init', '--quiet');
    git('commit', '--quiet', '--allow-empty', '--message', 'Start');
    save(root, 'a.md', MISSPELT);
    // Node takes none of git's arguments, so the command could not run with it.
    fs.copyFileSync(process.execPath, join(root, isWindows ? 'git.exe' : 'git'));
    assert.equal(run(root, 'check', '--since', 'HEAD').status, 1);
  },

  async 'builds that start together leave a whole folder'(root) {
    for (let number = 0; number < 300; number++)
      save(root, `${number % 10}/${number}.md`, lesson());
    const ends = await Promise.all([1, 2, 3].map(() => once(start(root, 'build'), 'exit')));
    assert.deepEqual(
      ends.map(([status]) => status),
      [0, 0, 0],
    );
    const { files } = JSON.parse(fs.readFileSync(join(root, 'compiled/_index.json')));
    assert.equal(
      files.filter(({ path }) => fs.existsSync(join(root, 'compiled', path))).length,
      300,
    );
  },

  async 'the preview follows thousands of folders, and lets one be renamed'(root) {
    for (let number = 0; number < 4200; number++)
      fs.mkdirSync(join(root, `many/${number}`), { recursive: true });
    save(root, 'one/deep/a.md', lesson());
    const child = start(root, 'preview', '--port', '0');
    try {
      const [url] = /http:\S+/.exec((await once(child.stdout, 'data'))[0]);
      const shows = (text) =>
        eventually(async () => assert.ok((await (await fetch(url)).text()).includes(text)));
      fs.renameSync(join(root, 'one'), join(root, 'two'));
      await shows('two/deep/a.md');
      save(root, 'many/4199/b.md', lesson('Saved in the last folder.'));
      await shows('Saved in the last folder.');
    } finally {
      child.kill();
      await once(child, 'close');
    }
  },
};

for (const [name, check] of Object.entries(CASES)) {
  const root = fs.mkdtempSync(join(tmpdir(), 'compile-json-'));
  try {
    await check(root);
    console.log(`ok ${name}`);
  } finally {
    fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
