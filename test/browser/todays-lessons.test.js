import { folder, readFiles, SAMPLE } from '../support/files.js';
import { freeForm, lesson, practice } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { button, hasFocus, open, press, region, verdict } from './tabs.js';

const QUEUES = 'data-structures/basics/queues';
const MARKED = ['2*3*4', '__init__', '`a` &amp; [b](c) \\n', 'if a:\n    b'];
const { url } = writePage(
  folder({
    ...readFiles(SAMPLE),
    'misread.md': freeForm('hints:\n  - Think: <b>\nacceptedAnswers: 3'),
    'marks.md': freeForm(
      `hints: ${JSON.stringify(MARKED)}\nacceptedAnswers: ${JSON.stringify(MARKED)}`,
    ),
    'web.md': lesson().replace(
      'author: enki',
      'webSetupCode:\n  startingHtml: <p>Hi</p>\n  startingCss: "p { top: 0 }"',
    ),
    'shown.md': practice('```\n??? ???\n```\n\n- \\*args\n- **`a`** or `b`\n- c').replace(
      'author: enki',
      'practiceQuestion:\n  formats: [fill-in-the-gap, type-in-the-gap]',
    ),
  }),
);

test('a free-form question is written, hinted one by one, and never judged', async () => {
  const scope = region(await open(url, `${QUEUES}/why-queues-are-fair.md`), 'Practice');
  const hints = () =>
    scope.getByRole('list', { name: 'Hints' }).getByRole('listitem').allTextContents();
  await scope.getByRole('textbox').pressSequentially('in/out');
  expect(await scope.getByRole('button').allTextContents()).toEqual(['Hint', 'Show the answer']);
  expect(await hints()).toEqual([]);
  await press(scope, 'Hint');
  expect(await hints()).toEqual(['Where does a new job go?']);
  await press(scope, 'Hint');
  expect(await hints()).toHaveLength(2);
  expect(await button(scope, 'Hint').isDisabled()).toBe(true);
  expect(await scope.textContent()).not.toMatch(/wait behind|get ahead|Small jobs/);

  await press(scope, 'Show the answer');
  expect(await verdict(scope)).toMatch(/^The answer: Later jobs wait behind it/);
  expect(await scope.getByRole('term').allTextContents()).toEqual([
    'Expected point',
    'Must cover',
    'Accepted',
    'Too vague',
    'Incorrect',
  ]);
  expect(await scope.getByRole('textbox').inputValue()).toBe('in/out');
});

test('a free-form question can be tried again, from the start', async () => {
  const scope = region(await open(url, `${QUEUES}/why-queues-are-fair.md`), 'Practice');
  const untried = await scope.textContent();
  await scope.getByRole('textbox').fill('It is fair.');
  await press(scope, 'Hint', 'Show the answer', 'Try again');
  expect(await scope.textContent()).toBe(untried);
  expect(await scope.getByRole('textbox').inputValue()).toBe('');
  expect(await hasFocus(scope.getByRole('textbox'))).toBe(true);
});

test('hints and the rubric show as typed, since they are not Markdown', async () => {
  const scope = region(await open(url, 'marks.md'), 'Practice');
  await press(scope, ...MARKED.map(() => 'Hint'), 'Show the answer');
  expect(await scope.locator('.hints li').allInnerTexts()).toEqual(MARKED);
  expect(await scope.locator('dd').last().locator('li').allInnerTexts()).toEqual(MARKED);
});

test('a rubric that YAML has misread shows what the JSON holds', async () => {
  const scope = region(await open(url, 'misread.md'), 'Practice');
  await press(scope, 'Hint', 'Show the answer');
  expect(await scope.getByRole('listitem').allTextContents()).toEqual([
    '{"Think":"<b>"}',
    'Nobody jumps ahead.',
    '3',
  ]);
});

test("starter code is coloured as its topic's language, or as the web's three", async () => {
  const code = region(await open(url, `${QUEUES}/serve-the-line.md`), 'Starter code');
  expect(await code.locator('.token-keyword').allTextContents()).toEqual(['const', 'while']);
  const web = region(await open(url, 'web.md'), 'Starter code');
  expect(await web.locator('pre').allTextContents()).toEqual(['<p>Hi</p>', 'p { top: 0 }']);
  expect(await web.locator('.token-property').allTextContents()).toEqual(['top']);
});

test('a gap holds an answer as it is shown, and takes it typed so', async () => {
  const scope = region(await open(url, 'shown.md'), 'Practice');
  await press(scope, '*args', 'a or b');
  expect(await scope.locator('pre').textContent()).toBe('*args a or b');
  await press(scope, 'Type in');
  await scope.getByRole('textbox', { name: 'Gap 1' }).fill('*args');
  await scope.getByRole('textbox', { name: 'Gap 2' }).fill('a or b');
  await press(scope, 'Check');
  expect(await verdict(scope)).toMatch(/^Correct/);
});
