/** Courses that nothing leads to, and the fixes that edit a manifest's lists. */
import { command } from '../support/command.js';
import { titled } from '../support/curriculum.js';
import { folder, readFiles } from '../support/files.js';
import { lesson, many, workout } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const course = (name, more = '') => ({
  [`tea/${name}/README.md`]: `name: ${name}\n${more}sections:\n`,
});
const TOPIC = { 'tea/README.md': 'name: Tea\n' };
const messages = (files) =>
  buildHere(files).problems.map(({ file, message }) => `${file}: ${message}`);

/** The files after every fix, which must leave no problem and nothing more to fix. */
function fixed(files) {
  const root = folder(files);
  command(root, 'check', '--fix');
  expect(readFiles(root)).toEqual(files);
  expect(command(root, 'check', '--fix', '--unsafe-fixes').stdout).toContain('no problems');
  return readFiles(root);
}

describe('course-unreached', () => {
  test('names the first course of a chain that nothing leads to, and the line to edit', () => {
    const chain = { ...TOPIC, ...course('z-black', 'next: [tea:white]\n'), ...course('white') };
    expect(messages({ ...chain, ...course('green', 'core: true\n') })).toEqual([
      'tea/z-black/README.md: Nothing leads to this course, so no learner gets it. Add the line "next: [tea:z-black]" to "tea/green/README.md", which is the topic\'s last course.',
    ]);
    expect(messages({ ...chain, ...course('green', 'core: true\nnext: []\n') })[0]).toContain(
      'Add "tea:z-black" under "next" on line 3 of "tea/green/README.md"',
    );
  });

  test('names a topic with no core course once', () => {
    expect(messages({ ...TOPIC, ...course('a'), ...course('b', 'next: [tea:a]\n') })).toEqual([
      expect.stringMatching(/^tea\/README.md: No course of this topic .* "tea\/b\/README.md"/),
    ]);
  });

  test.each([
    ['a topic with no course', TOPIC],
    ['courses with no topic above them', { ...course('a'), ...course('b') }],
    [
      'a chain through another topic',
      {
        ...TOPIC,
        ...course('a', 'core: true\nnext: [milk:m]\n'),
        ...course('b'),
        'milk/m/README.md': 'name: M\nnext: [tea:b]\nsections:\n',
      },
    ],
  ])('leaves %s alone', (_, files) => expect(messages(files)).toEqual([]));

  test('is quiet beside a manifest that cannot be read', () => {
    const { found } = buildHere({
      ...TOPIC,
      ...course('a', 'core: true\nnext: [tea:b\n'),
      ...course('b'),
    });
    expect(found.join()).toMatch(/^tea\/a\/README.md:\d+ error yaml-syntax$/);
  });

  test('a "next" that names a removed course is pointed at the one after it', () => {
    const files = {
      ...TOPIC,
      ...course('green', 'core: true\nnext:\n  - tea:black\n'),
      ...course('white'),
    };
    expect(messages(files)).toEqual([expect.stringContaining('Nothing leads to "tea:white" now.')]);
    expect(fixed(files)['tea/green/README.md']).toContain('next:\n  - tea:white\n');
  });
});

describe('the fix of an unlisted lesson', () => {
  const EXERCISE = titled('B').replace(
    'enki',
    'enki\ntype: exercise\nlink: https://example.org\nlinkType: website',
  );

  test.each([
    ['insights:\n  - a\n', 'insights:\n  - a\n  - b\n'],
    [
      'insights:\r\n- a # first\r\nlanguage: js\r\n',
      'insights:\r\n- a # first\r\n- b\r\nlanguage: js\r\n',
    ],
    ["insights: ['a'] # one\n", "insights: ['a', b] # one\n"],
    ['insights:\n  - a', 'insights:\n  - a\n  - b'],
    ['exercises: [a]\ninsights: []\n', 'exercises: [a]\ninsights:\n  - b\n'],
    ['insights:\nexercises: [a]\n', 'insights:\n  - b\nexercises: [a]\n'],
  ])('adds it to %j', (before, after) => {
    const files = {
      'README.md': `name: W\r\n`.replace('\r', before.includes('\r') ? '\r' : '') + before,
      'a.md': lesson(),
      'b.md': titled('B'),
    };
    expect(fixed(files)['README.md']).toBe(files['README.md'].replace(before, after));
  });

  test('adds the key that is missing once, and quotes a name that YAML would misread', () => {
    const files = {
      'README.md': workout('a'),
      'a.md': lesson(),
      '1.10.md': EXERCISE,
      'c.md': EXERCISE,
    };
    expect(fixed(files)['README.md']).toBe(`${workout('a')}exercises:\n  - '1.10'\n  - c\n`);
  });

  test('adds any number at once', () => {
    const files = { 'README.md': workout(), ...many(40, (n) => [`l${n}.md`, lesson()]) };
    expect(fixed(files)['README.md'].match(/^ {2}- l/gm)).toHaveLength(40);
  });

  test('does not add a renamed lesson twice', () => {
    expect(fixed({ 'README.md': workout('pour'), 'pouring.md': lesson() })['README.md']).toBe(
      workout('pouring'),
    );
  });

  test.each([
    ['insights:\n  - a\n  - moved\n', 'insights:\n  - a\n'],
    ['insights: [moved, a]\n', 'insights: [a]\n'],
    ["insights: [a, 'moved']\n", 'insights: [a]\n'],
    ['insights: [a]\ngame: moved\n', 'insights: [a]\n'],
  ])('moves the entry of a moved lesson out of %j', (before, after) => {
    const result = fixed({
      'c/from/README.md': `name: From\n${before}`,
      'c/from/a.md': lesson(),
      'c/from/drill.md': EXERCISE,
      'c/to/README.md': workout('b'),
      'c/to/b.md': lesson(),
      'c/to/moved.md': lesson(),
    });
    expect(result['c/from/README.md']).toBe(`name: From\n${after}exercises:\n  - drill\n`);
    expect(result['c/to/README.md']).toBe(workout('b', 'moved'));
  });
});

test.each([
  ["sections:\n  '10':\n    - a\n  '2': []\n", "sections:\n  '10':\n    - a\n    - b\n  '2': []\n"],
  ["sections:\n  '0': [a]\n  '1':\n", "sections:\n  '0': [a]\n  '1':\n    - b\n"],
])("the fix of an unlisted workout adds it to the course's last section in %j", (before, after) => {
  const files = {
    'README.md': `name: C\n${before}`,
    'a/README.md': workout(),
    'b/README.md': workout(),
  };
  expect(fixed(files)['README.md']).toBe(`name: C\n${after}`);
});
