import { DESKTOP, PHONE } from '../support/chromium.js';
import { command } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folder, readFiles } from '../support/files.js';
import { fenced } from '../support/games.js';
import { lesson, section } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { LESSONS } from './lessons.js';
import { headline, open, press, region } from './tabs.js';

const root = folder({
  ...LESSONS,
  'long.md': lesson(`${'A line of text.\n\n'.repeat(600)}The **end**.`),
  'cells.md': lesson(`${'|a'.repeat(900)}\n${'|-'.repeat(900)}\n${'a\n'.repeat(900)}\n**After**`),
  'nodes.md': lesson(`${fenced('js', 'a(1);'.repeat(2000))}\n\n`.repeat(5)),
  'deep.md': lesson(`${'*a '.repeat(900)}b${' a*'.repeat(900)}`),
  'classes.md': lesson(
    `A note[1].\n\n${fenced('md', '| a |\n| - |\n| b |')}`,
    section('Footnotes', `[1: Numbers]\n${fenced('js', 'f(1)')}`),
  ),
  'warnings.md': lesson([1, 2, 3, 4, 5].map((number) => `A note[${number}].`).join('\n\n')),
  'unseen.md': lesson('Text.', '---\n\n## Revsion\u202e\n\nText.'),
});
const { url } = writePage(root);

test("code is coloured by its fence's tag, or else by the topic's language", async () => {
  const page = await open(url, 'text.md');
  expect(await page.locator('.token-keyword').allTextContents()).toEqual(['const', 'def', 'pass']);
});

test("coloured code takes none of the page's other styles", async () => {
  const page = await open(url, 'classes.md');
  const looks = await page.$$eval('pre span', (spans) =>
    spans.map((span) => getComputedStyle(span)).map((style) => style.display + style.borderRadius),
  );
  expect(new Set(looks)).toEqual(new Set(['inline0px']));
});

test.each([
  ['a desktop', DESKTOP],
  ['a phone', PHONE],
])(
  "on %s a lesson has a phone's width, and what is wider scrolls in place",
  async (_, viewport) => {
    const page = await open(url, 'text.md', { viewport });
    const scrolls = (selector) =>
      page.$eval(selector, ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
    expect((await page.locator('.phone').boundingBox()).width).toBe(PHONE.width);
    expect(await Promise.all(['pre', '.table', 'html'].map(scrolls))).toEqual([true, true, false]);
    expect(await page.$eval('td + td', (cell) => getComputedStyle(cell).textAlign)).toBe('right');
  },
);

test('a footnote and a glossary entry open over the lesson', async () => {
  const page = await open(url, 'text.md');
  const sheet = page.getByRole('dialog');
  expect(await region(page, 'Content').textContent()).toContain('and a[1] or [1] no note');
  await press(page, 'Footnote 1');
  expect(await sheet.textContent()).toMatch(/FIFO.*First in, first out\./);
  await press(sheet, 'Close');

  await region(page, 'Content').getByRole('link', { name: 'stack' }).click();
  expect(await sheet.locator('strong').textContent()).toBe('first');
  await sheet.getByRole('link').click();
  await eventually(async () => expect(await headline(page)).toBe('Stack'));
});

test('a page of one lesson still has the glossary entry that it links to', async () => {
  const page = await open(writePage(root, 'text.md').url);
  await page.getByRole('link', { name: 'stack' }).click();
  expect(await page.getByRole('dialog').textContent()).toContain('Last in, first out.');
});

test('links open elsewhere, and an image that cannot load shows its text and address', async () => {
  const page = await open(url, 'text.md');
  const link = region(page, 'Links').getByRole('link', { name: 'More on queues' });
  expect(await link.evaluate(({ href, target, rel }) => [href, target, rel])).toEqual([
    'https://example.org/queues',
    '_blank',
    'noopener noreferrer',
  ]);
  expect(await page.locator('.missing-image').textContent()).toMatch(
    /A queue of three.*https:\/\/example\.org\/queue\.png/,
  );
});

test('an https image that loads is shown', async () => {
  const page = await open(url, 'questions.md');
  const body = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"/>';
  await page.route('**/queue.png', (route) =>
    route.fulfill({ contentType: 'image/svg+xml', body }),
  );
  await page.goto(`${url}#text.md`);
  const image = page.getByAltText('A queue of three');
  await eventually(async () => expect(await image.evaluate((img) => img.naturalWidth)).toBe(30));
});

test('the JSON shown is what a structured build writes', async () => {
  const out = folder();
  command(root, 'build', '--format', 'structured', '--out', out);
  const page = await open(url, 'questions.md');
  await page.getByText('JSON', { exact: true }).click();
  expect(`${await page.locator('details pre').textContent()}\n`).toBe(
    readFiles(out)['questions.json'],
  );
});

test('a warning stands beside its lesson, and an error in its place, each with its line', async () => {
  const page = await open(url, 'warned.md');
  const problems = region(page, 'Problems');
  expect(await problems.textContent()).toMatch(/1 warning.*line 11.*footnote-undefined/);
  expect(await problems.locator('mark').textContent()).toBe('[7]');
  expect(await headline(page)).toBe('Queues');

  await page.goto(`${url}#broken.md`);
  await eventually(async () => expect(await headline(page)).toBe('broken.md does not compile'));
  expect(await problems.textContent()).toMatch(/1 error.*line 15.*Revision/);
  expect(await problems.locator('.hit').textContent()).toBe('15## Revsion');
});

test.each([
  [3, 'a desktop', DESKTOP],
  [1, 'a phone', PHONE],
])('of many warnings, %i show on %s, and the rest on request', async (first, _, viewport) => {
  const problems = region(await open(url, 'warnings.md', { viewport }), 'Problems');
  expect(await problems.getByRole('heading').textContent()).toBe('5 warnings');
  expect(await problems.getByRole('listitem').count()).toBe(first);
  await press(problems, `Show more (${5 - first} left)`);
  expect(await problems.getByRole('listitem').count()).toBe(5);
});

test('a source line shows the characters that cannot be seen', async () => {
  const problems = region(await open(url, 'unseen.md'), 'Problems');
  expect(await problems.locator('.hit').first().textContent()).toBe('15## Revsion‹U+202E›');
});

test('a very long text is still read as Markdown', async () => {
  const page = await open(url, 'long.md');
  expect(await region(page, 'Content').locator('strong').textContent()).toBe('end');
});

test('a table of very many cells shows as typed, and the rest as Markdown', async () => {
  const content = region(await open(url, 'cells.md'), 'Content');
  expect(await content.locator('strong').textContent()).toBe('After');
  expect(await content.textContent()).toMatch(/so it shows as typed\.\s*\|a\|a/);
  expect(await content.locator('td').count()).toBe(0);
});

test('a text of very many elements stays as typed', async () => {
  const content = region(await open(url, 'nodes.md'), 'Content');
  await content.locator('[aria-busy]').waitFor({ state: 'detached' });
  expect(await content.textContent()).toContain('so it shows as typed.```js');
});

test('emphasis that nests very deep shows as typed', async () => {
  const content = region(await open(url, 'deep.md'), 'Content');
  expect(await content.textContent()).toContain('so it shows as typed.*a *a');
});
