/** What the reader was looking at stays where it was on the screen, and Back goes one step. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { DESKTOP } from '../support/chromium.js';
import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { folder } from '../support/files.js';
import { lesson, section } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import {
  button,
  hasFocus,
  headline,
  isInSight,
  open,
  press,
  scrollUntil,
  shows,
  SMALL_PHONE,
  tap,
  topOf,
} from './tabs.js';

const PROSE = 'A line of text.\n\n'.repeat(30);
const long = (title, opening = '') =>
  titled(
    title,
    lesson(
      `${opening}\n\n${PROSE}Here.\n\nA note[1] on a [stack](https://enki.com/glossary/general/stack).\n\n${PROSE}`.trim(),
      section('Footnotes', '[1: One]\nText.'),
    ),
  );
const { url } = writePage(
  folder({
    'a.md': long('A'),
    'b.md': titled('B'),
    'image.md': long('Image', '![A queue](https://example.org/queue.svg)'),
    'warned.md': long('Warned', 'No note[7].\n\nNor this[8].\n\nNor that[9].'),
    'glossary/general/stack.md': '# Stack\n\nLast in, first out.\n',
  }),
);
const phone = { viewport: SMALL_PHONE };
const SCREENS = [
  ['a desktop', DESKTOP],
  ['a phone', SMALL_PHONE],
];

const PLACE = 200;
const line = (page) => page.getByText('Here.', { exact: true });
const startReading = (page) => scrollUntil(line(page), PLACE);
const expectPlace = async (page) => expect(await topOf(line(page))).toBeNear(PLACE);

async function openList(page) {
  if (page.viewportSize().width === SMALL_PHONE.width) await tap(button(page, 'Files'));
  await page.getByRole('navigation').waitFor();
}
async function choose(page, title) {
  await openList(page);
  await tap(page.getByRole('navigation').getByRole('link', { name: RegExp(`^${title}\\b`) }));
  await shows(page, title);
}
async function goBackTo(page, title) {
  await page.evaluate(() => history.back());
  await shows(page, title);
}

describe('an image above the place', () => {
  const server = createServer((_, response) =>
    response.end('<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"/>'),
  );
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close());

  async function load(route) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
    await route.fulfill({ contentType: 'image/svg+xml', body: await response.text() });
  }
  const hasFailed = (page) => page.locator('.missing-image').waitFor();

  test('does not move it when it fails again after Back', async () => {
    const page = await open(url, 'image.md', phone);
    await hasFailed(page);
    await startReading(page);
    await choose(page, 'B');

    // The image's host is slow to answer, so the place is restored first.
    const held = [];
    await page.route('**/queue.svg', (route) => held.push(route));
    await goBackTo(page, 'Image');
    await expectPlace(page);
    await eventually(() => expect(held).toHaveLength(1));
    await held[0].abort();
    await hasFailed(page);
    await expectPlace(page);
  });

  test('is asked for again on a return, if it has failed', async () => {
    const page = await open(url, 'image.md', phone);
    await hasFailed(page);
    await choose(page, 'B');
    await page.route('**/queue.svg', load);
    await goBackTo(page, 'Image');
    await page.waitForFunction(() => document.images[0]?.naturalWidth === 600);
    expect(await page.locator('.missing-image').count()).toBe(0);
  });
});

test.each(SCREENS)('on %s the focus enters the top bar without a scroll', async (_, viewport) => {
  const page = await open(url, 'a.md', { viewport });
  await startReading(page);
  const theme = button(page, 'Switch between light and dark');
  for (let stop = 0; stop < 3 && !(await hasFocus(theme)); stop++) {
    await page.keyboard.press('Tab');
    await expectPlace(page);
  }
  expect(await hasFocus(theme)).toBe(true);
});

test('the focus does not hide behind the top bar', async () => {
  const page = await open(url, 'a.md', phone);
  await page.getByRole('link', { name: 'stack', exact: true }).focus();
  await scrollUntil(button(page, 'Footnote 1'), 10);
  await page.keyboard.press('Shift+Tab');
  expect(await isInSight(button(page, 'Footnote 1'))).toBe(true);
});

test.each(SCREENS)(
  'on %s the list returns to the place, and Previous to the top',
  async (_, viewport) => {
    const page = await open(url, '', { viewport });
    await choose(page, 'A');
    await startReading(page);
    await choose(page, 'B');
    await choose(page, 'A');
    await expectPlace(page);

    await choose(page, 'B');
    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill('a.md');
    await page.keyboard.press('Enter');
    await shows(page, 'A');
    await expectPlace(page);

    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill('');
    await tap(page.getByRole('link', { name: 'B', exact: true }));
    await shows(page, 'B');
    await page.getByRole('link', { name: 'Previous file' }).click();
    await shows(page, 'A');
    expect(await page.evaluate(() => scrollY)).toBe(0);
  },
);

test('the place lasts when the warnings above the lesson have folded up again', async () => {
  const page = await open(url, 'warned.md', phone);
  await press(page, 'Show more (2 left)');
  await startReading(page);
  await choose(page, 'B');
  await goBackTo(page, 'Warned');
  await expectPlace(page);
});

describe('Back', () => {
  async function readAfterB() {
    const page = await open(url, 'b.md', phone);
    await choose(page, 'A');
    await startReading(page);
    return page;
  }
  const isClosed = (page, role) => page.getByRole(role).waitFor({ state: 'hidden' });

  test("closes a phone's list, and then goes to the file before", async () => {
    const page = await readAfterB();
    await page.keyboard.press('/');
    await page.getByRole('navigation').waitFor();
    await page.evaluate(() => history.back());
    await isClosed(page, 'navigation');
    expect(await headline(page)).toBe('A');
    await expectPlace(page);
    expect(await hasFocus(button(page, 'Files'))).toBe(true);
    await goBackTo(page, 'B');
  });

  test('closes a note, and then goes to the file before', async () => {
    const page = await readAfterB();
    await tap(button(page, 'Footnote 1'));
    await page.getByRole('dialog').waitFor();
    await page.evaluate(() => history.back());
    await isClosed(page, 'dialog');
    expect(await headline(page)).toBe('A');
    await expectPlace(page);
    expect(await hasFocus(button(page, 'Footnote 1'))).toBe(true);
    await goBackTo(page, 'B');
  });

  test('has no step for a list or a note that was closed in another way', async () => {
    const page = await readAfterB();
    await openList(page);
    // Two taps come before the browser has gone back for the first.
    await button(page, 'Files').evaluate((files) => (files.click(), files.click()));
    await isClosed(page, 'navigation');
    await choose(page, 'A');
    await openList(page);
    await page.setViewportSize(DESKTOP);
    await eventually(async () => expect(await page.locator('.shows-list').count()).toBe(0));
    await tap(button(page, 'Footnote 1'));
    await page.keyboard.press('Escape');
    await isClosed(page, 'dialog');
    await page.getByRole('link', { name: 'stack', exact: true }).click();
    await page.getByRole('dialog').getByRole('link').press('Enter');
    await shows(page, 'Stack');

    await goBackTo(page, 'A');
    expect(await page.getByRole('dialog').count()).toBe(0);
    await goBackTo(page, 'B');
  });
});
