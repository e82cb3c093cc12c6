import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { imitating } from '../support/command.js';
import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { cleanEnv, folder, repository, writeFiles } from '../support/files.js';
import { lesson, many } from '../support/lessons.js';
import { dataIn, startPreviewIn } from '../support/preview.js';

let server;
afterEach(() => server.stop());

const start = async (root, env = cleanEnv(), ...args) =>
  (server = await startPreviewIn(env, root, ...args));
const served = async () => dataIn(await (await fetch(server.url)).text());
const titles = (matcher) =>
  eventually(async () =>
    expect((await served()).files.map(({ path, json }) => json?.headline ?? path).sort()).toEqual(
      matcher,
    ),
  );
const says = (pattern) => eventually(() => expect(server.said()).toMatch(pattern));

test('where watchers are few, as on macOS, one follows every folder', async () => {
  const root = folder(many(20, (n) => [`${n}/a.md`, titled('Old')]));
  await start(root, imitating('macos'));
  for (const n of [0, 9, 19]) writeFileSync(join(root, `${n}/a.md`), titled('New'));
  await titles([...Array(3).fill('New'), ...Array(17).fill('Old')]);
  expect(server.said()).toBe('');
});

test("a watcher's error is reported, and saves are followed again", async () => {
  const root = folder({ 'a.md': lesson() });
  await start(root, imitating('failing-watcher'));
  await says(/Saves cannot be followed.*EIO/);
  writeFiles(root, { 'a.md': titled('New') });
  await titles(['New']);
  await eventually(async () => expect((await served()).fault).toBeUndefined());
  expect((await served()).notes).toEqual([]);
});

test('.gitignore is followed, also above the root', async () => {
  const top = repository({ 'js/a.md': lesson() });
  writeFiles(top, { 'js/notes.md': 'Notes.\n' });
  await start(join(top, 'js'));
  await titles(['Queues', 'notes.md']);
  writeFiles(top, { '.gitignore': 'notes.md\n' });
  await titles(['Queues']);
});

test("a linked lesson's target is followed, whatever its name and place", async () => {
  const root = folder({ 'a.md': { linkTo: '.shared/a.txt' }, '.shared/a.txt': lesson() });
  await start(root);
  writeFileSync(join(root, '.shared/a.txt'), titled('New'));
  await titles(['New']);
});

test('a root that is a link is followed to where it leads now', async () => {
  const top = folder({
    'one/a.md': titled('One'),
    'two/a.md': titled('Two'),
    current: { linkTo: 'one' },
  });
  await start(top, cleanEnv(), '--root', 'current');
  writeFiles(top, { current: { linkTo: 'two' } });
  await titles(['Two']);
  writeFiles(top, { 'two/a.md': titled('Saved') });
  await titles(['Saved']);
});

test('the terminal reports a broken config, its fix, and a config that is not in use', async () => {
  const root = folder({ 'js/a.md': lesson(), 'js/compile-json.yml': '' });
  await start(root);
  await says(/js\/compile-json\.yml is not in use/);
  expect((await served()).notes).toEqual([expect.stringContaining('is not in use')]);
  writeFiles(root, { 'compile-json.yml': 'rulez: {}\n' });
  await says(/out of date.*compile-json\.yml:1: Unknown key "rulez"/);
  writeFiles(root, { 'compile-json.yml': null });
  await says(/follows saves again/);
});
