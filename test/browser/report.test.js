import { command } from '../support/command.js';
import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';
import { startPreview, writePage } from '../support/preview.js';
import { archivedCourse, changed, distinctEdits, newCourses, sameEdit } from './big-changes.js';
import { button, headline, open, region, scrollUntil, shows, SMALL_PHONE, topOf } from './tabs.js';

const reportOf = (root, options) => open(writePage(root, '--since', 'HEAD').url, '', options);
const sections = (page) => page.getByRole('heading', { level: 2 }).allTextContents();
const rows = (scope) => scope.locator('.card > li');
const unfold = (scope) => scope.getByRole('button', { expanded: false }).first().click();
const links = (scope) => scope.getByRole('link').allTextContents();

const asked = (name, answers = '- oldest\n- newest') =>
  titled(name, practice(`${name} takes the ??? item.\n\n${answers}`));
const OF_EACH_KIND = [
  {
    'flipped.md': asked('Flipped'),
    'answer.md': asked('Answer'),
    'asked.md': asked('Asked'),
    'gone.md': titled('Gone', lesson('Nobody reads this now.')),
    'broken.md': titled('Broken'),
    'old.md': titled('Old', MISSPELT),
    'worse.md': titled('Worse', MISSPELT),
    'words.md': titled('Words'),
  },
  {
    'flipped.md': asked('Flipped', '- newest\n- oldest'),
    'answer.md': asked('Answer', '- eldest\n- newest'),
    'asked.md': titled('Asked'),
    'gone.md': null,
    'broken.md': titled('Broken', MISSPELT),
    'old.md': titled('Old', MISSPELT).replace('first out', 'first served'),
    'worse.md': titled('Worse', MISSPELT).replace('author: enki', 'author: enki\nauthor: again'),
    'words.md': titled('Words', lesson('First in, first served.')),
    'fresh.md': titled('Fresh', practice('Tea is ???.\n\n- hot\n- frozen')),
  },
];

test('the written and the served page have the sections and the headline of the report', async () => {
  const root = changed(...OF_EACH_KIND);
  const report = command(root, 'changes', '--since', 'HEAD', '--reporter', 'markdown').stdout;
  const titles = report.match(/(?<=^### ).*/gm);
  expect(titles.join('|')).toMatch(/^Errors\|Flipped.*\|Changed.*\|Lost.*\|New\|Other[^|]*$/);
  const server = await startPreview(root, '--since', 'HEAD');
  try {
    const [written, served] = [await reportOf(root), await open(server.url)];
    expect(await headline(written)).toBe('Changes');
    expect(await sections(written)).toEqual(titles);
    expect(report).toContain(`${await written.locator('.lead').textContent()}\n`);
    const [errors, flipped, , lost] = titles.map((title) => region(written, title));
    expect(await errors.locator('.file-link').allTextContents()).toEqual([
      'broken.md:15',
      'worse.md:3',
    ]);
    expect(await flipped.locator('del, ins').allTextContents()).toEqual(['oldest', 'newest']);
    expect(await links(lost)).toEqual(['Asked', 'Broken', 'Gone']);
    expect(await lost.locator('del').allTextContents()).toEqual(['Asked takes the oldest item.']);
    expect(await served.getByRole('main').textContent()).toBe(
      await written.getByRole('main').textContent(),
    );
  } finally {
    await server.stop();
  }
});

test('a new lesson opens to its answer key, and its title leads to the lesson', async () => {
  const page = await reportOf(changed(...OF_EACH_KIND));
  const news = region(page, 'New');
  await unfold(news);
  expect(await news.locator('ins').allTextContents()).toEqual(['hot']);
  expect(await news.locator('.answer-list').textContent()).toContain('frozen');
  await news.getByRole('link').click();
  await shows(page, 'Fresh');
});

test('new courses are a row each, under their error, and open to their answer keys', async () => {
  const page = await reportOf(newCourses());
  expect((await sections(page)).slice(0, 2)).toEqual(['Errors', 'New']);
  const news = region(page, 'New');
  expect(await news.getByRole('heading', { level: 3 }).allTextContents()).toEqual(['Tea']);
  expect(await links(news)).toEqual(['Green', 'Black', 'White']);
  expect(await news.textContent()).not.toContain('right-');

  await unfold(news);
  const ids = [1, 2, 3].flatMap((workout) => [1, 2, 3, 4].map((each) => `${workout}.${each}`));
  expect(await news.locator('ins').allTextContents()).toEqual(ids.map((id) => `right-Green-${id}`));
  expect(await news.textContent()).toContain('Green workout 3');

  await region(page, 'Errors').getByRole('link').first().click();
  await shows(page, 'l3.md does not compile');
});

test('the same edit in 200 lessons is one row, and Back returns to its opened files', async () => {
  const page = await reportOf(sameEdit(), { viewport: SMALL_PHONE });
  const main = page.getByRole('main');
  expect(await rows(main).allTextContents()).toEqual([expect.stringMatching(/200.*Boil.*Warm/)]);
  await unfold(main);
  await button(main, 'Show more (100 left)').click();
  expect(await links(main)).toHaveLength(200);

  const link = main.getByRole('link', { name: 'Basics 17.3' });
  await scrollUntil(link, 300);
  await link.click();
  await shows(page, 'Basics 17.3');
  await page.goBack();
  await eventually(async () => expect(await topOf(link)).toBeNear(300));
});

test('an archived course is one row that opens to its lessons', async () => {
  const page = await reportOf(archivedCourse());
  const lost = region(page, 'Lost to learners');
  expect(await links(lost)).toEqual(['Green']);
  await unfold(lost);
  expect(await links(lost)).toHaveLength(13);
  await lost.getByRole('link', { name: 'Green 2.3' }).click();
  await shows(page, 'Green 2.3');
});

test('a long section is drawn a hundred rows at a time', async () => {
  const main = (await reportOf(distinctEdits(250))).getByRole('main');
  expect(await rows(main).count()).toBe(100);
  for (const left of [150, 50]) await button(main, `Show more (${left} left)`).click();
  expect(new Set(await links(main)).size).toBe(250);
});

test("an author's markup stays text in every part of a row", async () => {
  const tag = '<img src=x onerror=alert(1)>';
  const text = (word) => titled(`\\${tag}`, practice(`\`${tag}\` is ???.\n\n- \`${word}\`\n- no`));
  const page = await reportOf(
    changed({ 'a.md': text('yes') }, { 'a.md': text(tag), 'b.md': text(`${tag}!`) }),
  );
  const main = page.getByRole('main');
  await unfold(main);
  expect(await main.locator('ins').allTextContents()).toEqual(
    Array(2).fill(expect.stringContaining('onerror')),
  );
  expect(await main.locator('img').count()).toBe(0);
});
