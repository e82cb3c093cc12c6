import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pause } from '../../src/files/output/atomic.js';
import { withLock } from '../../src/files/output/lock.js';
import { CLI, imitating, NODE } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { cleanEnv, folder, readFiles } from '../support/files.js';
import { lesson, many } from '../support/lessons.js';

const ago = (seconds) => new Date(Date.now() - seconds * 1000);

/** Starts a build, perhaps under another program. */
function startBuild(root, out, env = cleanEnv(), under = []) {
  const [program, ...args] = [...under, NODE, CLI, 'build', '--out', out];
  const child = spawn(program, args, { cwd: root, env });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  return {
    said: () => said,
    resume: () => child.stdin.end(),
    ended: once(child, 'close').then(([status]) => status),
  };
}

test('a lock is refreshed for as long as its build runs, though that never yields', () => {
  const out = folder();
  withLock(
    out,
    () => {},
    () => {
      const lock = join(out, readdirSync(out)[0]);
      utimesSync(lock, ago(3600), ago(3600));
      for (let turn = 0; turn < 600 && statSync(lock).mtime < ago(1800); turn++) pause(50);
      expect(statSync(lock).mtime > ago(1800)).toBe(true);
    },
  );
  expect(readdirSync(out)).toEqual([]);
});

test("another machine's lock holds while it is fresh, and is removed once it is not", async () => {
  const name = '.compile-json.0000aaaa_1.1.lock';
  const out = folder({ [name]: '' });
  const build = startBuild(folder({ 'a.md': lesson() }), out);
  await eventually(() => expect(build.said()).toContain('so this one waits'));
  utimesSync(join(out, name), ago(61), ago(61));
  expect(await build.ended).toBe(0);
  expect(readdirSync(out).sort()).toEqual(['_index.json', 'a.json']);
});

// Only Linux has such containers, and only root or a user namespace may make one.
const CONTAINER = ['unshare', '--map-root-user', '--pid', '--fork'];
const hasContainers = spawnSync(CONTAINER[0], [...CONTAINER.slice(1), 'true']).status === 0;

const withContainers = hasContainers ? test : test.skip;

withContainers('builds in two containers, each with process id 1, take turns', async () => {
  const [root, out] = [folder(many(5, (n) => [`${n}.md`, lesson()])), folder()];
  const first = startBuild(root, out, imitating('slow-disk'), CONTAINER);
  try {
    await eventually(() => expect(first.said()).toBe('paused'));
    const second = startBuild(root, out, cleanEnv(), CONTAINER);
    await eventually(() => expect(second.said()).toContain('so this one waits'));
    first.resume();
    expect(await Promise.all([first.ended, second.ended])).toEqual([0, 0]);
    expect(Object.keys(readFiles(out))).toHaveLength(6);
  } finally {
    first.resume();
  }
});
