import { compileCurriculum, fix } from '../../src/index.js';
import { nodesIn, outlineOf, TEA, titled } from '../support/curriculum.js';
import { brief, lesson, MISSPELT } from '../support/lessons.js';

const treeWith = (files) => compileCurriculum({ ...TEA, ...files }).tree;
const nodeAt = (tree, slug) => nodesIn(tree).find((node) => node.slug === slug);
const sourcesIn = (tree) => nodesIn(tree).flatMap(({ source }) => source ?? []);
const foundWith = (files) =>
  Object.entries(compileCurriculum({ ...TEA, ...files }).files).flatMap(([path, { problems }]) =>
    brief(problems).map((problem) => `${path}:${problem}`),
  );
const edited = (path, from, to) => ({ [path]: TEA[path].replace(from, to) });

describe('the tree', () => {
  test("has the learner's order, and what nothing lists after it", () => {
    const tree = treeWith({});
    expect(outlineOf(tree)).toEqual([
      'folder glossary',
      ' folder general',
      '  glossary leaf',
      'topic tea',
      ' course start',
      '  workout pots',
      '   lesson warm',
      '   lesson pour',
      '   lesson brew',
      '  workout cups',
      '   lesson hold',
      '  folder draft unlisted',
      '   lesson idea unlisted',
      ' course more',
    ]);
    expect(nodeAt(tree, 'cups').section).toBe('10');
    expect(nodeAt(tree, 'brew').role).toBe('exercise');
    expect(nodeAt(tree, 'warm')).toMatchObject({
      title: 'Warm the pot',
      source: 'tea/start/pots/warm.md',
      path: 'tea/start/pots/warm.json',
    });
  });

  test.each([
    ['a circle of next', edited('tea/more/README.md', '\n', '\nnext: [tea:start]\n')],
    ['a name listed twice', edited('tea/start/pots/README.md', '- brew', '- brew\n  - warm')],
    ['a manifest that fails', { 'tea/start/README.md': 'name: [Start\nsections:\n' }],
    ['two core courses', edited('tea/more/README.md', '\n', '\ncore: true\n')],
    ['a lesson with the name of a folder', { 'tea/start/pots.md': lesson() }],
    ['deep folders', { 'a/b/c/d/e/f/g.md': lesson() }],
  ])('holds every file once with %s', (_, files) => {
    expect(sourcesIn(treeWith(files)).sort()).toEqual(Object.keys({ ...TEA, ...files }).sort());
  });

  test('is the same in a folder that groups topics', () => {
    const deeper = Object.entries(TEA).map(([path, text]) => [`en/v2/${path}`, text]);
    const [en] = compileCurriculum(Object.fromEntries(deeper)).tree.children;
    expect(outlineOf(en.children[0])).toEqual(outlineOf(treeWith({})));
  });

  test('tells a lesson that fails from one that is not there', () => {
    const tree = treeWith({
      'tea/start/pots/pour.md': MISSPELT,
      ...edited('tea/start/cups/README.md', '- hold', '- hold\n  - sip'),
    });
    expect(nodeAt(tree, 'pour')).toMatchObject({ state: 'failed', path: null, title: 'Queues' });
    expect(nodeAt(tree, 'sip')).toMatchObject({ state: 'missing', source: null, listed: true });
  });

  test('has digests that change just at and above an edit', () => {
    const before = new Set(nodesIn(treeWith({})).map(({ digest }) => digest));
    const after = treeWith({ 'tea/start/pots/pour.md': titled('Pour', lesson('Slowly.')) });
    const changed = nodesIn(after).filter(({ digest }) => !before.has(digest));
    expect(changed.map(({ slug }) => slug)).toEqual(['tea', 'start', 'pots', 'pour']);
  });
});

describe('the rules across files', () => {
  test('find nothing in a valid curriculum', () => expect(foundWith({})).toEqual([]));

  test.each([
    ['manifest-missing', 'tea/start/README.md:7', { 'tea/start/cups/README.md': undefined }],
    [
      'course-order',
      'tea/more/README.md:2',
      edited('tea/more/README.md', '\n', '\nnext: [tea:start]\n'),
    ],
    ['manifest-key', 'tea/more/README.md:1', edited('tea/more/README.md', 'name: More\n', '')],
    [
      'lesson-link',
      'tea/start/draft/idea.md:11',
      { 'tea/start/draft/idea.md': lesson('See [this](https://app.enki.com/insights/warmm).') },
    ],
  ])('warn of %s at %s', (rule, place, files) => {
    expect(foundWith(files)).toEqual([`${place} warning ${rule}`]);
  });

  test('warn of a second core course', () => {
    expect(foundWith(edited('tea/more/README.md', '\n', '\ncore: true\n')).join()).toMatch(
      /warning course-order/,
    );
  });

  test('name the file that a rename has left unlisted, and offer its name', () => {
    const { files } = compileCurriculum({
      ...TEA,
      'tea/start/pots/warm.md': undefined,
      'tea/start/pots/heat-first.md': TEA['tea/start/pots/warm.md'],
    });
    const [problem] = files['tea/start/pots/README.md'].problems;
    expect(problem.message).toContain('heat-first');
    expect(problem.fix).toMatchObject({ safe: false, edits: [{ insert: ['  - heat-first'] }] });
  });

  test('name no other file where none is near', () => {
    const { files } = compileCurriculum({ ...TEA, 'tea/start/pots/warm.md': undefined });
    expect(files['tea/start/pots/README.md'].problems[0].message).not.toMatch(/pour|brew|nearest/);
  });
});

describe('compileCurriculum', () => {
  const files = { 'a.md': lesson('A note[7].') };
  const severity = (...args) => compileCurriculum(...args).files['a.md'].problems[0].severity;

  test('takes a config as an object, as text, or from among the files', () => {
    const text = 'rules:\n  footnote-undefined: error\n';
    expect([
      severity(files),
      severity(files, { config: { rules: { 'footnote-undefined': 'error' } } }),
      severity(files, { config: text }),
      severity({ ...files, 'compile-json.yml': text }),
    ]).toEqual(['warning', 'error', 'error', 'error']);
  });

  test('gives the format that is asked for', () => {
    expect(compileCurriculum(files, { format: 'enki-10' }).files['a.md'].json.headline).toEqual({
      rawText: 'Queues',
    });
  });

  test.each([
    [{ '../a.md': '' }, {}, 'relative to the root'],
    [{ 'a.md': new Uint8Array(1) }, {}, 'must be a string'],
    [new Map(), {}, 'plain object'],
    [files, { config: { rules: { nonsense: 'off' } } }, 'Unknown rule'],
  ])('refuses a wrong argument (%#)', (given, options, words) => {
    expect(() => compileCurriculum(given, options)).toThrow(words);
  });
});

test('fix fixes what is certain, guesses only when asked, and keeps the line ends', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  expect(fix(crlf(MISSPELT))).toMatchObject({
    text: crlf(MISSPELT.replace('Revsion', 'Revision')),
    fixed: [{ line: 15, rule: 'unknown-section', safe: true }],
  });

  const unspaced = MISSPELT.replace('Revsion', 'Revision').replace('- newest', '-newest');
  expect(fix(unspaced)).toEqual({ text: unspaced, fixed: [] });
  expect(fix(unspaced, { unsafe: true }).text).toContain('- newest');
});
