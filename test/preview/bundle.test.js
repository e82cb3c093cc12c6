import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { NODE } from '../support/command.js';
import { cleanEnv, folder, PROJECT, readFiles, SAMPLE } from '../support/files.js';

const PAGE_MARK = 'This preview needs JavaScript.';
const filesOf = (bundle) => Object.entries(readFiles(join(PROJECT, 'dist', bundle)));

test.each(['cli', 'action'])('the %s bundle keeps the page in a chunk of its own', (bundle) => {
  const holders = filesOf(bundle).filter(([, code]) => code.includes(PAGE_MARK));
  expect(holders.map(([name]) => name)).toEqual([expect.stringMatching(/^\w+\.index\.js$/)]);
});

test('a run that asks for no preview does not load that chunk', () => {
  const rest = filesOf('cli').filter(([, code]) => !code.includes(PAGE_MARK));
  const cli = join(folder(Object.fromEntries(rest)), 'index.js');
  const statusOf = (...args) =>
    spawnSync(NODE, [cli, ...args, '--root', SAMPLE], { cwd: folder(), env: cleanEnv() }).status;
  expect([statusOf('check'), statusOf('build')]).toEqual([0, 0]);
  expect(statusOf('preview', '--out', 'page.html')).toBe(2);
});
