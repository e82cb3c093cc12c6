import { join } from 'node:path';
import { format } from 'prettier';
import { command, commandJson } from '../support/command.js';
import { folder, readFiles, writeFiles } from '../support/files.js';
import { lesson, workout } from '../support/lessons.js';

const output = (root) => readFiles(join(root, 'compiled'));
const course = (...names) =>
  `name: Basics\nsections:\n  '0':\n${names.map((name) => `    - ${name}\n`).join('')}`;

/** A workout that was built, and whose README then became `text`. */
function rebuilt(text) {
  const root = folder({ 'w/README.md': workout('a'), 'w/a.md': lesson() });
  command(root, 'build');
  const before = output(root)['w/README.json'];
  writeFiles(root, { 'w/README.md': text });
  return { root, before, ...commandJson(root, 'build'), after: output(root)['w/README.json'] };
}

test.each([
  ['a comment', `# Reviewed in May\n${workout('a')}`],
  ['comments and ---', `# One\n\n# Two\n---\n${workout('a')}`],
  ['a comment, with CRLF', `# Reviewed in May\n${workout('a')}`.replaceAll('\n', '\r\n')],
])('a manifest that opens with %s gets its JSON', (_, text) => {
  const { found, before, after } = rebuilt(text);
  expect([found, after]).toEqual([[], before]);
});

test.each([
  ['no space after its colon', workout('a').replace(': ', ':')],
  ['no colon', workout('a').replace(': ', ' ')],
  ['an indented key', ` ${workout('a')}`],
  ['a stray word', `Queues\n${workout('a')}`],
])('a first line with %s is an error there, and the JSON stays', (_, text) => {
  const { problems, before, after } = rebuilt(text);
  expect(problems).toMatchObject([{ file: 'w/README.md', line: 1, severity: 'error' }]);
  expect(after).toBe(before);
});

test.each([
  ['a note', '# Queues\n\nNote: these are drafts.\n\n- a\n'],
  ['a label first', 'Note: these are drafts.\nAsk before you edit them.\n'],
  ['a manifest as an example', `# How to\n\nWrite this:\n\n\`\`\`yaml\n${workout('b')}\`\`\`\n`],
])('a README with %s is prose', (_, text) => {
  const root = folder({ 'README.md': text, 'a.md': lesson() });
  expect(commandJson(root, 'build').found).toEqual([]);
  expect(Object.keys(output(root))).toEqual(['_index.json', 'a.json']);
});

test.each(['# Queues\n\nAll about them.\n', ''])(
  'a built manifest that becomes %j is reported, and keeps its JSON until that is let go',
  (text) => {
    const { root, found, problems, before, after } = rebuilt(text);
    expect([found, after]).toEqual([['w/README.md:1 error manifest-lost'], before]);
    expect(problems[0].message).toContain('delete w/README.json from the output folder,');
    expect(commandJson(root, 'build').found).toEqual(found);

    writeFiles(root, { 'compiled/w/README.json': null });
    expect(commandJson(root, 'build').found).toEqual([]);
    expect(JSON.parse(output(root)['_index.json']).files).toMatchObject([{ path: 'w/a.json' }]);
  },
);

test('the JSON holds each name as it was typed and checked', () => {
  const names = ['3.10', '007', '1e3', 'true', 'null', '0x1f'];
  const root = folder({
    'README.md': course('1.0'),
    '1.0/README.md': `${workout(...names)}game: 2.50\nsection: 1\n`,
    ...Object.fromEntries([...names, '2.50'].map((name) => [`1.0/${name}.md`, lesson()])),
  });
  expect(commandJson(root, 'build').found).toEqual([]);
  const json = (path) => JSON.parse(output(root)[path]).metadata;
  expect(json('1.0/README.json')).toMatchObject({ insights: names, game: '2.50', section: 1 });
  expect(json('README.json').sections).toEqual({ 0: ['1.0'] });
});

test('a name in another Unicode form gets one problem, which says so', () => {
  const root = folder({ 'README.md': workout('caf\u00e9'), 'cafe\u0301.md': lesson() });
  expect(commandJson(root, 'check').problems).toMatchObject([
    { file: 'README.md', line: 3, message: expect.stringContaining('Unicode form') },
  ]);
});

test.each(['a.markdown', 'a.md.txt', 'a'])('a missing lesson beside %s says so', (name) => {
  const root = folder({ 'README.md': workout('a'), [name]: lesson() });
  expect(commandJson(root, 'check').problems).toMatchObject([
    { message: expect.stringContaining(`There is "${name}", but only a name that ends in .md`) },
  ]);
});

test.each([
  ['a course', course('v', 'w')],
  ['a course with a comment', course('v', 'w').replace("'0':\n", "'0':\n    # First\n")],
  ['a workout', `${workout('a')}exercises:\n  - b\n`],
])('what Prettier does to %s is named, once, and can be undone', async (_, text) => {
  const root = folder({
    ...(text.includes('sections')
      ? { 'v/README.md': workout(), 'w/README.md': workout() }
      : { 'a.md': lesson(), 'b.md': lesson() }),
    'README.md': text,
  });
  command(root, 'build');
  const before = output(root);
  writeFiles(root, { 'README.md': await format(text, { parser: 'markdown' }) });
  expect(commandJson(root, 'check').problems).toMatchObject([
    { rule: 'manifest-formatted', message: expect.stringMatching(/Prettier.*\.prettierignore/) },
  ]);
  expect(command(root, 'check', '--fix', '--unsafe-fixes').status).toBe(0);
  command(root, 'build');
  expect(output(root)).toEqual(before);
});

test('a workout that its course does not list gets a warning, and a mere folder none', () => {
  const root = folder({
    'README.md': course('listed'),
    'listed/README.md': workout(),
    'unlisted/README.md': workout(),
    'images/README.md': '# Images\n',
  });
  expect(commandJson(root, 'check').found).toEqual([
    'unlisted/README.md:1 warning workout-unlisted',
  ]);
});

test('one name where a list belongs gets a warning, but a game needs no list', () => {
  const root = folder({
    'README.md': 'name: Queues\ninsights: a\ngame: b\n',
    'a.md': lesson(),
    'b.md': lesson(),
  });
  expect(commandJson(root, 'check', '--fix').found).toEqual(['README.md:2 warning manifest-list']);
  expect(commandJson(root, 'check', '--fix', '--unsafe-fixes').found).toEqual([]);
  expect(readFiles(root)['README.md']).toBe(`${workout('a')}game: b\n`);
});
