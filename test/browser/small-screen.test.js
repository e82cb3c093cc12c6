/** Playing on a small phone, where little fits on the screen at once. */
import { folder } from '../support/files.js';
import { freeForm, lesson, practice } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { LESSONS, withKeys } from './lessons.js';
import { button, isInSight, open, region, scrollUntil, SMALL_PHONE, tap, topOf } from './tabs.js';

const PROSE = 'A line of text.\n\n'.repeat(20);
const WORDS = 'words that take more than one line of a small screen to show';
const padded = (text) =>
  `${text.replace('First in, first out.', PROSE)}\n---\n\n## Revision\n\n${PROSE}???\n\n- a\n- b\n`;
const { url } = writePage(
  folder({
    'free.md': padded(
      freeForm(`hints: [One ${WORDS}, Two ${WORDS}, Three]\nacceptedAnswers: [Order, Turns]`),
    ),
    'short.md': freeForm(`hints: [One ${WORDS}, Two ${WORDS}]`),
    'game.md': LESSONS['fill.md'].replace('Play.', PROSE),
    'options.md': padded(practice(`It is ??? and ???.\n\n- Some ${WORDS}\n- More ${WORDS}\n- c`)),
    'starter.md': withKeys(
      `setupCode:\n  startingPoint: |\n    # Some ${WORDS}\n    ${'x'.repeat(90)}\nwebSetupCode:\n  startingHtml: <p>Some ${WORDS}</p>`,
      lesson(),
    ),
  }),
);
const section = async (path, name) =>
  region(await open(url, path, { viewport: SMALL_PHONE }), name);
const SCREEN_BOTTOM = SMALL_PHONE.height - 50;

test('each new hint is on the screen, and Hint stays under the finger', async () => {
  const scope = await section('free.md', 'Practice');
  await scrollUntil(button(scope, 'Hint'), SCREEN_BOTTOM);
  for (const start of ['One', 'Two', 'Three']) {
    await tap(button(scope, 'Hint'));
    expect(await isInSight(scope.getByRole('listitem').filter({ hasText: start }))).toBe(true);
    expect(await topOf(button(scope, 'Hint'))).toBeNear(SCREEN_BOTTOM);
  }
});

test('Hint also stays put on a page that is too short to scroll', async () => {
  const page = await open(url, 'short.md', { viewport: { width: 360, height: 1200 } });
  const top = await topOf(button(page, 'Hint'));
  for (const left of ['1 left', '0 left']) {
    await tap(button(page, 'Hint'));
    await page.getByText(left).waitFor();
    expect(await topOf(button(page, 'Hint'))).toBeNear(top);
  }
});

test('a hint does not open behind the top bar', async () => {
  const scope = await section('free.md', 'Practice');
  await scrollUntil(button(scope, 'Hint'), 56);
  await tap(button(scope, 'Hint'));
  expect(await isInSight(scope.getByRole('listitem'))).toBe(true);
});

test('the model answer and the rubric open on the screen', async () => {
  const scope = await section('free.md', 'Practice');
  await scrollUntil(button(scope, 'Show the answer'), SCREEN_BOTTOM);
  await tap(button(scope, 'Show the answer'));
  expect(await isInSight(scope.getByRole('status'))).toBe(true);
  expect(await isInSight(scope.locator('.rubric'))).toBe(true);
});

test('an option and Undo stay under the finger while the gaps above them grow and shrink', async () => {
  const scope = await section('options.md', 'Practice');
  await scrollUntil(scope, 100);
  for (const [name, filled] of [
    [`Some ${WORDS}`, 1],
    [`More ${WORDS}`, 2],
    ['Undo', 1],
  ]) {
    const top = await topOf(button(scope, name));
    await tap(button(scope, name));
    expect(await scope.locator('.gap.filled').count()).toBe(filled);
    expect(await topOf(button(scope, name))).toBeNear(top);
  }
});

test('the next round comes onto the screen as a whole', async () => {
  const scope = await section('game.md', 'Game');
  await scrollUntil(scope, SMALL_PHONE.height - 200);
  await tap(button(scope, 'Next round'));
  expect(await scope.textContent()).toContain('Round 2 of 2');
  expect(await isInSight(scope.locator('.round'))).toBe(true);
});

test('starter code wraps', async () => {
  const blocks = (await section('starter.md', 'Starter code')).locator('pre');
  expect(
    await blocks.evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth)),
  ).toEqual([0, 0]);
});
