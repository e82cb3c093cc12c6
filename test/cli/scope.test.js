import { join } from 'node:path';
import { command, commandJson } from '../support/command.js';
import { commitFiles, folder, git, readFiles, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, workout } from '../support/lessons.js';

const WARNED = lesson('A queue[1].');
const STRICT = 'rules:\n  footnote-undefined: error\n';
const NOTE = '# Notes\n\nFor those who work here.\n';

describe('in a subfolder', () => {
  const FILES = { 'compile-json.yml': STRICT, 'js/a.md': WARNED, 'py/b.md': MISSPELT };

  test('check takes the config above, and reads the working folder', () => {
    const js = join(repository(FILES), 'js');
    expect(commandJson(js, 'check').found).toEqual(['a.md:11 error footnote-undefined']);
    expect(command(js, 'check').stderr).toContain('Using ../compile-json.yml');
    expect(commandJson(js, 'check', '../py').found).toEqual([
      '../py/b.md:15 error unknown-section',
    ]);
  });

  test("that config's globs count from its own folder", () => {
    const root = repository({
      'compile-json.yml': 'ignore: [js/drafts]\n',
      'js/a.md': lesson(),
      'js/drafts/b.md': MISSPELT,
    });
    expect(commandJson(join(root, 'js'), 'check')).toMatchObject({ files: 1, found: [] });
  });

  test("the search ends at the repository's top", () => {
    const root = repository({ '../compile-json.yml': STRICT, 'js/a.md': WARNED });
    expect(command(join(root, 'js'), 'check')).toMatchObject({ status: 0, stderr: '' });
  });

  test('build and --root keep their paths, and say which config they leave out', () => {
    const js = join(repository(FILES), 'js');
    for (const args of [['build'], ['check', '--root', '.']]) {
      expect(command(js, ...args)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('../compile-json.yml is not in use'),
      });
    }
    expect(Object.keys(readFiles(join(js, 'compiled')))).toEqual(['_index.json', 'a.json']);
  });

  test('a folder with no lesson does not pass', () => {
    const root = repository({ ...FILES, 'images/a.png': '' });
    expect(command(join(root, 'images'), 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('No lessons were found'),
    });
  });
});

test.each([
  ['compile-json.yaml', 'only the name compile-json.yml is read'],
  ['.compile-json.yml', 'only the name compile-json.yml is read'],
  ['js/compile-json.yml', 'it is in a subfolder of the root'],
])('%s is said not to be in use', (name, reason) => {
  const root = folder({ [name]: STRICT, 'js/a.md': WARNED });
  for (const action of ['check', 'build'])
    expect(command(root, action).stderr).toContain(`${name} is not in use: ${reason}.`);
  expect(command(root, 'check', '--config', name)).toMatchObject({ status: 1, stderr: '' });
});

test.each([
  ['drafts/a.md', 'the config lists it under "ignore"'],
  ['drafts', 'the config lists it under "ignore"'],
  ['CHANGELOG.md', 'its name marks it as a repository document'],
  ['README.md', 'it looks like an ordinary README'],
  ['.github/a.md', 'dot files, dot folders'],
  ['b.markdown', 'only a name that ends in .md'],
  ['compiled/a.md', 'it is in the output folder'],
])('the named %s is skipped with a line that says why', (path, reason) => {
  const root = folder({
    'compile-json.yml': 'ignore: [drafts]\n',
    'CHANGELOG.md': NOTE,
    'README.md': NOTE,
    ...Object.fromEntries(
      ['a.md', 'drafts/a.md', '.github/a.md', 'b.markdown', 'compiled/a.md'].map((name) => [
        name,
        lesson(),
      ]),
    ),
  });
  const { status, stderr } = command(root, 'check', 'a.md', path);
  expect(status).toBe(0);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringContaining(`Skipped ${path}: ${reason}`),
  ]);
});

test('dot files, root notes and ignored Markdown with no front matter are skipped', () => {
  const root = repository({
    '.gitignore': 'venv\n',
    'js/a.md': lesson(),
    'js/._a.md': Buffer.from([0, 5, 22, 7, 0, 2, 0, 0, 0xff]),
    'js/.#a.md': { linkTo: 'nowhere' },
    'AGENTS.md': NOTE,
    'NOTES.md': NOTE,
    'CONTRIBUTING.md': `${NOTE}\n\`\`\`\`md\n\`\`\`\n${lesson()}\`\`\`\`\n`,
    'venv/lib/guide.md': NOTE,
  });
  expect(commandJson(root, 'check')).toMatchObject({ files: 1, found: [] });
});

