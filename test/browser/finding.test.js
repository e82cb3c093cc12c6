/** The filter, and what the list and the page call things. */
import { TEA, titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { folder } from '../support/files.js';
import { lesson, many, MISSPELT, section } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { withKeys } from './lessons.js';
import { button, headline, listed, open, press, region, shows } from './tabs.js';

const root = folder({
  ...TEA,
  'tea/start/pots/README.md': TEA['tea/start/pots/README.md'].replace('Pots', 'Using `C#` kettles'),
  'tea/start/pots/pour.md': titled('Pour', MISSPELT),
  'glossary/general/leaf.md': '# Leaf\n\n# Twice\n\n```\n',
  'a.md': withKeys(
    "links:\n  - '[The `shift` method](https://example.org){article}'",
    lesson(
      'A note[1] on a [leaf](https://enki.com/glossary/general/leaf).',
      section('Quiz', '### It is ??? and not `???`\n\nOr ???.\n\n- a[1]\n- b\n- c'),
      section('Footnotes', '[1: One]\nText.'),
    ),
  ),
});
const { url } = writePage(root);

test('the filter finds the names that the list shows, and Next and Previous follow it', async () => {
  const page = await open(url, 'tea/start/pots/warm.md');
  await page.getByRole('searchbox').fill('using c#');
  expect(await listed(page)).toEqual(['Overview', 'Warm the pot', 'Pour', 'Brew']);
  await page.getByRole('searchbox').fill('hold');
  expect(await page.getByRole('link', { name: 'Previous file' }).count()).toBe(0);
  await page.getByRole('link', { name: 'Next file' }).click();
  await shows(page, 'Hold');
});

describe('Enter in the filter', () => {
  const { url } = writePage(
    folder({
      'a.md': titled('Start'),
      'b-sets.md': titled('More on queues and sets'),
      'c.md': titled('Queues'),
      'd/a-list.md': titled('Linked lists'),
      'e/README.md': 'name: Lists\n',
      'e/a-sets.md': titled('Bags'),
      'e/sets.md': titled('No two alike'),
    }),
  );

  test.each([
    ['a title', ' QUEUES ', 'Queues'],
    ["a folder's name", 'lists', 'Lists'],
    ["a file's name", 'sets', 'No two alike'],
    ["a file's name with its ending", 'sets.md', 'No two alike'],
    ['nothing exactly, with the first match', 'queue', 'More on queues and sets'],
  ])('answers a query that is %s', async (_, query, title) => {
    const page = await open(url);
    await page.getByRole('searchbox').fill(query);
    await page.keyboard.press('Enter');
    await eventually(async () => expect(await headline(page)).not.toBe('Start'));
    expect(await headline(page)).toBe(title);
  });
});

test('a filter that finds nothing says so', async () => {
  const page = await open(writePage(folder({ 'a.md': lesson() })).url);
  const said = () => page.getByRole('navigation').locator('[aria-live]').textContent();
  await page.getByRole('searchbox').fill('heaps ');
  expect(await said()).toBe('No file matches “heaps”.');
  await page.getByRole('checkbox').check();
  expect(await said()).toBe('No file with problems matches “heaps”.');
  await page.getByRole('searchbox').fill('');
  expect(await said()).toBe('No file has problems.');
});

test('past 200 matches, every file is counted and can be reached', async () => {
  const files = many(300, (n) => [
    `${n < 250 ? 'a' : 'b'}/x${n}.md`,
    titled(`Item ${n}`, lesson('A[7].')),
  ]);
  const page = await open(writePage(folder(files)).url);
  await page.getByRole('searchbox').fill('item');
  await press(page, 'b 50 warnings');
  expect(await listed(page)).toContain('Item 299');
  expect(await button(page, 'a 250 warnings').count()).toBe(1);
});

test('a broken lesson keeps its title', async () => {
  const page = await open(url, 'tea/start/pots/pour.md');
  expect(await page.title()).toMatch(/^Pour/);
  expect(await page.getByRole('main').textContent()).toMatch(/Pour\s*pour\.md does not compile/);
});

test("titles and links' names show no Markdown", async () => {
  expect(await headline(await open(url, 'tea/start/pots/README.md'))).toBe('Using C# kettles');
  expect(
    await region(await open(url, 'a.md'), 'Links')
      .getByRole('link')
      .textContent(),
  ).toBe('The shift method');
});

test('a gap in the headline of a Quiz is drawn and filled, and an index is no footnote', async () => {
  const quiz = region(await open(url, 'a.md'), 'Quiz');
  await press(quiz, 'a[1]', 'b');
  expect(await quiz.locator('.gap').allTextContents()).toEqual(['a[1]', 'b']);
  expect(await quiz.getByRole('heading', { level: 3 }).textContent()).toBe(
    'It is a[1] and not ???',
  );
});

test('a narrowed page lists a glossary entry that it links to and that does not compile', async () => {
  const page = await open(writePage(root, 'a.md').url);
  expect(await listed(page)).toContain('Leaf');
  await page.getByRole('link', { name: 'leaf', exact: true }).click();
  expect(await page.getByRole('dialog').textContent()).toContain('does not compile');
});

test('a config that is not in use is named on the page', async () => {
  const page = await open(writePage(folder({ 'a.md': lesson(), 'compile-json.yaml': '' })).url);
  expect(await page.getByRole('note').textContent()).toContain('compile-json.yaml is not in use');
});
