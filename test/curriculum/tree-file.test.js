import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { compileCurriculum } from '../../src/index.js';
import { command, commandAfter } from '../support/command.js';
import { nodesIn, TEA, titled } from '../support/curriculum.js';
import { folder, PROJECT, readFiles, writeFiles } from '../support/files.js';
import { MISSPELT } from '../support/lessons.js';
import { shippedSchema } from '../support/schemas.js';

const POUR = 'tea/start/pots/pour.md';
let root, out;
const build = (...args) => command(root, 'build', '--out', out, ...args);
const treeText = () => readFiles(out)['_tree.json'];
const pour = () => nodesIn(JSON.parse(treeText())).find(({ source }) => source === POUR);
const expected = (files) => compileCurriculum({ ...TEA, ...files }).tree;

beforeEach(() => {
  [root, out] = [folder(TEA), folder()];
  expect(build('--tree').status).toBe(0);
});

test('the tree passes its schema, is the same as from memory, and is no entry of the index', () => {
  expect(shippedSchema('tree')(JSON.parse(treeText()))).toEqual([]);
  expect(treeText()).toBe(`${JSON.stringify(expected(), null, 2)}\n`);
  expect(readFiles(out)['_index.json']).not.toContain('_tree');
});

test.each([
  ['a partial build', ['--tree', POUR]],
  ['a build without the option', []],
  ['a partial build without the option', [POUR]],
])('it keeps in step after %s', (_, args) => {
  const change = { [POUR]: titled('Pour slowly') };
  writeFiles(root, change);
  build(...args);
  expect(JSON.parse(treeText())).toEqual(expected(change));
});

test('a lesson that now fails is stale in it, with the title of the JSON that is kept', () => {
  writeFiles(root, { [POUR]: MISSPELT });
  build();
  expect(pour()).toMatchObject({ state: 'stale', title: 'Pour', path: 'tea/start/pots/pour.json' });
});

test('it goes where a partial build leaves other files out of date, and the command says so', () => {
  writeFiles(root, { [POUR]: titled('A'), 'tea/start/pots/warm.md': titled('B') });
  expect(build(POUR).stdout).toContain('Removed _tree.json');
  expect(treeText()).toBeUndefined();
});

test('a build that is killed at any write leaves no tree that is out of step', () => {
  const before = readFiles(out);
  const change = { [POUR]: titled('A'), 'tea/start/pots/warm.md': titled('B') };
  writeFiles(root, change);
  const preload = join(PROJECT, 'test/support/die-in-write.cjs');
  const hashes = (files) =>
    createHash('sha256').update(files['tea/start/pots/pour.json']).digest('hex');
  for (const write of [1, 2, 3, 4]) {
    out = folder(before);
    const setUp = `export DIE_IN_WRITE=${write} NODE_OPTIONS="--require ${preload}"`;
    expect(commandAfter(setUp, root, 'build', '--tree', '--out', out).status).toBeNull();
    const isUntouched = hashes(readFiles(out)) === hashes(before);
    expect(isUntouched ? [before['_tree.json'], undefined] : [undefined]).toContain(treeText());
    build('--tree');
    expect(JSON.parse(treeText())).toEqual(expected(change));
  }
});

test.each([
  ['written by someone else', () => '{ "version": 1, "children": [] }'],
  ['edited', (text) => text.replace('"Pots"', '"Kettles"')],
])('one that was %s is never replaced', (_, change) => {
  const own = change(treeText());
  writeFiles(out, { '_tree.json': own });
  expect(build('--tree')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('was not written by compile-json'),
  });
  expect([build().status, treeText()]).toEqual([0, own]);
});
