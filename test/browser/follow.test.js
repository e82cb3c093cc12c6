import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/eventually.js';
import { cleanEnv, folder, PROJECT, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, practice, workout } from '../support/lessons.js';
import { startPreview, startPreviewIn } from '../support/preview.js';
import { titled } from '../support/curriculum.js';
import {
  button,
  hasFocus,
  headline,
  isInSight,
  listed,
  open,
  press,
  region,
  scrollUntil,
  SMALL_PHONE,
  tap,
  topOf,
  verdict,
  shows,
} from './tabs.js';

const CONFIG = 'compile-json.yml';

let root, server;
beforeEach(async () => {
  root = folder({
    'w/README.md': workout('a', 'b'),
    'w/a.md': titled('A'),
    'w/b.md': titled('B', practice()),
  });
  server = await startPreview(root);
});
afterEach(() => server.stop());

const save = (path, text) => writeFileSync(join(root, path), text);
const lists = (page, ...names) => eventually(async () => expect(await listed(page)).toEqual(names));
const says = (scope, text) =>
  eventually(async () => expect(await scope.textContent()).toMatch(text));

test('a save shows in the open lesson, which keeps its picks', async () => {
  const page = await open(server.url, 'w/b.md');
  await press(page, 'oldest');
  save('w/b.md', titled('Saved', practice()));
  await shows(page, 'Saved');
  await press(page, 'Check');
  expect(await verdict(page)).toMatch(/^Correct/);

  save('w/b.md', titled('Swapped', practice('The ??? leaves.\n\n- newest\n- oldest')));
  await shows(page, 'Swapped');
  await press(page, 'oldest', 'Check');
  expect(await verdict(page)).toMatch(/^Wrong/);
});

test('saves by renaming are followed, again and again', async () => {
  const page = await open(server.url, 'w/b.md');
  for (const name of ['One', 'Two']) {
    save('w/b.md.tmp', titled(name));
    renameSync(join(root, 'w/b.md.tmp'), join(root, 'w/b.md'));
    await shows(page, name);
  }
  renameSync(join(root, 'w/b.md'), join(root, 'w/b.md~'));
  save('w/b.md', titled('Three'));
  await shows(page, 'Three');
});

test('a mistake shows, and the lesson comes back once it is fixed', async () => {
  const page = await open(server.url, 'w/b.md');
  save('w/b.md', MISSPELT);
  await shows(page, 'b.md does not compile');
  save('w/b.md', titled('Fixed'));
  await shows(page, 'Fixed');
});

test('new files and folders, a new order and deletions reach the list', async () => {
  const page = await open(server.url);
  writeFiles(root, { 'w/c.md': titled('C'), 'x/y/d.md': titled('D') });
  await lists(page, 'Overview', 'A', 'B', 'C', 'D');
  save('x/y/d.md', titled('Deep'));
  save('w/README.md', workout('c', 'a', 'b'));
  await lists(page, 'Overview', 'C', 'A', 'B', 'Deep');
  expect(await headline(page)).toBe('A');

  writeFiles(root, { x: null, 'w/b.md': null });
  // The manifest now names a lesson that is gone.
  await says(page.getByRole('navigation'), '3 files · 1 ');
});

test('the config is followed, and a mistake in it is shown until it is fixed', async () => {
  save('w/a.md', lesson('A note[7].'));
  const page = await open(server.url, 'w/a.md');
  await says(region(page, 'Problems'), 'footnote-undefined');
  save(CONFIG, 'rules:\n  footnote-undefind: off\n');
  await says(page.getByRole('alert'), /out of date.*footnote-undefind/);
  save(CONFIG, 'rules:\n  footnote-undefined: off\nignore: [w/b.md]\n');
  await lists(page, 'Overview', 'Queues');
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await region(page, 'Problems').textContent()).toBe('No problems');
});

test('the page says when the command has stopped, and catches up when it is back', async () => {
  const page = await open(server.url, 'w/b.md');
  await says(page.getByRole('banner'), 'Live');
  expect((await server.stop()).status).toBe(0);
  await says(page.getByRole('banner'), 'Not connected');
  save('w/b.md', titled('Meanwhile'));
  server = await startPreview(root, '--port', new URL(server.url).port);
  await shows(page, 'Meanwhile');
  await says(page.getByRole('banner'), 'Live');
});

