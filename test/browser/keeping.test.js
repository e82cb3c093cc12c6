/** The reader keeps their place and their picks, on a phone too. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PHONE } from '../support/chromium.js';
import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { folder } from '../support/files.js';
import { fenced, game, rounds } from '../support/games.js';
import { lesson, MISSPELT, QUESTION, section } from '../support/lessons.js';
import { startPreview, writePage } from '../support/preview.js';
import { LESSONS } from './lessons.js';
import { button, open, press, region, verdict, shows } from './tabs.js';

const PROSE = Array.from({ length: 40 }, (_, index) => `Paragraph ${index}.`).join('\n\n');
const LONG = lesson(
  `${PROSE}\n\nA note[1].`,
  section('Practice', QUESTION),
  section('Footnotes', `[1: Long]\n${PROSE}\n\nSee[2].\n\n[2: Other]\n${PROSE}`),
);
const ROUND = `${fenced('js', `${'step();\n'.repeat(22)}???`)}\n\n- a\n- b\n\n%exp\nFor this reason.\n\nAnd this.\n%`;
const FILES = {
  ...LESSONS,
  'a.md': LONG,
  'b.md': titled('B'),
  'game.md': game('fillTheGap', rounds(ROUND, ROUND.replace('step', 'next'))),
};
const { url } = writePage(folder(FILES));
const phone = { viewport: PHONE };

const stateOf = async (page) => ({
  place: await page.evaluate(() => scrollY),
  options: await page.getByRole('group', { name: 'Options' }).getByRole('button').allTextContents(),
  picked: await page.getByRole('button', { pressed: true }).allTextContents(),
});
async function isOnScreen(element) {
  const { y, height } = await element.boundingBox();
  return y >= 0 && y + height <= PHONE.height + 1;
}

/** `leave` takes the reader away from a half-played lesson, and brings them back. */
async function expectKept(page, leave) {
  await press(page, 'oldest');
  const before = await stateOf(page);
  expect(before).toMatchObject({ picked: ['oldest'] });
  expect(before.place).toBeGreaterThan(500);
  await leave();
  await shows(page, 'Queues');
  expect(await stateOf(page)).toEqual(before);
}

test('through Back', async () => {
  const page = await open(url, 'a.md');
  await expectKept(page, async () => {
    await page.getByRole('navigation').getByRole('link', { name: 'B', exact: true }).click();
    await shows(page, 'B');
    await page.goBack();
  });
});

test("through the phone's list", async () => {
  const page = await open(url, 'a.md', phone);
  // A click by Playwright would first scroll to the button.
  const toggle = () => button(page, 'Files').dispatchEvent('click');
  await expectKept(page, async () => {
    await toggle();
    await page.getByRole('navigation').waitFor();
    await toggle();
    await page.getByRole('main').waitFor();
  });
});

test('through a mistake and its fix, and a broken config is not called live', async () => {
  const root = folder({ 'a.md': LONG });
  const server = await startPreview(root);
  try {
    const page = await open(server.url);
    await expectKept(page, async () => {
      writeFileSync(join(root, 'a.md'), MISSPELT);
      await shows(page, 'a.md does not compile');
      writeFileSync(join(root, 'a.md'), LONG);
    });
    writeFileSync(join(root, 'compile-json.yml'), 'rulez: {}\n');
    await eventually(async () =>
      expect(await page.locator('.live').textContent()).toBe('Out of date'),
    );
  } finally {
    await server.stop();
  }
});

test('through a switch of format', async () => {
  const revision = region(await open(url, 'typed.md'), 'Revision');
  await press(revision, 'push', 'Type in');
  expect(await revision.getByRole('textbox').first().inputValue()).toBe('push');
  await revision.getByRole('textbox').last().fill('shift');
  await press(revision, 'Tap in');
  expect(await button(revision, 'shift').getAttribute('aria-pressed')).toBe('true');
});

test('a note survives a double tap, holds the lesson still, keeps Close in view, and opens at its top', async () => {
  const page = await open(url, 'a.md', phone);
  await button(page, 'Footnote 1').dblclick();
  const note = page.getByRole('dialog');
  expect(await note.isVisible()).toBe(true);
  const place = await page.evaluate(() => scrollY);

  await page.mouse.move(100, 20);
  await page.mouse.wheel(0, 300);
  await button(note, 'Footnote 2').scrollIntoViewIfNeeded();
  expect(await note.evaluate((each) => each.scrollTop)).toBeGreaterThan(500);
  expect(await isOnScreen(button(note, 'Close'))).toBe(true);
  await button(note, 'Footnote 2').press('Enter');
  expect([
    await note.evaluate((each) => each.scrollTop),
    await page.evaluate(() => scrollY),
  ]).toEqual([0, place]);
});

test("on a phone a round's explanation and the way on are on the screen, after a real try only", async () => {
  const scope = region(await open(url, 'game.md', phone), 'Game');
  await press(scope, 'Check');
  expect([await verdict(scope), await scope.locator('.explanation').count()]).toEqual([
    'Not yet. Give an answer first.',
    0,
  ]);
  await press(scope, 'a', 'Check');
  const [explanation, next] = [scope.locator('.explanation'), button(scope, 'Next round')];
  expect([await isOnScreen(explanation), await isOnScreen(next)]).toEqual([true, true]);
  const { y, height } = await explanation.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await next.boundingBox()).y);
});

test('checking no line does not reveal how many bugs there are', async () => {
  const scope = region(await open(url, 'bugs.md'), 'Game');
  await press(scope, 'Check');
  expect(await scope.textContent()).not.toMatch(/2 bugs|Two typos/);
});

test("on a phone a typed gap does not zoom or correct, and buttons have a finger's height", async () => {
  const page = await open(url, 'typed.md', phone);
  expect(
    await page
      .getByRole('textbox')
      .first()
      .evaluate((field) => [getComputedStyle(field).fontSize, field.getAttribute('autocorrect')]),
  ).toEqual(['16px', 'off']);
  const heights = await page
    .getByRole('button')
    .evaluateAll((all) => all.map((each) => each.offsetHeight));
  expect(Math.min(...heights)).toBeGreaterThanOrEqual(44);
});
