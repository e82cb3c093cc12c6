import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, command, commandJson, NODE } from '../support/command.js';
import {
  commitFiles,
  folder,
  git,
  PROJECT,
  readFiles,
  repository,
  SAMPLE,
  writeFiles,
} from '../support/files.js';
import { lesson, many, MISSPELT } from '../support/lessons.js';
import { shippedSchema } from '../support/schemas.js';

const output = (root) => readFiles(join(root, 'compiled'));
const index = (root) => JSON.parse(output(root)['_index.json']);

function built(files) {
  const root = folder(files);
  expect(command(root, 'build').status).toBe(0);
  return root;
}

test.each(['standard', 'enki-10', 'enki-6'])(
  'a %s build passes its schemas, and is the same anywhere',
  (format) => {
    const [root, other] = [folder(readFiles(SAMPLE)), folder()];
    expect(commandJson(root, 'build', '--format', format).problems).toEqual([]);
    command(other, 'build', '--root', SAMPLE, '--format', format);
    expect(output(other)).toEqual(output(root));

    const { '_index.json': indexText, ...files } = output(root);
    expect(shippedSchema('index')(JSON.parse(indexText))).toEqual([]);
    expect(
      Object.values(files)
        .map((text) => JSON.parse(text))
        .flatMap(shippedSchema(format)),
    ).toEqual([]);
    expect(index(root)).toEqual({
      version: 1,
      format,
      complete: true,
      files: Object.entries(files).map(([path, text]) => ({
        path,
        source: path.replace(/json$/, 'md'),
        kind: path.endsWith('README.json')
          ? 'manifest'
          : path.startsWith('glossary')
            ? 'glossary'
            : 'lesson',
        sha256: createHash('sha256').update(text).digest('hex'),
      })),
    });
  },
);

test('the schemas refuse JSON of another format', () => {
  const json = JSON.parse(output(built({ 'a.md': lesson() }))['a.json']);
  expect(shippedSchema('enki-10')(json)).not.toEqual([]);
  expect(shippedSchema('standard')({ ...json, practice: {} })).not.toEqual([]);
});

test('JSON goes with its source, and other files stay', () => {
  const root = built({ 'a/gone.md': lesson(), 'b.md': lesson(), 'compiled/theirs.json': '{}' });
  writeFiles(root, { a: null });
  command(root, 'build');
  expect(Object.keys(output(root))).toEqual(['_index.json', 'b.json', 'theirs.json']);
  expect(existsSync(join(root, 'compiled/a'))).toBe(false);
});

test('a source that now fails keeps its last good JSON, marked stale until it is mended', () => {
  const root = built({ 'a.md': lesson() });
  const good = output(root);
  writeFiles(root, { 'a.md': MISSPELT });
  expect(command(root, 'build').status).toBe(1);
  expect(output(root)['a.json']).toBe(good['a.json']);
  expect(index(root).files).toMatchObject([{ path: 'a.json', stale: true }]);
  writeFiles(root, { 'a.md': lesson() });
  command(root, 'build');
  expect(output(root)).toEqual(good);
});

test('a build of some files merges with the earlier one, in its format only', () => {
  const root = built({ 'a.md': lesson(), 'b.md': lesson() });
  writeFiles(root, { 'a.md': lesson('New.') });
  command(root, 'build', 'a.md');
  const merged = output(root);
  expect(merged).toEqual(output(built({ 'a.md': lesson('New.'), 'b.md': lesson() })));
  expect(command(root, 'build', 'a.md', '--format', 'enki-6').status).toBe(2);
  expect(output(root)).toEqual(merged);
});

test('an edited index cannot make a build delete outside the folder', () => {
  const root = built({ 'a.md': lesson(), 'victim.json': '{}', '../elsewhere/b.json': '{}' });
  const entry = (name) => ({
    path: `${name}.json`,
    source: `${name}.md`,
    kind: 'lesson',
    sha256: '',
  });
  const edited = index(root);
  edited.files.push(entry('../victim'), entry('link/b'));
  writeFiles(root, {
    'compiled/_index.json': JSON.stringify(edited),
    'compiled/link': { linkTo: '../../elsewhere' },
  });
  expect(command(root, 'build').status).toBe(0);
  expect(
    ['victim.json', '../elsewhere/b.json'].filter((path) => !existsSync(join(root, path))),
  ).toEqual([]);
});

test("a build writes neither over someone else's file nor through a link", () => {
  const root = folder({
    'a.md': lesson(),
    'b/c.md': lesson(),
    'compiled/a.json': 'theirs',
    'compiled/b': { linkTo: '../../elsewhere' },
    '../elsewhere/keep': '',
  });
  expect(commandJson(root, 'build').found).toEqual([
    'a.md:1 error output-conflict',
    'b/c.md:1 error output-conflict',
  ]);
  expect(readFiles(join(root, '..'))).toMatchObject({ 'root/compiled/a.json': 'theirs' });
  expect(readFiles(join(root, '../elsewhere'))).toEqual({ keep: '' });
});

