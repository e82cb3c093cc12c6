import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { commitFiles, git, repository, writeFiles } from '../support/files.js';
import { fenced, game, rounds } from '../support/games.js';
import { lesson, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';
import { startPreview, writePage } from '../support/preview.js';
import { archivedCourse, changed, course, listing, topic } from './big-changes.js';
import {
  button,
  headline,
  isInSight,
  open,
  press,
  region,
  scrollUntil,
  shows,
  SMALL_PHONE,
  tap,
  topOf,
  verdict,
} from './tabs.js';

const pageOf = (root) => writePage(root, '--since', 'HEAD').url;
const marked = (page, tag) => region(page, 'Changes').locator(tag).allTextContents();
const article = (page) => page.getByRole('article').textContent();
const contents = (page) => region(page, 'Contents').getByRole('listitem').allTextContents();
const labelled = (page) =>
  page.$$eval('nav .row:has(.mark)', (rows) =>
    rows.map((row) =>
      [...row.querySelectorAll('span')]
        .slice(0, 2)
        .map((each) => each.textContent)
        .join(': '),
    ),
  );

const code = (...lines) => fenced('python', lines.join('\n'));
const flipped = (text) => text.replace('- oldest\n- newest', '- newest\n- oldest');
const long = (paragraphs) =>
  lesson(
    'Text.\n\n'.repeat(paragraphs).trim(),
    section('Practice', QUESTION),
    section('Revision', `${'More.\n\n'.repeat(20)}${QUESTION}`),
  );
const fills = (word) =>
  game('fillTheGap', rounds(...[1, 2].map((n) => `${code(`${word}${n} = ???`)}\n\n- yes\n- no`)));

/** Each file, as it was and as it is. */
const VERSIONS = {
  'flipped.md': [practice(), flipped(practice()).replace('first out', 'first served')],
  'reworded.md': [practice(), practice().replace('leaves first', 'goes first')],
  'spaces.md': [lesson(code('print("a b")')), lesson(code('print("a  b")'))],
  'indent.md': [
    lesson(`A very short loop.\n\n${code('for a in b:', '    run(a)', '    print(a)')}`),
    lesson(`A short loop.\n\n${code('for a in b:', '    run(a)', 'print(a)')}`),
  ],
  'backticks.md': [practice(), practice().replace('- oldest', '- `oldest`')],
  'numbers.md': [lesson('1. Boil.\n2. Pour.'), lesson('2. Pour.')],
  'unasked.md': [practice(), lesson()],
  'gaps.md': [
    practice('Join at the ??? and leave at the ???.\n\n- back\n- front\n- side'),
    practice('Join at the ??? and leave at the ???. It is ???.\n\n- back\n- front\n- fair\n- side'),
  ],
  'long.md': [long(60), long(30)],
  'game.md': [fills('was'), fills('is')],
  'broken.md': [titled('Valid'), MISSPELT],
  'linked.md': [lesson('A [heap](https://enki.com/glossary/general/heap).'), lesson('A pile.')],
  'glossary/general/heap.md': ['# Heap\n\nAs it was.\n', '# Heap\n\nAs it is.\n'],
};
const version = (index) =>
  Object.fromEntries(Object.entries(VERSIONS).map(([path, texts]) => [path, texts[index]]));
const url = pageOf(changed(version(0), version(1)));

describe('the notes beside a changed lesson', () => {
  test.each([
    [
      'its answer key first, and then its words',
      'flipped.md',
      ['oldest', 'out'],
      ['newest', 'served'],
    ],
    ['white space in code', 'spaces.md', ['·'], ['··']],
    ['an indent beside a dropped word', 'indent.md', ['very', '····'], []],
    ['an answer that gained backticks', 'backticks.md', ['oldest'], ['`oldest`']],
    ['a removed question', 'unasked.md', ['The oldest item leaves first.'], []],
  ])('mark %s', async (_, path, former, present) => {
    const page = await open(url, path);
    expect([await marked(page, 'del'), await marked(page, 'ins')]).toEqual([former, present]);
  });

  test('mark only the new answer when a question gains a gap', async () => {
    const text = (await marked(await open(url, 'gaps.md'), 'del, ins')).join(' ');
    expect(text).toContain('fair');
    expect(text).not.toMatch(/back|front/);
  });

  test('draw no line through signs, which would hide them, and keep an indent', async () => {
    const notes = region(await open(url, 'indent.md'), 'Changes');
    const lines = await notes
      .locator('del')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).textDecorationLine));
    expect(lines).toEqual(['line-through', 'none']);
    expect(await notes.locator('.edits').innerText()).toContain('\n    run(a)');
  });
});

