import { titled } from '../support/curriculum.js';
import { eventually } from '../support/eventually.js';
import { folder } from '../support/files.js';
import { fenced } from '../support/games.js';
import { lesson, section } from '../support/lessons.js';
import { writePage } from '../support/preview.js';
import { withKeys } from './lessons.js';
import { headline, open, openTab, press, region } from './tabs.js';

const TAGS = '</script><script>window.ran=1</script><img src=x onerror=window.ran=1>';
const ODD_NAME = '<img src=x onerror=window.ran=1>.md';
const DEAD = [
  'javascript:window.ran=1',
  'JaVa&#9;Script:window.ran=1',
  'data:text/html,a',
  'file:///a',
  '//example.org/',
  'a.md',
];
const LIVE = ['http://example.org/', 'https://example.org/', 'mailto:a@example.org'];

const { url } = writePage(
  folder({
    'tags.md': withKeys(
      `category: '${TAGS}'\nlinks:\n  - '[${TAGS}](https://example.org/){article}'`,
      titled(
        `A ${TAGS}`,
        lesson(
          [
            `Inline ${TAGS} $& $' <!--<script> [1]`,
            '<iframe src="https://example.org/"></iframe>\n<style>body { display: none }</style>',
            '<x-gap data-index="0"></x-gap><meta http-equiv="refresh" content="0;https://example.org/">',
            fenced('html', TAGS),
            fenced('__proto__', 'a'),
            fenced('constructor', 'a'),
          ].join('\n\n'),
          section('Practice', `Pick ???.\n\n- a ${TAGS}\n- b`),
          section('Footnotes', `[1: ${TAGS}]\nA ${TAGS}`),
        ),
      ),
    ),
    'addresses.md': withKeys(
      "link: 'javascript:window.ran=1'",
      lesson(
        [
          ...[...DEAD, 'constructor', ...LIVE].map((address) => `[link](${address})`),
          '<javascript:window.ran=1> [named][far]\n\n[far]: javascript:window.ran=1',
          '![a](http://example.org/a.png) ![b](data:image/png,a) ![c](https://example.org/c.png)',
        ].join('\n\n'),
        section('Exercise', 'Do it.'),
      ),
    ),
    [ODD_NAME]: lesson('Text.', section(`A ${TAGS}`, 'Text.')),
  }),
);

const foreignElements = (page) =>
  page.locator('#app :is(script, img, iframe, style, meta, x-gap)').count();

test('HTML shows as text, wherever a lesson puts it', async () => {
  const { page, blocked } = await openTab(url, 'tags.md');
  expect(await headline(page)).toBe(`A ${TAGS}`);
  expect(await region(page, 'Content').textContent()).toContain(`${TAGS} $& $' <!--<script>`);
  expect(await region(page, 'Content').textContent()).toContain('<iframe src=');
  await press(region(page, 'Practice'), `a ${TAGS}`, 'Show the answer');
  await page.getByText('JSON', { exact: true }).click();
  await press(page, 'Footnote 1');
  expect(await page.getByRole('dialog').textContent()).toContain(TAGS);
  expect(await foreignElements(page)).toBe(0);
  expect([await page.evaluate(() => window.ran), blocked]).toEqual([undefined, []]);
});

test("a file's name and its problems stay text", async () => {
  const page = await open(url, ODD_NAME);
  expect(await headline(page)).toBe(`${ODD_NAME} does not compile`);
  expect(await region(page, 'Problems').textContent()).toContain(TAGS);
  expect(await foreignElements(page)).toBe(0);
});

test('only http, https and mailto links are live, and only https images are asked for', async () => {
  const { page, blocked } = await openTab(url, 'addresses.md');
  const links = page.getByRole('article').locator('a');
  expect(await links.evaluateAll((all) => all.map(({ href }) => href))).toEqual(LIVE);
  await eventually(async () => expect(await page.locator('.missing-image').count()).toBe(3));
  expect(blocked).toEqual(['https://example.org/c.png']);
});

test('should markup get in all the same, the policy refuses it', async () => {
  const { page, blocked, errors } = await openTab(url, 'tags.md');
  await page.evaluate(() => {
    window.refused = new Set();
    addEventListener('securitypolicyviolation', (event) =>
      window.refused.add(event.effectiveDirective),
    );
    const markup = `<script>window.ran = 1</script><style>p { color: red }</style>
      <img src="http://example.org/a.png" onerror="window.ran = 1">`;
    document.body.append(document.createRange().createContextualFragment(markup));
    fetch('https://example.org/').catch(() => {});
  });
  await eventually(async () =>
    expect(await page.evaluate(() => [...window.refused].sort())).toEqual([
      'connect-src',
      'img-src',
      'script-src-attr',
      'script-src-elem',
      'style-src-elem',
    ]),
  );
  expect([await page.evaluate(() => window.ran), blocked]).toEqual([undefined, []]);
  expect(errors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([]);
});