test('a lesson is read whatever its name, and also where git ignores it', () => {
  const root = repository({
    '.gitignore': 'local\n',
    'FAQ.md': MISSPELT,
    'local/draft.md': MISSPELT,
    'local/listed.md': NOTE,
    'local/README.md': workout('draft', 'listed'),
    'w/.net.md': MISSPELT,
    'w/README.md': workout('.net'),
  });
  const files = new Set(commandJson(root, 'check').problems.map(({ file }) => file));
  expect([...files]).toEqual(['FAQ.md', 'local/draft.md', 'local/listed.md', 'w/.net.md']);
});

test('for any other Markdown with no front matter, the message mentions "ignore"', () => {
  const { problems } = commandJson(repository({ 'docs/guide.md': NOTE }), 'check');
  expect(problems[0].message).toContain('"ignore"');
});

test('lessons that the output folder hides are said to be skipped', () => {
  const root = folder({ 'a.md': lesson(), 'compiled/b.md': MISSPELT });
  expect(command(root, 'check').stderr).toContain('Skipped 1 lesson in the output folder');
});

describe('--since', () => {
  const since = (root, ...args) => commandJson(root, 'check', '--since', 'HEAD', ...args).found;

  test.each([
    ['raises a rule', '', STRICT],
    ['turns a rule on again', 'rules:\n  footnote-undefined: off\n', STRICT],
    ['is new', null, STRICT],
    [
      'loses an override',
      `${STRICT}overrides: [{ files: a.md, rules: { footnote-undefined: off } }]\n`,
      STRICT,
    ],
    ['stops ignoring a file', `${STRICT}ignore: [a.md]\n`, STRICT],
  ])('reports what a config that %s causes, and nothing older', (_, before, after) => {
    const root = repository({ 'compile-json.yml': before, 'a.md': WARNED, 'old.md': MISSPELT });
    writeFiles(root, { 'compile-json.yml': after });
    expect(since(root)).toEqual(['a.md:11 error footnote-undefined']);
  });

  test('reports what a deleted config had allowed', () => {
    const root = repository({
      'compile-json.yml': 'known:\n  categories: [recipe]\n',
      'a.md': lesson().replace('enki\n', 'enki\ncategory: recipe\n'),
      'old.md': WARNED,
    });
    writeFiles(root, { 'compile-json.yml': null });
    expect(since(root)).toEqual([expect.stringMatching(/^a\.md:3 warning/)]);
  });

  test('follows a config outside the root', () => {
    const root = repository({ 'ci.yml': '', 'lessons/a.md': WARNED });
    writeFiles(root, { 'ci.yml': STRICT });
    expect(since(root, '--root', 'lessons', '--config', 'ci.yml')).toEqual([
      'lessons/a.md:11 error footnote-undefined',
    ]);
  });

  test('takes a link whose target has changed for a changed lesson', () => {
    const root = repository({ 'text.txt': lesson(), 'js/a.md': { linkTo: '../text.txt' } });
    writeFiles(root, { 'text.txt': MISSPELT });
    expect(since(root)).toEqual(['js/a.md:15 error unknown-section']);
  });

  test('reads the lessons of a submodule that has moved', () => {
    const root = repository({ 'a.md': lesson() });
    const topic = repository({ 'b.md': lesson() });
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', topic, 'js');
    commitFiles(root, {});
    commitFiles(join(root, 'js'), { 'b.md': MISSPELT });
    expect(since(root)).toEqual(['js/b.md:15 error unknown-section']);
  });

  test('checks everything in a root that git ignores', () => {
    const root = repository({ '.gitignore': 'lessons\n', 'lessons/a.md': MISSPELT });
    expect(since(root, '--root', 'lessons')).toEqual(['lessons/a.md:15 error unknown-section']);
  });

  test("reports every unlisted lesson where git does not hold the manifest's former text", () => {
    const outside = join(folder({ 'README.md': workout('a', 'b') }), 'README.md');
    const root = repository({
      'w/README.md': { linkTo: outside },
      'w/a.md': lesson(),
      'w/b.md': lesson(),
    });
    writeFiles(root, { 'w/README.md': workout('a') });
    expect(since(root)).toEqual(['w/b.md:1 warning lesson-unlisted']);
  });

  test('warns of a manifest that has become prose, and of a workout that a course drops', () => {
    const root = repository({
      'README.md': "name: Basics\nsections:\n  '0': [v, w]\n",
      'v/README.md': workout(),
      'w/README.md': workout(),
    });
    writeFiles(root, { 'README.md': "name: Basics\nsections:\n  '0': [v]\n", 'v/README.md': NOTE });
    expect(since(root)).toEqual([
      'README.md:3 warning manifest-missing',
      'README.md:3 warning workout-unlisted',
      'v/README.md:1 warning manifest-lost',
    ]);
  });
});
