import { build } from 'esbuild';
import { compile, compileCurriculum } from '../../src/index.js';
import { judge, lessonsOf, shownText } from '../../src/play.js';
import { TEA, titled } from '../support/curriculum.js';
import { PROJECT } from '../support/files.js';
import { MISSPELT, practice } from '../support/lessons.js';

const question = (prompt, ...answers) =>
  compile(practice(`${prompt}\n\n${answers.map((text) => `- ${text}`).join('\n')}`)).json.practice;

describe('judge', () => {
  const twoGaps = question('??? then ???', '`push`', '`shift`', '`pop`');

  test.each([
    [[0, 1], true, [true, true]],
    [[1, 0], false, [false, false]],
    [[0, 2], false, [true, false]],
    [['push', ' shift '], true, [true, true]],
    [[0, 'shift'], true, [true, true]],
    [['`push`', 'Shift'], false, [false, false]],
    [[0], false, [true, false]],
    [[null, 1], false, [false, true]],
    [[0, 1, 2], false, [true, true]],
    [[-1, 1.5], false, [false, false]],
    [['0', '1'], false, [false, false]],
  ])('%j', (given, correct, gaps) => {
    expect(judge(twoGaps, given)).toEqual({ correct, gaps });
  });

  test('options that look the same can change places, and styled ones cannot', () => {
    expect(judge(question('??? and ???', 'a', '`a`', 'b'), [1, 0]).correct).toBe(true);
    expect(judge(question('Bold is ???', '**a**', '*a*'), [1]).correct).toBe(false);
  });

  test.each([
    ['`` a`b ``', 'a`b'],
    ['\\_\\_init\\_\\_', '__init__'],
    ['&lt;p&gt;', '<p>'],
    ['**bold**', 'bold'],
    ['a\u00a0b\u200b', 'a b'],
    ['cafe\u0301', 'caf\u00e9'],
  ])('the answer %j is typed as %j', (text, typed) => {
    expect(judge(question('Type ???', text, 'other'), [typed]).correct).toBe(true);
  });

  test('a question with no correct answer is never passed', () => {
    expect(judge({ answers: [] }, [])).toEqual({ correct: false, gaps: [] });
  });
});

test('shownText gives what a learner reads', () => {
  expect(shownText('Call `pop()` on **[it](https://example.org)**')).toBe('Call pop() on it');
});

describe('lessonsOf', () => {
  const reached = (files) => lessonsOf(compileCurriculum(files).tree).map(({ slug }) => slug);

  test('follows the manifests, and leaves out what they do not list', () => {
    expect(reached(TEA)).toEqual(['warm', 'pour', 'brew', 'hold']);
  });

  test('leaves out a lesson with no JSON, and all below a course that nothing leads to', () => {
    expect(reached({ ...TEA, 'tea/start/pots/pour.md': MISSPELT })).not.toContain('pour');
    const start = TEA['tea/start/README.md'].replace('core: true\n', '');
    expect(reached({ ...TEA, 'tea/start/README.md': start })).toEqual([]);
  });

  test('a workout that has lost its manifest leads to no lesson', () => {
    expect(reached({ ...TEA, 'tea/start/pots/README.md': undefined })).toEqual(['hold']);
  });

  test('with no manifests, every lesson that compiles is reached', () => {
    expect(reached({ 'b/c.md': titled('C'), 'a.md': titled('A'), 'd.md': MISSPELT })).toEqual([
      'a',
      'c',
    ]);
  });
});

test('compile-json/play bundles for a browser with no parser and no rule', async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: ['src/play.ts'],
    absWorkingDir: PROJECT,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).join()).not.toMatch(/rules\/|yaml|remark|mdast/);
  expect(outputFiles[0].contents.length).toBeLessThan(12_000);
});
