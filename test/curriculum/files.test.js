import { LIMITS } from '../../src/lesson/limits.js';
import { commandJson } from '../support/command.js';
import { folder, readFiles } from '../support/files.js';
import { PAST_LIMITS } from '../support/hard-files.js';
import { lesson, many, practice, workout } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const FILES = {
  'a.md': practice('A café ??? 😀\n\n- oui\n- non'),
  'README.md': `---\n${workout('a')}`,
  'glossary/b.md': '# Café\n\nA place.\n',
};
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16],
  ['blank lines first', (text) => `\n \n${text}`],
  ['spaces and tabs after ---', (text) => text.replace(/^---$/gm, '--- \t')],
  ['no final newline', (text) => text.trimEnd()],
])('files saved with %s give the same JSON', (_, save) => {
  const saved = Object.entries(FILES).map(([path, text]) => [path, save(text)]);
  const { json, found } = buildHere(Object.fromEntries(saved));
  expect(found).toEqual([]);
  expect(json).toEqual(buildHere(FILES).json);
});

test.each([
  ['Windows-1252', Buffer.from(lesson('A café.'), 'latin1'), 11],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 45, 0, 0, 0]), 1],
  ['damaged UTF-16', utf16('\ufeff---\n\ud800'), 2],
  ['Word document', Buffer.from('PK\x03\x04'), 1],
])('%s is refused by name', (name, bytes, line) => {
  expect(buildHere({ 'a.md': bytes }).problems).toMatchObject([
    { rule: 'file-encoding', line, message: expect.stringContaining(name) },
  ]);
});

test('only lessons, manifests and glossary entries are read', () => {
  const skipped = [
    'README.md',
    'CHANGELOG.md',
    'LICENSE.md',
    '.github/a.md',
    'node_modules/a/b.md',
    'notes.txt',
  ];
  const read = { 'a/b/c/d/e/deep.md': lesson(), 'UPPER.MD': lesson(), 'a/changelog.md': lesson() };
  const { json, found } = buildHere({
    ...Object.fromEntries(skipped.map((path) => [path, '# Prose\n'])),
    ...read,
  });
  expect(found).toEqual([]);
  expect(Object.keys(json).sort()).toEqual(Object.keys(read).sort());
});

test('each file gets its own text, across many batches of reads', () => {
  const content = (n) => `\`\`\`\n${`${n} `.repeat(20_000 + n)}\n\`\`\``;
  const { json } = buildHere(many(40, (n) => [`${n}.md`, lesson(content(n))]));
  for (let n = 0; n < 40; n++) expect(json[`${n}.md`].content).toBe(`${content(n)}\n`);
});

test('two sources with one output path are both errors', () => {
  expect(buildHere({ 'a.md': lesson(), 'a.MD': lesson() }).found).toEqual([
    'a.MD:1 error output-clash',
    'a.md:1 error output-clash',
  ]);
});

test('no symbolic link leads out of the root, into .git or round in a circle', () => {
  const { found, json } = buildHere({
    '../outside/secret.md': lesson('Secret.'),
    '.git/config': lesson('Secret.'),
    'file.md': { linkTo: '../outside/secret.md' },
    'git.md': { linkTo: '.git/config' },
    folder: { linkTo: '../outside' },
    loop: { linkTo: '.' },
    'own.md': lesson(),
  });
  expect(found).toEqual([
    'file.md:1 error symlink-leaves-root',
    'folder:1 warning symlink-leaves-root',
    'git.md:1 error symlink-leaves-root',
  ]);
  expect(Object.keys(json)).toEqual(['own.md']);
});

test('a file past a limit gets one error under a 512 MB heap, and the others compile', () => {
  const past = Object.entries(PAST_LIMITS);
  const largest = lesson(`\`\`\`\n${'a'.repeat(LIMITS.fileBytes - lesson('').length - 8)}\n\`\`\``);
  expect(largest).toHaveLength(LIMITS.fileBytes);
  const files = Object.fromEntries(past.map(([name, { text }]) => [`${name}.md`, text]));
  const root = folder({ ...files, 'largest.md': largest });
  const { status, problems } = commandJson(root, 'build');
  expect(status).toBe(1);
  expect(problems.map(({ file, rule }) => `${file} ${rule}`).sort()).toEqual(
    past.map(([name, { rule }]) => `${name}.md ${rule}`).sort(),
  );
  expect(Object.keys(readFiles(`${root}/compiled`))).toEqual(['_index.json', 'largest.json']);
});