describe('Before', () => {
  test('is played by the former answer key', async () => {
    const page = await open(url, 'flipped.md');
    await press(page, 'oldest', 'Check');
    expect(await verdict(page)).toMatch(/^Wrong/);
    await press(page, 'Before', 'oldest', 'Check');
    expect(await verdict(page)).toMatch(/^Correct/);
    expect(await article(page)).toContain('first out');
  });

  test('has picks of its own, even where the answers are the same', async () => {
    const page = await open(url, 'reworded.md');
    const picks = () => page.locator('.gap.filled').allTextContents();
    await press(page, 'oldest', 'Check', 'Before');
    expect([await picks(), await verdict(page)]).toEqual([[], '']);
    await press(page, 'newest', 'After');
    expect(await picks()).toEqual(['oldest']);
  });

  test('numbers a list from 1 again, where the present one starts higher', async () => {
    const page = await open(url, 'numbers.md');
    const start = () => page.$eval('article ol', (list) => list.start);
    expect(await start()).toBe(2);
    await press(page, 'Before');
    expect(await start()).toBe(1);
  });

  test('stays at the same round of a game', async () => {
    const page = await open(url, 'game.md');
    await press(page, 'Next round', 'Before');
    expect(await article(page)).toContain('was2');
  });

  test('is in reach beside a question on a phone, and leaves the question in its place', async () => {
    const page = await open(url, 'long.md', { viewport: SMALL_PHONE });
    const question = region(page, 'Practice');
    await scrollUntil(question, 250);
    for (const [name, paragraphs] of [
      ['Before', 60],
      ['After', 30],
    ]) {
      expect(await isInSight(button(page, name))).toBe(true);
      await tap(button(page, name));
      expect(await region(page, 'Content').locator('p').count()).toBe(paragraphs);
      expect(await topOf(question)).toBeNear(250);
    }
  });

  test('shows a lesson that no longer compiles', async () => {
    const page = await open(url, 'broken.md');
    expect(await headline(page)).toBe('broken.md does not compile');
    expect(await region(page, 'Problems').textContent()).toContain('unknown-section');
    await press(page, 'Before');
    await shows(page, 'Valid');
  });

  test('opens the former glossary entry from a link that is gone now', async () => {
    const page = await open(url, 'linked.md');
    await press(page, 'Before');
    await page.getByRole('article').getByRole('link', { name: 'heap' }).click();
    expect(await page.getByRole('dialog').textContent()).toContain('As it was.');
  });
});

