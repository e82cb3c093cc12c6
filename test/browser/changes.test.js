import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { repository, writeFiles } from '../support/files.js';
import { lesson, practice } from '../support/lessons.js';
import { startPreview, writePage } from '../support/preview.js';
import { headline, open, press, region, verdict } from './tabs.js';

const BEFORE = {
  'a.md': titled('A', practice()),
  'b.md': titled('B', lesson('Gone.')),
  'c.md': titled('C'),
};
const FLIPPED = BEFORE['a.md']
  .replace('first out', 'first served')
  .replace('- oldest\n- newest', '- newest\n- oldest');
const shows = (page, text) => eventually(async () => expect(await headline(page)).toBe(text));
const marks = (page) => page.getByRole('navigation').locator('.mark').allTextContents();

const root = repository(BEFORE);
writeFiles(root, { 'a.md': FLIPPED, 'b.md': null, 'd.md': titled('D', lesson('Quite new.')) });
const { url } = writePage(root, '--since', 'HEAD');

test('the list marks the changed files, and a removed one opens as it was', async () => {
  const page = await open(url);
  expect(await marks(page)).toEqual(['flipped', 'new']);

  await region(page, 'Lost to learners').getByRole('link').click();
  await shows(page, 'B');
  expect(await page.getByRole('article').textContent()).toMatch(/Before this change.*Gone\./);
});

test('a changed lesson shows its changed words and its former key, and can be played as it was', async () => {
  const page = await open(url, 'a.md');
  expect(await region(page, 'Changes').locator('del').allTextContents()).toEqual(['out', 'oldest']);
  expect(await region(page, 'Changes').locator('ins').allTextContents()).toEqual([
    'served',
    'newest',
  ]);
  await press(page, 'oldest', 'Check');
  expect(await verdict(page)).toMatch(/^Wrong/);

  await press(page, 'Before', 'oldest', 'Check');
  expect(await verdict(page)).toMatch(/^Correct/);
  expect(await page.getByRole('article').textContent()).toContain('first out');
});

test('a served page marks each save', async () => {
  const served = repository(BEFORE);
  const server = await startPreview(served, '--since', 'HEAD');
  try {
    const page = await open(server.url);
    expect(await page.getByRole('main').textContent()).toContain('Nothing changes for learners.');
    writeFiles(served, { 'a.md': FLIPPED });
    await eventually(async () => expect(await marks(page)).toEqual(['flipped']));
  } finally {
    await server.stop();
  }
});
