import { PHONE } from '../support/chromium.js';
import { folder } from '../support/files.js';
import { lesson, many, MISSPELT, workout } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { TEA, titled } from '../support/curriculum.js';
import { button, headline, listed, open, press, shows } from './tabs.js';

const ODD_PATH = 'data/basics/ä 100% #1?.md';
const { url } = writePage(
  folder({
    'data/README.md': 'name: Data\n',
    'data/basics/README.md':
      "name: Basics\ncore: true\nsections:\n  '0':\n    - stacks\n    - queues\n",
    'data/basics/queues/README.md': workout('tail', 'head', 'broken'),
    'data/basics/queues/broken.md': MISSPELT,
    'data/basics/queues/head.md': titled('The `head`'),
    'data/basics/queues/tail.md': titled('The tail', lesson('A note[7].')),
    'data/basics/stacks/README.md': 'name: Stacks\ninsights:\n  - top\n',
    'data/basics/stacks/top.md': titled('The top'),
    [ODD_PATH]: titled('Odd'),
  }),
);

const lessonsListed = async (page) => (await listed(page)).filter((name) => name !== 'Overview');

test("files are listed in the manifests' order, with their problems, and the first opens", async () => {
  const page = await open(url);
  const list = page.getByRole('navigation');
  expect(await lessonsListed(page)).toEqual(['The top', 'The tail', 'The head', 'Queues', 'Odd']);
  expect(await headline(page)).toBe('The top');
  expect(await list.textContent()).toContain('9 files · 1 error, 1 warning');
  await press(list, 'Queues 1 error, 1 warning');
  expect(await lessonsListed(page)).toEqual(['The top', 'Odd']);
});

test('folders that no manifest lists stand in the order of the names that they show', async () => {
  const topics = { 'a/README.md': 'name: Webflow\n', 'b/README.md': 'name: regex\n' };
  const page = await open(writePage(folder({ ...topics, 'c/x.md': lesson() })).url);
  expect(await page.locator('.row.folder').allTextContents()).toEqual(['c', 'regex', 'Webflow']);
});

test('the filter reads paths and headlines, and can keep only files with problems', async () => {
  const page = await open(url);
  await page.getByRole('searchbox').fill('QUEUES the');
  expect(await lessonsListed(page)).toEqual(['The tail', 'The head']);
  await page.getByRole('searchbox').fill('');
  await page.getByRole('checkbox').check();
  expect(await listed(page)).toEqual(['The tail', 'Queues']);
});

test('the address follows the open file, and so do Back and Next', async () => {
  const page = await open(url, 'data/basics/queues/tail.md');
  await page.getByRole('link', { name: 'Next file' }).click();
  await shows(page, 'The head');
  expect(new URL(page.url()).hash).toBe('#data/basics/queues/head.md');
  expect(await page.title()).toMatch(/^The head/);
  await page.goBack();
  await shows(page, 'The tail');
});

test('any file name works as an address, and an unknown one says so', async () => {
  const page = await open(url, ODD_PATH);
  expect(await headline(page)).toBe('Odd');
  await page.goto(`${url}#gone.md`);
  await shows(page, 'This file is not in the preview');
  await page.goto(`${url}#${ODD_PATH}`);
  await shows(page, 'Odd');
});

test("a manifest's page leads to what it lists", async () => {
  const page = await open(url, 'data/basics/queues/README.md');
  const links = page.getByRole('article').getByRole('link');
  expect(await links.allTextContents()).toEqual(['The tail', 'The head', 'Queues']);
});

test('on a phone the list takes the place of the lesson', async () => {
  const page = await open(url, '', { viewport: PHONE });
  expect(await page.getByRole('navigation').count()).toBe(0);
  await press(page, 'Files');
  expect(await page.getByRole('main').count()).toBe(0);
  await page.getByRole('link', { name: 'The head' }).click();
  await shows(page, 'The head');
  expect(await page.getByRole('navigation').count()).toBe(0);
});

test('on a phone the list opens at the current file', async () => {
  const root = folder(many(60, (number) => [`${number}.md`, lesson()]));
  const page = await open(writePage(root).url, '59.md', { viewport: PHONE });
  await press(page, 'Files');
  expect((await page.locator('[aria-current]').boundingBox()).y).toBeLessThan(PHONE.height);
});

test("the theme is the system's, until the other is chosen", async () => {
  const page = await open(url, '', { colorScheme: 'dark' });
  const isDark = () =>
    page.$eval('body', (body) => /\d+/.exec(getComputedStyle(body).backgroundColor)[0] < 128);
  expect(await isDark()).toBe(true);
  await button(page, 'Switch between light and dark').click();
  expect(await isDark()).toBe(false);
  await page.reload();
  expect(await isDark()).toBe(false);
});

test('courses come in the order of next, and what nothing lists is set apart', async () => {
  const page = await open(writePage(folder(TEA)).url);
  expect(await page.locator('.row.folder, .unlisted').allTextContents()).toEqual([
    ...['Tea', 'Start', 'Pots', 'Cups', 'Not listed', 'draft', 'More'],
    ...['glossary', 'general'],
  ]);
});

test('a workout in scope names its lessons, also those out of scope', async () => {
  const path = 'tea/start/pots/README.md';
  const page = await open(writePage(folder(TEA), path, 'tea/start/pots/pour.md').url, path);
  const items = page.getByRole('article').getByRole('listitem');
  expect(await items.allTextContents()).toEqual(['Warm the pot', 'Pour', 'Brew']);
  expect(await items.getByRole('link').allTextContents()).toEqual(['Pour']);
});
