import axe from 'axe-core';
import { DESKTOP, PHONE } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { folder, writeFiles } from '../support/files.js';
import { fenced } from '../support/games.js';
import { freeForm, lesson, many, MISSPELT, section } from '../support/lessons.js';
import { startPreview, writePage } from '../support/preview.js';
import { changed, course, topic } from './big-changes.js';
import { LESSONS } from './lessons.js';
import { button, hasFocus, open, press, region, verdict } from './tabs.js';

const { url } = writePage(folder({ ...LESSONS, 'free.md': freeForm() }));

/** Each file, brought into a state that shows most of its colours and controls. */
const STATES = {
  'text.md': (page) => page.getByText('JSON', { exact: true }).click(),
  async 'questions.md'(page) {
    await press(region(page, 'Practice'), 'back', 'middle', 'Check');
    await press(region(page, 'Revision'), 'Show the answer');
    await press(region(page, 'Quiz'), 'the early one', 'Check');
  },
  'typed.md': (page) => press(region(page, 'Practice'), 'Check'),
  'free.md': (page) => press(page, 'Hint', 'Show the answer'),
  'fill.md': (page) => press(page, '3', 'Check'),
  'bugs.md': (page) => press(page, 'Show the answer'),
  'tetris.md': (page) => press(page, 'stack'),
  'warned.md': () => {},
  'broken.md': () => {},
  'README.md': () => {},
};

const seriousFaults = (page) =>
  page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
  });

test.each([
  ['light', 'desktop', DESKTOP],
  ['dark', 'phone', PHONE],
])('axe finds no serious fault in the %s theme on a %s', async (colorScheme, _, viewport) => {
  const page = await open(url, '', { colorScheme, viewport, reducedMotion: 'reduce' });
  await page.evaluate(axe.source);
  const faults = [];
  async function visit(path, prepare) {
    await page.goto(`${url}#${path}`);
    await page.getByRole('main').getByText(path, { exact: true }).waitFor();
    await prepare(page);
    faults.push(...(await seriousFaults(page)).map((fault) => `${path} ${fault}`));
  }
  for (const [path, prepare] of Object.entries(STATES)) await visit(path, prepare);
  await visit('text.md', () => press(page, 'Footnote 1'));
  await visit('warned.md', () => page.keyboard.press('/'));
  expect(faults).toEqual([]);
});

test.each([
  ['light', 'phone', PHONE],
  ['dark', 'desktop', DESKTOP],
])(
  "axe finds none in a change's pages, in the %s theme on a %s",
  async (colorScheme, _, viewport) => {
    const text = (indent, answers) =>
      lesson(fenced('python', `if a:\n${indent}b()`), section('Practice', `A ???.\n\n${answers}`));
    const root = changed(
      { ...topic(1, 3), 'a.md': text('  ', '- one\n- two'), 'b.md': lesson() },
      {
        ...topic(1, 1, 'green'),
        ...course('Green', 1, 2),
        'tea/basics/w1/l3.md': null,
        'a.md': text('', '- two\n- one'),
        'b.md': MISSPELT,
      },
    );
    const changes = writePage(root, '--since', 'HEAD').url;
    const page = await open(changes, '', { colorScheme, viewport, reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    await region(page, 'New').getByRole('button').click();
    const faults = await seriousFaults(page);
    for (const path of ['a.md', 'b.md', 'tea/basics/w1/README.md']) {
      await page.goto(`${changes}#${path}`);
      await page.getByRole('main').getByText(path, { exact: true }).waitFor();
      faults.push(...(await seriousFaults(page)));
      await press(page, 'Before');
      faults.push(...(await seriousFaults(page)));
    }
    expect(faults).toEqual([]);
  },
);

test('axe finds no serious fault in a page that is out of date', async () => {
  const root = folder({ 'a.md': lesson() });
  const server = await startPreview(root);
  try {
    const page = await open(server.url, '', { viewport: PHONE });
    writeFiles(root, { 'compile-json.yml': 'rulez: {}\nignor: []\nruls: {}\nignores: []\n' });
    await button(page, 'Out of date').waitFor();
    await page.evaluate(axe.source);
    expect(await seriousFaults(page)).toEqual([]);
  } finally {
    await server.stop();
  }
});

/** The list scrolls to the open file in the frame after it is drawn. */
const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

async function tabTo(page, locator) {
  for (let stop = 0; stop < 60; stop++) {
    await page.keyboard.press('Tab');
    if (await hasFocus(locator)) return;
  }
  throw new Error(`Tab does not reach ${locator}.`);
}

test.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('the keyboard alone finds a lesson and plays it on a %s', async (_, viewport) => {
  const page = await open(url, 'text.md', { viewport });
  await page.keyboard.press('/');
  await eventually(async () => expect(await hasFocus(page.getByRole('searchbox'))).toBe(true));
  await page.keyboard.type('questions\n');
  const quiz = region(page, 'Quiz');
  for (const name of ['the early one', 'Check']) {
    await tabTo(page, button(quiz, name));
    await page.keyboard.press('Space');
  }
  expect(await verdict(quiz)).toMatch(/^Correct/);
});

test('the first stop skips the list, and a closed footnote gives the focus back', async () => {
  const page = await open(url, 'text.md');
  await nextFrame(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await hasFocus(page.getByRole('main'))).toBe(true);

  await tabTo(page, button(page, 'Footnote 1'));
  await page.keyboard.press('Enter');
  expect(await hasFocus(button(page, 'Close'))).toBe(true);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  expect(await hasFocus(button(page, 'Footnote 1'))).toBe(true);
});

test('on a phone, Tab goes on from the Files button to the filter, before any row', async () => {
  const long = writePage(folder(many(80, (index) => [`${index + 10}.md`, lesson()])));
  const page = await open(long.url, '80.md', { viewport: PHONE });
  await nextFrame(page);
  await tabTo(page, button(page, 'Files'));
  await page.keyboard.press('Enter');
  await page.getByRole('navigation').waitFor();
  await nextFrame(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect(await hasFocus(page.getByPlaceholder('Filter the files'))).toBe(true);
});

test('a long list follows the open file both ways, and the first stop still skips it', async () => {
  const long = writePage(folder(many(80, (index) => [`${index + 10}.md`, lesson()])));
  const page = await open(long.url, '80.md');
  const isShown = (path) =>
    page.$eval(`.tree [href="#${path}"]`, (row) => {
      const { x, y, height } = row.getBoundingClientRect();
      return row.contains(document.elementFromPoint(x + 20, y + height / 2));
    });
  await eventually(async () => expect(await isShown('80.md')).toBe(true));
  expect(await isShown('12.md')).toBe(false);
  await page.keyboard.press('Tab');
  expect(await hasFocus(button(page, 'Skip to the lesson'))).toBe(true);

  await page.evaluate(() => (location.hash = '12.md'));
  await eventually(async () => expect(await isShown('12.md')).toBe(true));
});
