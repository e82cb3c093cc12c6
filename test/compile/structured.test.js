import { compile, compilers, getCompiler, parse } from '../../src/index.js';
import { command } from '../support/command.js';
import { folder, readFiles, SAMPLE } from '../support/files.js';
import { fenced } from '../support/games.js';
import { lesson, practice, QUESTION, section } from '../support/lessons.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';
import { shippedSchema } from '../support/schemas.js';

const STRUCTURED = { format: 'structured' };
const { compileSync } = getCompiler('insight', STRUCTURED);
const bothWays = (text) => [compile(text, STRUCTURED).json, compileSync(parse(text))];

test.each([
  ['prose', '??? joins, ??? leaves.', ['', ' joins, ', ' leaves.\n']],
  ['code', fenced('js', 'a.???();'), ['```js\na.', '();\n```\n']],
  ['inline code, which is none', 'Type `???` or ???.', ['Type `???` or ', '.\n']],
  ['a row', 'A ??????.', ['A ', '', '.\n']],
  ['a quote and emphasis', '> A *???* b', ['> A *', '* b\n']],
  ['a list', '1. ???\n2. b', ['1. ', '\n2. b\n']],
])('parts are cut at a gap in %s', (_, asked, parts) => {
  for (const json of bothWays(practice(`${asked}\n\n- x\n- y\n- z`)))
    expect(json.practice.parts).toEqual(parts);
});

test('an escaped ??? stays inside its part', () => {
  const [source, tree] = bothWays(practice('Type \\??? or ???.\n\n- x\n- y'));
  expect(source.practice.parts).toEqual(['Type \\??? or ', '.\n']);
  expect(tree.practice.parts).toEqual([expect.stringContaining('??? or '), '.\n']);
});

test("a Quiz's parts leave out its headline, and are one where it has no gap", () => {
  const partsOf = (asked) =>
    bothWays(lesson('A.', section('Quiz', `### Which?\n\n${asked}\n\n- x\n- y`))).map(
      ({ quiz }) => quiz.parts,
    );
  expect(partsOf('Pick.')).toEqual([['Pick.\n'], ['Pick.\n']]);
  expect(partsOf('A ???.')).toEqual([
    ['A ', '.\n'],
    ['A ', '.\n'],
  ]);
});

test('a question on its own has parts, as text, as a tree and as a node', () => {
  const tree = parse(QUESTION, { type: 'question' });
  for (const { question } of [
    compile(QUESTION, { ...STRUCTURED, type: 'question' }).json,
    getCompiler('question', STRUCTURED).compileSync(tree),
    compilers.question(tree, 'question', STRUCTURED),
  ])
    expect(question.parts).toEqual(['The ', ' item leaves first.\n']);
});

test('in any lesson that compiles, the parts join to the question', () => {
  let questions = 0;
  for (let seed = 0; seed < 400; seed++) {
    const text = randomLesson(random(seed * 7919));
    if (!compile(text).json) continue;
    for (const { practice: asked } of bothWays(text).filter((json) => json.practice)) {
      expect(asked.parts.join('???')).toBe(asked.question);
      expect(asked.parts).toHaveLength(asked.answers.filter(({ correct }) => correct).length + 1);
      questions++;
    }
  }
  expect(questions).toBeGreaterThan(20);
});

test('the command adds parts and a game of each kind to the standard JSON of the sample', () => {
  const [standard, structured] = ['standard', 'structured'].map((format) => {
    const out = folder();
    expect(command(SAMPLE, 'build', '--out', out, '--format', format).status).toBe(0);
    return Object.entries(readFiles(out)).flatMap(([path, text]) =>
      path === '_index.json' ? [] : text,
    );
  });
  const files = structured.map((text) => JSON.parse(text));
  expect(files.flatMap(shippedSchema('structured'))).toEqual([]);
  expect(files.flatMap(({ game }) => game?.type ?? []).sort()).toEqual([
    'bugSpot',
    'evaluateThis',
    'fillTheGap',
    'tetris',
  ]);
  expect(standard.join('')).not.toMatch(/"parts"|"rounds"/);
  const withoutAdditions = (key, value) => (key === 'parts' || key === 'game' ? undefined : value);
  expect(structured.map((text) => JSON.parse(text, withoutAdditions))).toEqual(
    standard.map((text) => JSON.parse(text, withoutAdditions)),
  );
});
