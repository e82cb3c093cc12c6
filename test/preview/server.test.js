import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { command } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folder, writeFiles } from '../support/files.js';
import { lesson, workout } from '../support/lessons.js';
import { dataIn, startPreview } from '../support/preview.js';

let root, server;
async function serve(files, ...args) {
  root = folder(files);
  server = await startPreview(root, ...args);
}
afterEach(() => server.stop());

/** Unlike `fetch`, this sends the path and the Host as they are given. */
async function open(options) {
  const [response] = await once(request(server.url, options).end(), 'response');
  return response;
}
async function get(options = {}) {
  const response = await open(options);
  return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
}
const served = async () => dataIn((await get()).body);
const problemsAre = (wanted) =>
  eventually(async () => {
    const { files } = await served();
    const rules = files.map(({ path, problems }) => [path, problems.map(({ rule }) => rule)]);
    expect(Object.fromEntries(rules)).toEqual(wanted);
  });

test('it answers only to a loopback Host', async () => {
  await serve({ 'a.md': lesson('Unpublished.') });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const host of ['127.0.0.1', 'localhost:8080', 'LOCALHOST', '[::1]:3654'])
    expect((await get({ headers: { host } })).body).toContain('Unpublished.');
  for (const host of ['example.org', 'localhost.example.org', '127.0.0.1.example.org:3654']) {
    for (const path of ['/', '/updates']) {
      const { status, body } = await get({ path, headers: { host } });
      expect([status, body.includes('Unpublished.')]).toEqual([403, false]);
    }
  }
});

test('it serves no file, and takes nothing but GET', async () => {
  await serve({ 'a.md': lesson(), 'notes.txt': 'Private.' });
  for (const path of ['/a.md', '/notes.txt', '/../root/notes.txt', '/%2e%2e/root/notes.txt', '//'])
    expect((await get({ path })).status).toBe(404);
  expect((await get({ method: 'POST' })).status).toBe(405);
  expect((await get()).body).not.toContain('Private.');
});

test('it says so when the port is taken', async () => {
  await serve({ 'a.md': lesson() });
  const { port } = new URL(server.url);
  expect(command(root, 'preview', '--port', port)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(`^compile-json: Port ${port} is taken.*--port 0\\.\n$`),
  });
});

test.each(['SIGINT', 'SIGTERM'])('it stops cleanly on %s while a page listens', async (signal) => {
  await serve({ 'a.md': lesson() });
  (await open({ path: '/updates' })).on('error', () => {}).resume();
  expect(await server.stop(signal)).toEqual({ status: 0, stderr: '' });
});

test('a change to one file reaches the problems of another', async () => {
  await serve({ 'w/README.md': workout('a', 'b'), 'w/a.md': lesson(), 'w/b.md': lesson() });
  writeFiles(root, { 'w/b.md': null });
  await problemsAre({ 'w/README.md': ['manifest-reference'], 'w/a.md': [] });
  writeFiles(root, { 'w/b.md': lesson() });
  await problemsAre({ 'w/README.md': [], 'w/a.md': [], 'w/b.md': [] });
});

test('a folder is followed under its new name, and so is a new one under the old', async () => {
  await serve({ 'old/deep/a.md': lesson() });
  renameSync(join(root, 'old'), join(root, 'new'));
  mkdirSync(join(root, 'old/deep'), { recursive: true });
  await problemsAre({ 'new/deep/a.md': [] });
  writeFileSync(join(root, 'new/deep/a.md'), lesson('A note[7].'));
  await problemsAre({ 'new/deep/a.md': ['footnote-undefined'] });
  writeFileSync(join(root, 'old/deep/b.md'), lesson());
  await problemsAre({ 'new/deep/a.md': ['footnote-undefined'], 'old/deep/b.md': [] });
});

test('with paths, it follows only what they name', async () => {
  await serve({ 'in/a.md': lesson(), 'out/a.md': lesson() }, 'in');
  writeFiles(root, { 'out/b.md': lesson(), 'in/b.md': lesson() });
  await problemsAre({ 'in/a.md': [], 'in/b.md': [] });
});

test('a lesson behind a symbolic link is followed', async () => {
  await serve({ 'real/a.md': lesson(), 'b.md': { linkTo: 'real/a.md' } });
  const text = readFileSync(join(root, 'real/a.md'), 'utf8');
  writeFileSync(join(root, 'real/a.md'), `${text}\nA note[7].\n`);
  await problemsAre({ 'real/a.md': ['footnote-undefined'], 'b.md': ['footnote-undefined'] });
});

test('while the root is gone the page says so, and then catches up', async () => {
  await serve({ 'a.md': lesson() });
  renameSync(root, `${root}-aside`);
  await eventually(async () => expect((await served()).fault.message).toMatch(/\S/));
  writeFiles(`${root}-aside`, { 'b.md': lesson() });
  renameSync(`${root}-aside`, root);
  await problemsAre({ 'a.md': [], 'b.md': [] });
  expect((await served()).fault).toBeUndefined();
});
