import { folder } from '../support/files.js';
import { writePage } from '../support/preview.js';
import { LESSONS } from './lessons.js';
import { button, hasFocus, open, press, region, verdict } from './tabs.js';

const { url } = writePage(folder(LESSONS));
const play = async (path) => region(await open(url, path), 'Game');
const explanation = (game) => game.locator('.explanation').allTextContents();

test('fillTheGap is played round by round, and explains after a try', async () => {
  const game = await play('fill.md');
  expect(await explanation(game)).toEqual([]);
  await press(game, '3', 'Check');
  expect(await verdict(game)).toMatch(/^Wrong/);
  await press(game, '2', 'Check');
  expect(await verdict(game)).toMatch(/^Correct/);
  expect(await game.locator('pre').textContent()).toBe('len("ab") == 2');
  expect(await explanation(game)).toEqual(['It has two letters.']);

  await press(game, 'Next round');
  expect([await verdict(game), await explanation(game)]).toEqual(['', []]);
  await press(game, '1', '2', 'Check');
  expect(await verdict(game)).toMatch(/^Correct/);
  expect(await game.textContent()).toContain('Round 2 of 2');
  await press(game, 'Previous round');
  expect(await game.textContent()).toContain('Round 1 of 2');
});

test('Next and Previous put the focus on the new round, and the slider keeps it', async () => {
  const game = await play('fill.md');
  const { keyboard } = game.page();
  const focusedRound = () =>
    game.locator('.round:focus').evaluateAll((all) => all.map((each) => each.ariaLabel));
  await button(game, 'Next round').press('Enter');
  expect(await focusedRound()).toEqual(['Round 2 of 2']);
  await keyboard.press('Tab');
  expect(await hasFocus(game.locator('pre'))).toBe(true);
  await press(game, 'Previous round');
  expect(await focusedRound()).toEqual(['Round 1 of 2']);

  await game.getByRole('slider').press('End');
  expect(await game.textContent()).toContain('Round 2 of 2');
  expect(await hasFocus(game.getByRole('slider'))).toBe(true);
});

test('evaluateThis has no gap, and its answers open no list', async () => {
  const game = await play('evaluate.md');
  await press(game, '1. E', 'Check');
  expect(await verdict(game)).toMatch(/^Wrong/);
  await press(game, '-2', 'Check');
  expect(await verdict(game)).toMatch(/^Correct/);
  expect(await explanation(game)).toEqual(['It is below zero.']);
});

test('bugSpot wants each faulty line and no other, and only then corrects them', async () => {
  const game = await play('bugs.md');
  await press(game, 'if jobs', 'Check');
  expect(await verdict(game)).toBe('Wrong. You found 1 of 2 bugs.');
  await press(game, 'prnt(jobs)', 'jobs = []', 'Check');
  expect(await verdict(game)).toBe('Wrong. You found 2 of 2 bugs, and marked 1 correct line.');
  expect(await game.textContent()).not.toContain('print');

  await press(game, 'jobs = []', 'Check');
  expect(await verdict(game)).toMatch(/^Correct/);
  expect(await game.locator('.correction code').allTextContents()).toEqual([
    'if jobs:',
    '    print(jobs)',
  ]);
  expect(await explanation(game)).toEqual(['Two typos.']);
  await press(game, 'Show the answer');
  expect(await verdict(game)).toBe('The answer: lines 2, 3');
});

test('tetris sends each item to a named side', async () => {
  const game = await play('tetris.md');
  expect(await game.locator('.item').textContent()).toBe('FIFO');
  await press(game, 'stack');
  expect(await verdict(game)).toBe('Wrong. It belongs to “queue”.');
  await press(game, 'queue');
  expect(await verdict(game)).toMatch(/^Correct/);
  expect(await explanation(game)).toEqual(['The oldest leaves.']);

  await game.getByRole('slider').press('End');
  await press(game, 'Show the answer');
  expect(await verdict(game)).toBe('The answer: stack');
  await press(game, 'stack');
  expect(await verdict(game)).toMatch(/^Correct/);
});

test('a game with no rounds shows its text', async () => {
  expect(await (await play('unread.md')).locator('pre').textContent()).toContain('Shorten this.');
});
