/**
 * What was written against a release keeps working, and what it stored opens whole. The fixtures
 * hold the sample curriculum of 1.0.0 (4cca94a), and what each release's own bundle made of it.
 * Those of 4b329b8 and dcf90c4 hold only what each added: both wrote the same bytes in the older formats.
 * Never regenerate them.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src/index.js';
import { ACTION } from '../github/runner.js';
import { command, commandJson } from '../support/command.js';
import { folder, PROJECT, readFiles, repository, writeFiles } from '../support/files.js';
import { shippedSchema } from '../support/schemas.js';

const RELEASE = join(PROJECT, 'test/promises/fixtures/1.0.0');
const SECOND_RELEASE = join(RELEASE, '../4b329b8');
const THIRD_RELEASE = join(RELEASE, '../dcf90c4');
const readJson = (release, name) => JSON.parse(readFileSync(join(release, name), 'utf8'));

const NAMES = {};
for (const release of [RELEASE, SECOND_RELEASE, THIRD_RELEASE]) {
  for (const [key, names] of Object.entries(readJson(release, 'names.json')))
    NAMES[key] = Array.isArray(names)
      ? [...(NAMES[key] ?? []), ...names]
      : { ...NAMES[key], ...names };
}
const SOURCES = readFiles(join(RELEASE, 'sources'));
const ENTRY = 'glossary/general/queue';

describe.each(['standard', 'enki-10', 'enki-6', 'structured'])('the format %s', (format) => {
  const stored = readFiles(join(format === 'structured' ? SECOND_RELEASE : RELEASE, format));

  function build(root, out, ...paths) {
    expect(command(root, 'build', '--format', format, '--out', out, ...paths).status).toBe(0);
    return readFiles(out);
  }

  test('gives the same bytes for the same sources, under the same schema', () => {
    expect(build(folder(SOURCES), folder())).toEqual(stored);
    const schema = readFileSync(join(PROJECT, `dist/schema/${format}.json`));
    expect(createHash('sha256').update(schema).digest('hex')).toBe(NAMES.schemaHashes[format]);
  });

  test('opens whole: a build of one file keeps every entry, and the index complete', () => {
    expect(shippedSchema('index')(JSON.parse(stored['_index.json']))).toEqual([]);
    expect(build(folder(SOURCES), folder(stored), `${ENTRY}.md`)).toEqual(stored);
  });

  test('takes a tree, and nothing else in it changes', () => {
    const { '_tree.json': tree, ...rest } = build(
      folder(SOURCES),
      folder(stored),
      '--tree',
      `${ENTRY}.md`,
    );
    expect(rest).toEqual(stored);
    expect(tree).toBe(build(folder(SOURCES), folder(), '--tree')['_tree.json']);
  });

  test('gives the same tree, and a stored tree opens whole', () => {
    const withTree = { ...stored, ...readFiles(join(THIRD_RELEASE, format)) };
    expect(shippedSchema('tree')(JSON.parse(withTree['_tree.json']))).toEqual([]);
    expect(build(folder(SOURCES), folder(), '--tree')).toEqual(withTree);
    expect(build(folder(SOURCES), folder(withTree), '--tree', `${ENTRY}.md`)).toEqual(withTree);
  });

  test('is still ours to update and to delete from', () => {
    const lesson = 'data-structures/basics/queues/what-is-a-queue.md';
    const root = folder(SOURCES);
    writeFiles(root, {
      [`${ENTRY}.md`]: null,
      [lesson]: SOURCES[lesson].replace(/^# .*/m, '# Waiting in line'),
    });
    const updated = build(root, folder(stored));
    expect(updated).toEqual(build(root, folder()));
    expect(Object.keys(updated)).toHaveLength(Object.keys(stored).length - 1);
  });
});

test('the inputs with their defaults, the outputs and the exports are all there', () => {
  const defaults = Object.keys(NAMES.inputs).map((name) => [
    name,
    ACTION.inputs[name] && (ACTION.inputs[name].default ?? null),
  ]);
  expect(Object.fromEntries(defaults)).toEqual(NAMES.inputs);
  expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(NAMES.outputs));
  expect(Object.keys(library)).toEqual(expect.arrayContaining(NAMES.exports));
});

test('every option of the command is still there', () => {
  const options = command(PROJECT, '--help').stdout.match(/--[a-z-]+/g);
  expect(options).toEqual(expect.arrayContaining(NAMES.options));
});

test('the JSON of changes keeps its keys and kinds', () => {
  const { replacements, reported } = readJson(THIRD_RELEASE, 'changes.json');
  const edited = { ...SOURCES };
  for (const [path, from, to] of replacements) edited[path] = edited[path].replace(from, to);
  expect(library.compareCurricula(SOURCES, edited)).toMatchObject(reported);
});

test('a command line and a config that use every config key and rule still run', () => {
  const levels = (names, level) => Object.fromEntries(names.map((name) => [name, level]));
  const config = {
    rules: { ...levels(NAMES.requiredRules, 'error'), ...levels(NAMES.otherRules, 'warning') },
    overrides: [{ files: ['drafts'], rules: levels(NAMES.otherRules, 'off') }],
    ignore: ['docs'],
    known: levels(NAMES.knownLists, ['own']),
  };
  const root = repository({ 'own.yml': JSON.stringify(config, null, 2) });
  writeFiles(root, SOURCES);
  const shared = ['--root', '.', '--config', 'own.yml', '--since', 'HEAD', '--fail-on', 'never'];
  const passed = { status: 0, files: Object.keys(SOURCES).length };
  expect(commandJson(root, 'check', ...shared, '--fix')).toMatchObject(passed);
  expect(
    commandJson(root, 'build', ...shared, '--out', 'json', '--format', 'enki-6'),
  ).toMatchObject(passed);
});