describe('lessons that learners lose', () => {
  const named = (name) => titled(name, lesson(`${name} has words of its own, ${name}.`));
  const root = changed(
    {
      'w/README.md': listing('Queues', ['gone', 'cut', 'renamed', 'stays']),
      'w/gone.md': named('Gone'),
      'w/cut.md': named('Cut'),
      'w/renamed.md': named('Renamed'),
      'w/stays.md': named('Stays'),
      'w/draft.md': named('Draft'),
    },
    {
      'w/README.md': listing('Queues', ['stays', 'other', 'fresh']),
      'w/gone.md': null,
      'w/renamed.md': null,
      'w/other.md': named('Renamed'),
      'w/fresh.md': titled('Fresh', practice()),
    },
  );
  let server;
  beforeAll(async () => (server = await startPreview(root, '--since', 'HEAD')));
  afterAll(() => server.stop());
  const PAGES = [
    ['written', () => pageOf(root)],
    ['served', () => server.url],
  ];

  test.each(PAGES)('are marked in the list of a %s page, and open', async (_, address) => {
    const page = await open(address());
    expect(await labelled(page)).toEqual([
      'Overview: changed',
      'Renamed: moved',
      'Fresh: new',
      'Cut: lost',
      'Gone: lost',
    ]);
    for (const [name, why] of [
      ['Cut', /no longer listed/i],
      ['Gone', /removed/i],
    ]) {
      await page.getByRole('navigation').getByRole('link', { name }).click();
      await shows(page, name);
      expect(await region(page, 'Changes').textContent()).toMatch(why);
    }
    expect(await page.getByRole('main').textContent()).toContain('Before this change');
  });

  test.each(PAGES)("are in their workout's Before on a %s page", async (_, address) => {
    const page = await open(address(), 'w/README.md');
    const unlisted = ['Cut not listed', 'Draft not listed'];
    expect(await contents(page)).toEqual(['Stays', 'Renamed', 'Fresh', ...unlisted]);
    await press(page, 'Before');
    expect(await contents(page)).toEqual(['Gone', 'Cut', 'Renamed', 'Stays', 'Draft not listed']);
    await region(page, 'Contents').getByRole('link', { name: 'Renamed' }).click();
    await page.getByRole('main').getByText('w/other.md').waitFor();
  });

  test('say which course has cut them off, though nothing else is wrong with them', async () => {
    const before = { ...topic(1, 1, 'green'), ...course('Green', 1, 2) };
    const page = await open(pageOf(changed(before, topic(1, 1))), 'tea/green/w1/l2.md');
    expect(await headline(page)).toBe('Green 1.2');
    expect(await region(page, 'Changes').textContent()).toMatch(/“Green”.*cut off/);
    expect(await labelled(page)).toContain('Green 1.2: lost');
  });

  test('stand under "Removed", and the folders that still exist do not', async () => {
    const before = { ...topic(1, 1), 'tea/basics/w1/draft.md': named('Draft') };
    const page = await open(pageOf(changed(before, { 'tea/basics/w1/draft.md': null })));
    expect(await page.locator('.tree').textContent()).toBe(
      ['Changes', 'Tea', 'Basics', 'Basics workout 1', 'Removed', 'Draft', 'removed'].join(''),
    );
  });

  test('are listed in their archived course, which says that it is lost when closed', async () => {
    const page = await open(pageOf(archivedCourse()), 'tea/green/README.md');
    expect(await contents(page)).toEqual([1, 2, 3].map((number) => `Green workout ${number}`));
    await press(page.getByRole('navigation'), 'Green');
    expect(await labelled(page)).toContain('Green: lost');
  });
});

describe('a served page', () => {
  let root, server;
  beforeEach(async () => {
    root = repository({ 'a.md': titled('A', practice()), 'b.md': titled('B') });
    server = await startPreview(root, '--since', 'HEAD');
  });
  afterEach(() => server.stop());
  const labels = (page, ...wanted) =>
    eventually(async () => expect(await labelled(page)).toEqual(wanted));

  test('marks each save, deletion and restored file', async () => {
    const page = await open(server.url);
    expect(await page.getByRole('main').textContent()).toContain('Nothing changes for learners.');
    writeFiles(root, { 'a.md': titled('A', flipped(practice())) });
    await labels(page, 'A: flipped');
    writeFiles(root, { 'b.md': null });
    await labels(page, 'A: flipped', 'B: lost');
    git(root, 'checkout', '--quiet', '.');
    await labels(page);
  });

  test('leaves Before on an undo, and on any other save', async () => {
    const page = await open(server.url, 'a.md');
    const save = (name) => writeFiles(root, { 'a.md': titled(name, practice()) });
    save('One');
    await press(page, 'Before');
    await shows(page, 'A');
    save('A');
    await labels(page);
    save('Two');
    await labels(page, 'Two: changed');
    expect(await headline(page)).toBe('Two');

    await press(page, 'Before');
    save('Three');
    await shows(page, 'Three');
  });

  test('follows HEAD through a commit and a reset, which touch no lesson', async () => {
    const page = await open(server.url, 'a.md');
    writeFiles(root, { 'a.md': titled('One', practice()) });
    await labels(page, 'One: changed');
    await press(page, 'Before');
    commitFiles(root, {});
    await labels(page);
    git(root, 'reset', '--quiet', '--soft', 'HEAD~');
    await labels(page, 'One: changed');
    expect(await headline(page)).toBe('One');

    commitFiles(root, {});
    writeFiles(root, { 'a.md': titled('Two', practice()) });
    await eventually(async () => expect(await marked(page, 'del, ins')).toEqual(['One', 'Two']));
  });
});
