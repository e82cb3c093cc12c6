/** The page and the rules must agree on what refers to a footnote. */
import { commandJson } from '../support/command.js';
import { folder } from '../support/files.js';
import { lesson, section } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { open, region } from './tabs.js';

const NUMBERS = [1, 2, 3];
const NOTES = section(
  'Footnotes',
  NUMBERS.map((number) => `[${number}: Note]\nText.`).join('\n\n'),
);

/** Each text, and how it reads with a star for the number of each reference. */
const CASES = [
  [
    'an index in a query',
    'See https://example.org/?a[1]=b[2].',
    'See https://example.org/?a[1]=b*2.',
  ],
  [
    'emphasis in a query',
    'See https://example.org/?*a*&b[1]=c[2].',
    'See https://example.org/?a&b[1]=c*2.',
  ],
  ['a link with a query', '[See](https://example.org/?a)[1][2].', 'See*1*2.'],
  ['escapes', String.raw`A \[1] b\\[2] c[3\].`, String.raw`A [1] b\*2 c[3].`],
  ['entities', 'A &#91;1&#93; b[2] &lsqb;3].', 'A [1] b*2 [3].'],
  ['a number that is escaped first', String.raw`A \[1] &#91;1] [b] c[1].`, 'A [1] [1] [b] c*1.'],
  ['code and HTML', 'A `b[1]` <i c="[2]"> d[3].', 'A b[1] <i c="[2]"> d*3.'],
  ['nested blocks', '> - A[1]\n>   **b[2]**\n\n### C[3]', 'A*1 b*2 C*3'],
  ['a table', '| A[1] |\n| - |\n| \\| b[2] |', 'A*1| b*2'],
].map(([name, text, reading], index) => ({ name, text, reading, path: `${index}.md` }));

const root = folder(Object.fromEntries(CASES.map(({ path, text }) => [path, lesson(text, NOTES)])));
const { url } = writePage(root);
const { problems } = commandJson(root, 'check');

test.each(CASES)('references with $name', async ({ path, reading }) => {
  const content = region(await open(url, path), 'Content').locator('.prose');
  const read = await content.evaluate((prose) => {
    for (const each of prose.querySelectorAll('.footnote-reference')) each.prepend('*');
    return prose.textContent.replace(/\s+/g, ' ').trim();
  });
  expect(read).toBe(reading);

  const unused = problems
    .filter(({ file, rule }) => file === path && rule === 'footnote-unused')
    .map(({ message }) => Number(/\d/.exec(message)));
  expect(unused).toEqual(NUMBERS.filter((number) => !read.includes(`*${number}`)));
});
