import { folder } from '../support/files.js';
import { practice } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { LESSONS } from './lessons.js';
import { button, open, press, region, verdict } from './tabs.js';

const LETTERS = [...'abcdefghijklmnop'];
const { url } = writePage(
  folder({
    ...LESSONS,
    'many.md': practice(`Pick ???.\n\n${LETTERS.map((letter) => `- ${letter}`).join('\n')}`),
    'table.md': practice('| In | Out |\n| --- | --- |\n| ??? | *???* |\n\n- `<a>`\n- b\n- c'),
  }),
);

const question = async (path, name) => region(await open(url, path), name);
const filled = (scope) => scope.locator('.gap.filled').allTextContents();

test.each([
  ['prose', 'questions.md', 'Practice', ['back', 'front']],
  ['code', 'questions.md', 'Revision', ['push', 'shift']],
  ['a table', 'table.md', 'Practice', ['<a>', 'b']],
])('gaps in %s take the picks in order, and the order counts', async (_, path, name, key) => {
  const scope = await question(path, name);
  await press(scope, ...key.toReversed(), 'Check');
  expect(await filled(scope)).toEqual(key.toReversed());
  expect(await verdict(scope)).toBe('Wrong. 0 of 2 gaps are right.');

  await press(scope, 'Undo', 'Undo');
  expect([await filled(scope), await verdict(scope)]).toEqual([[], '']);
  await press(scope, ...key, 'Check');
  expect(await filled(scope)).toEqual(key);
  expect(await verdict(scope)).toMatch(/^Correct/);
});

test('a gap in code stands inside the coloured code', async () => {
  const scope = await question('questions.md', 'Revision');
  await press(scope, 'push', 'shift');
  expect(await scope.locator('pre').textContent()).toBe(
    "jobs.push('a');\nconst next = jobs.shift();",
  );
  expect(await scope.locator('.token-keyword').allTextContents()).toEqual(['const']);
});

test('a second tap takes a pick back, and the next pick fills that gap', async () => {
  const scope = await question('questions.md', 'Practice');
  await press(scope, 'middle', 'front', 'middle', 'Check');
  expect(await verdict(scope)).toBe('Wrong. 1 gap is still empty.');
  await press(scope, 'back', 'Check');
  expect(await verdict(scope)).toMatch(/^Correct/);
});

test('a Quiz with no gap takes one answer, and another replaces it', async () => {
  const scope = await question('questions.md', 'Quiz');
  expect(await scope.getByRole('heading', { level: 3 }).textContent()).toBe('Who is first?');
  await press(scope, 'the late one', 'Check');
  expect(await verdict(scope)).toMatch(/^Wrong/);
  await press(scope, 'the early one', 'Check');
  expect(await verdict(scope)).toMatch(/^Correct/);
});

test('answers that read the same fit either gap, and ??? in inline code is none', async () => {
  const scope = await question('twice.md', 'Practice');
  expect(await scope.locator('.gap').count()).toBe(2);
  expect(await scope.locator('.prose code').textContent()).toBe('a ??? b');
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    for (const index of order) await button(scope, 'one').nth(index).click();
    await press(scope, 'Check');
    expect(await verdict(scope)).toMatch(/^Correct/);
    await press(scope, 'Undo', 'Undo');
  }
});

test('"Show the answer" fills in the key, and Undo brings the picks back', async () => {
  const scope = await question('questions.md', 'Practice');
  await press(scope, 'middle', 'Show the answer');
  expect(await filled(scope)).toEqual(['back', 'front']);
  expect(await verdict(scope)).toBe('The answer: back, front');
  await press(scope, 'Undo');
  expect(await filled(scope)).toEqual(['middle']);
});

test('typed gaps are judged by their text, with Check or with Enter', async () => {
  const scope = await question('typed.md', 'Practice');
  await scope.getByLabel('Gap 1').pressSequentially('push ');
  await scope.getByLabel('Gap 2').pressSequentially('Shift');
  await press(scope, 'Check');
  expect(await verdict(scope)).toBe('Wrong. 1 of 2 gaps is right.');
  await press(scope, 'Undo');
  expect(await scope.getByLabel('Gap 2').inputValue()).toBe('');
  await scope.getByLabel('Gap 2').pressSequentially('shift\n');
  expect(await verdict(scope)).toMatch(/^Correct/);
});

test('a question with both formats can be tapped or typed', async () => {
  const scope = await question('typed.md', 'Revision');
  await press(scope, 'push', 'shift', 'Check');
  expect(await verdict(scope)).toMatch(/^Correct/);
  await press(scope, 'Type in');
  expect([await button(scope, 'push').count(), await verdict(scope)]).toEqual([0, '']);
  await scope.getByLabel('Gap 1').fill('push');
  await scope.getByLabel('Gap 2').fill('shift');
  await press(scope, 'Check');
  expect(await verdict(scope)).toMatch(/^Correct/);
});

test('the options are shuffled, and stay put during play', async () => {
  const scope = await question('many.md', 'Practice');
  const options = () => scope.getByRole('group').getByRole('button').allTextContents();
  const order = await options();
  expect(order).not.toEqual(LETTERS);
  expect(order.toSorted()).toEqual(LETTERS);
  await press(scope, 'c', 'Check');
  expect(await options()).toEqual(order);
});