test.each([
  ['a damaged index', { 'compiled/_index.json': '{' }, 'is damaged'],
  ['a newer index', { 'compiled/_index.json': '{"version":2}' }, 'from a newer compile-json'],
  ['no lessons', { 'a.md': null, 'README.md': 'name: A\n' }, 'No lessons were found'],
])('with %s, the folder is left as it is', (_, change, message) => {
  const root = built({ 'a.md': lesson() });
  writeFiles(root, change);
  const before = output(root);
  expect(command(root, 'build')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(output(root)).toEqual(before);
});

test.each([1, 2, 5])(
  'a build killed in write %i leaves whole JSON, and the next one cleans up',
  (write) => {
    const version = (count, text) => many(count, (n) => [`${n}.md`, lesson(text)]);
    const root = built(version(2, 'Old.'));
    writeFiles(root, version(6, 'New.'));
    const preload = join(PROJECT, 'test/support/die-in-write.cjs');
    const env = { DIE_IN_WRITE: write };
    expect(spawnSync(NODE, ['--require', preload, CLI, 'build'], { cwd: root, env }).signal).toBe(
      'SIGKILL',
    );
    for (const [path, text] of Object.entries(output(root)))
      if (path.endsWith('.json')) expect(JSON.parse(text)).toBeInstanceOf(Object);

    writeFiles(root, { ...version(6, 'Newer.'), '2.md': null });
    expect(command(root, 'build').status).toBe(0);
    expect(output(root)).toEqual(output(built({ ...version(6, 'Newer.'), '2.md': null })));
  },
);

test.each([1, 2, 5])(
  'a first build killed in write %i leaves no JSON, and the next one cleans up',
  (write) => {
    const files = many(6, (n) => [n < 2 ? `${n}.md` : `topic/${n}/a.md`, lesson()]);
    const root = folder(files);
    const preload = join(PROJECT, 'test/support/die-in-write.cjs');
    const env = { DIE_IN_WRITE: write };
    expect(spawnSync(NODE, ['--require', preload, CLI, 'build'], { cwd: root, env }).signal).toBe(
      'SIGKILL',
    );
    const left = Object.keys(output(root));
    expect(left.length).toBeGreaterThan(0);
    expect(left.filter((path) => !path.startsWith('.compile-json.'))).toEqual([]);

    expect(command(root, 'build').status).toBe(0);
    expect(output(root)).toEqual(output(built(files)));
  },
);

describe('a folder that was built from another root', () => {
  const TOPICS = { 'js/a.md': lesson('A.'), 'py/b.md': lesson('B.'), 'py/c.md': lesson('C.') };

  test.each([
    ['.', 'js'],
    ['js', 'py'],
    ['py', 'js'],
  ])('from %s is not built over from %s', (first, second) => {
    const root = folder(TOPICS);
    command(root, 'build', '--root', first);
    const before = output(root);
    expect(command(root, 'build', '--root', second)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('another root'),
    });
    expect(output(root)).toEqual(before);
  });

  test.each([
    ['most lessons are deleted', { py: null }],
    [
      'every topic is renamed',
      { js: null, py: null, 'ts/a.md': lesson('A.'), 'rb/b.md': lesson() },
    ],
  ])('is not suspected where %s', (_, change) => {
    const root = built(TOPICS);
    writeFiles(root, change);
    expect(command(root, 'build').status).toBe(0);
    expect(output(root)['py/b.json']).toBeUndefined();
  });
});

test('an index stays complete over a partial build only while it is', () => {
  const root = repository({ '.gitignore': 'compiled\n', 'a.md': lesson() });
  const isCompleteAfter = (...args) => (command(root, 'build', ...args), index(root).complete);
  expect(isCompleteAfter()).toBe(true);
  writeFiles(root, { 'a.md': lesson('New.') });
  expect(isCompleteAfter('--since', 'HEAD')).toBe(true);
  writeFiles(root, { 'a.md': lesson() });
  expect(isCompleteAfter('--since', 'HEAD')).toBe(false);
  expect(isCompleteAfter()).toBe(true);
  writeFiles(root, { 'unbuilt.md': lesson() });
  expect(isCompleteAfter('a.md')).toBe(false);
});

test('what a sparse checkout leaves out keeps its JSON, and is said to be skipped', () => {
  const root = repository({ '.gitignore': 'compiled\n', 'js/a.md': lesson(), 'py/b.md': lesson() });
  command(root, 'build');
  const before = output(root)['py/b.json'];
  git(root, 'sparse-checkout', 'set', 'js');
  expect(command(root, 'build')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 file that the sparse checkout leaves out'),
  });
  expect([output(root)['py/b.json'], index(root).complete]).toEqual([before, false]);
});

test('a submodule that is not checked out keeps its JSON', () => {
  const root = repository({ '.gitignore': 'compiled\n', 'a.md': lesson() });
  const topic = repository({ 'b.md': lesson() });
  git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', topic, 'js');
  commitFiles(root, {});
  command(root, 'build');
  git(root, 'submodule', 'deinit', '--force', 'js');
  expect(command(root, 'build').stderr).toContain('Skipped the submodule js');
  expect(Object.keys(output(root))).toContain('js/b.json');
});