test('the page is not "Live" while a watcher fails, and catches up once it works', async () => {
  const flags = folder({ full: '' });
  const env = cleanEnv({
    NO_WATCHERS: join(flags, 'full'),
    NODE_OPTIONS: `--require "${join(PROJECT, 'test/browser/no-watchers.cjs')}"`,
  });
  await server.stop();
  server = await startPreviewIn(env, root);
  const page = await open(server.url, 'w/b.md');
  expect(await page.locator('.live').textContent()).toBe('Not watching');
  expect(await page.getByRole('alert').textContent()).toMatch(/Saves cannot be followed.*ENOSPC/);

  save('w/b.md', titled('Missed'));
  writeFiles(flags, { full: null });
  await shows(page, 'Missed');
  await says(page.getByRole('banner'), 'Live');
  expect(await page.getByRole('main').textContent()).not.toContain('cannot be followed');
  save('w/b.md', titled('Followed'));
  await shows(page, 'Followed');
  expect(server.said().match(/Saves cannot be followed/g)).toHaveLength(1);
});

async function restart(place, ...args) {
  await server.stop();
  server = await startPreview(place, ...args, '--port', new URL(server.url).port);
}

test.each([
  ['below the root', `w/${CONFIG}`],
  ['between the root and a lesson', `x/${CONFIG}`],
  ['above the root', `../${CONFIG}`],
  ['with another ending', 'compile-json.yaml'],
  ['with a dot', `.${CONFIG}`],
  ['with both, above the root', '../.compile-json.yaml'],
])('the note on a config %s comes and goes with it', async (_, path) => {
  writeFiles(root, { 'x/y/c.md': titled('C') });
  const page = await open(server.url);
  await lists(page, 'Overview', 'A', 'B', 'C');
  const notes = (wanted) =>
    eventually(async () => expect(await page.getByRole('note').allTextContents()).toEqual(wanted));
  save(path, '');
  await notes([expect.stringContaining(`${path} is not in use`)]);
  writeFiles(root, { [path]: null });
  await notes([]);
});

test('after a restart on another root, nothing of the former one is left', async () => {
  await restart(repository({ 'a.md': titled('Former') }), '--since', 'HEAD');
  const page = await open(server.url);
  await lists(page, 'Changes', 'Former');
  await restart(join(folder({ 'other/a.md': titled('Other') }), 'other'));
  await eventually(async () => expect(await listed(page)).toContain('Other'));
  expect({
    list: await listed(page),
    bar: await page.locator('.brand').textContent(),
    tab: await page.title(),
  }).toEqual({ list: ['Other'], bar: 'Preview other', tab: 'Other · other · Preview' });
});

test('a root that is a link has the name of the folder that it leads to now', async () => {
  const top = folder({ 'one/a.md': lesson(), 'two/a.md': titled('Two'), now: { linkTo: 'one' } });
  await restart(top, '--root', 'now');
  const page = await open(server.url);
  writeFiles(top, { now: { linkTo: 'two' } });
  await shows(page, 'Two');
  expect(await page.title()).toBe('Two · two · Preview');
});

test.each([
  ['Out of date', () => save(CONFIG, 'rulez: {}\n'), /Unknown key "rulez"/],
  ['Not connected', () => server.stop(), /command has stopped/],
])('"%s" shows its cause, also from the list, and keeps the place', async (status, cause, why) => {
  save('w/a.md', titled('Long', lesson(`${'Text.\n\n'.repeat(40)}Here.${'\n\nText.'.repeat(40)}`)));
  const page = await open(server.url, 'w/a.md', { viewport: SMALL_PHONE });
  await shows(page, 'Long');
  await cause();
  await says(page.getByRole('banner'), status);
  const [line, alert] = [page.getByText('Here.'), page.getByRole('alert')];
  await scrollUntil(line, 500);
  for (const taps of [[status], ['Files', status]]) {
    for (const name of taps) await tap(button(page, name));
    await eventually(async () => expect(await hasFocus(alert)).toBe(true));
    expect(await isInSight(alert)).toBe(true);
    expect(await alert.textContent()).toMatch(why);
    expect(await topOf(line)).toBeNear(500);
    await tap(line);
    expect(await isInSight(alert)).toBe(false);
  }
});
