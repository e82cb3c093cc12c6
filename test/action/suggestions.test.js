/** What a suggestion holds, and where it stands. */
import MarkdownIt from 'markdown-it';
import { github, history, run } from '../github/each-test.js';
import { acceptAll, suggestionsIn } from '../github/reviews.js';
import { REPOSITORY, TOKEN } from '../github/server.js';
import { lesson, many, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';

const VALID = MISSPELT.replace('Revsion', 'Revision');
const markdown = new MarkdownIt({ html: true, linkify: true });

beforeEach(() => (github.permissions['pull-requests'] = 'write'));

const suggest = (event, inputs) => run(event, { suggestions: 'true', artifact: '', ...inputs });
function propose(change, { base = { 'notes.txt': '' }, inputs, ...options } = {}) {
  history.push(base);
  return suggest(history.pullRequest(change, options), inputs);
}
const lines = () =>
  github.comments.map(({ path, start_line, line }) => `${path}:${start_line ?? line}-${line}`);
const diffsIn = ({ summary }) =>
  markdown.parse(summary, {}).flatMap(({ info, content }) => (info === 'diff' ? content : []));

test('one review says what is wrong, and which fix is a guess', async () => {
  const guessed = practice(QUESTION.replace('???', '??'));
  const result = await propose({ 'a.md': MISSPELT, 'b.md': guessed });
  expect(github.reviews).toMatchObject([
    { commit_id: history.tip('change-7'), state: 'COMMENTED' },
  ]);
  const [safe, unsafe] = github.comments.map(({ body }) => body);
  expect(safe).toContain('Unknown section "Revsion". Did you mean "Revision"?');
  expect([safe, unsafe].map((body) => body.includes('is a guess'))).toEqual([false, true]);
  expect(acceptAll(github)).toEqual({ 'a.md': VALID, 'b.md': practice() });
  expect([result.status, result.notices, diffsIn(result)]).toEqual([1, [], []]);
});

test('what to type stands whole in a code span, apart from the punctuation', async () => {
  await propose({ 'a.md': practice(QUESTION.replace('- oldest', '\u2022 oldest')) });
  expect(github.comments[0].body).toMatch(/ Type `- oldest`[.,]/);
});

test('it is off unless asked for', async () => {
  const { summary } = await propose({ 'a.md': MISSPELT }, { inputs: { suggestions: 'false' } });
  expect([github.sent(/comments|reviews/), summary.includes('Fixes')]).toEqual([[], false]);
});

test('every kind of edit gives the valid lesson once it is accepted', async () => {
  const code = lesson('```js\nqueue.shift();\n```', section('Practice', QUESTION));
  const endsInCode = lesson('```js\nqueue.shift();\n```');
  const twice = lesson(undefined, section('Practice', QUESTION), section('Revision', QUESTION));
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const cases = {
    'inserted.md': [VALID.replace('---\n\n## Revision', '## Revision'), VALID],
    'first-line.md': [VALID.slice(4), VALID],
    'last-line.md': [endsInCode.slice(0, -4), endsInCode],
    'no-line-end.md': [endsInCode.slice(0, -5), endsInCode],
    'deleted.md': [`${VALID}\n---\n\n## Quiz\n`, VALID],
    'fence.md': [code.replace('();\n```', '();\n``'), code],
    'crlf.md': [crlf(MISSPELT), crlf(VALID)],
    'one-line-twice.md': [VALID.replace('---\n\n## Revision', '## Revision:'), VALID],
    'two.md': [twice.replace('Practice', 'Practise').replace('Revision', 'Revsion'), twice],
  };
  const side = (index) =>
    Object.fromEntries(Object.entries(cases).map(([name, texts]) => [name, texts[index]]));
  await propose(side(0));
  expect(acceptAll(github)).toEqual(side(1));
  expect(github.reviews).toHaveLength(1);
});

test("it is on the author's text where the base has changed the file too", async () => {
  const meanwhile = { 'a.md': VALID.replace('enki', 'enki\ntags:\n  - a\n  - b') };
  await propose({ 'a.md': MISSPELT }, { base: { 'a.md': VALID }, meanwhile });
  expect([lines(), acceptAll(github)]).toEqual([['a.md:15-15'], { 'a.md': VALID }]);
});

test('a mistake that the base has mended gets no suggestion', async () => {
  const old = lesson(undefined, section('Practise', QUESTION), section('Revision', QUESTION));
  const result = await propose(
    { 'a.md': old.replace('Revision', 'Revsion') },
    { base: { 'a.md': old }, meanwhile: { 'a.md': old.replace('Practise', 'Practice') } },
  );
  expect([lines(), diffsIn(result)]).toEqual([['a.md:24-24'], []]);
});

test("under a root, and through a link, it has the repository's path of the text", async () => {
  await propose(
    { 'js/shared/a.txt': MISSPELT },
    {
      base: { 'js/a.md': { linkTo: 'shared/a.txt' }, 'js/shared/a.txt': VALID },
      inputs: { root: 'js' },
    },
  );
  expect(acceptAll(github)).toEqual({ 'js/shared/a.txt': VALID });
});

describe('the summary has a diff', () => {
  test('for a fix outside the hunks, or in a file whose patch GitHub leaves out', async () => {
    history.push({ 'far.md': MISSPELT });
    const change = {
      'far.md': MISSPELT.replace('enki', 'ada'),
      'big.md': MISSPELT,
      'a.md': MISSPELT,
    };
    const event = history.pullRequest(change);
    delete github.pulls.get(7).find(({ filename }) => filename === 'big.md').patch;
    const diffs = diffsIn(await suggest(event));
    expect(lines()).toEqual(['a.md:15-15']);
    expect(diffs).toEqual(
      ['big', 'far'].map((name) =>
        expect.stringMatching(`^--- a/${name}.md\n[^]*\n-## Revsion\n\\+## Revision\n`),
      ),
    );
  });

  test('for each fix past the first 30, which a rerun does not post; errors come first', async () => {
    history.push({ 'notes.txt': '' });
    const warned = lesson('First in, the the first out.');
    const event = history.pullRequest({
      '0.md': warned,
      ...many(31, (n) => [`a${n}.md`, MISSPELT]),
    });
    for (let attempt = 0; attempt < 2; attempt++) {
      const diffs = diffsIn(await suggest(event));
      expect([github.reviews.length, github.comments.length]).toEqual([1, 30]);
      expect(diffs.map((diff) => /a\/(.*)/.exec(diff)[1])).toEqual(['0.md', 'a9.md']);
    }
  });

  test.each([
    ['on a fork', { fork: true }, "a fork's token is read-only"],
    ['without the permission', {}, '"pull-requests: write"'],
  ])('for all of them %s, with one notice', async (_, options, reason) => {
    github.permissions['pull-requests'] = 'read';
    const change = { 'a.md': MISSPELT, 'b.md': MISSPELT };
    const result = await propose(change, { ...options, inputs: { 'fail-on': 'never' } });
    expect(result).toMatchObject({ status: 0, notices: [expect.stringContaining(reason)] });
    expect(diffsIn(result)).toHaveLength(2);
  });

  test('on a push', async () => {
    history.push({ 'a.md': VALID });
    const result = await suggest(history.push({ 'a.md': MISSPELT }));
    expect([result.notices, diffsIn(result).length]).toEqual([[], 1]);
  });
});

test("a lesson's text comes alive in no comment and no diff", async () => {
  const live = ['@ada #1 GH-2 :x: <img src=x>', '[a](//x.example) www.x.example `` ` a@x.example'];
  const hostile = (text) => practice(`Pick ???.\n\n- ${text}\n- other\n- ${text}`);
  const change = many(live.length, (n) => [`@ada ${n}.md`, hostile(live[n])]);
  history.push({ 'notes.txt': '' });
  const event = history.pullRequest(change);
  await suggest(event);
  const bodies = github.comments.map(({ body }) => body);
  expect(bodies.join()).toContain('@ada #1');
  expect(bodies.join()).toContain('www.x.example');
  expect(bodies.map((body) => suggestionsIn(body).length)).not.toContain(0);

  const { summary } = await suggest({ ...event, name: 'workflow_dispatch', payload: {} });
  const [fixes] = /<details><summary><b>Fixes[^]*/.exec(summary);
  for (const text of [...bodies, fixes]) {
    const html = markdown
      .render(text)
      .replace(/<code[^]*?<\/code>|<a href="[^"]*rules\.md#.*?>/g, '');
    expect(html).not.toMatch(/@|#\d|GH-|:x:|<img|<a |example/);
  }
});

test('the stand-in refuses a whole review for one comment that GitHub would not place', async () => {
  const text = (mark) => lesson([mark, ...Array(20).fill('Same.'), mark].join('\n'));
  history.push({ 'a.md': text('Old.') });
  history.pullRequest({ 'a.md': text('New.') });
  const valid = { path: 'a.md', body: 'Hello.', side: 'RIGHT', line: 11 };
  async function post(fields) {
    const comments = [valid, { ...valid, ...fields }];
    const { status } = await fetch(`${github.url}/repos/${REPOSITORY}/pulls/7/reviews`, {
      method: 'POST',
      headers: { authorization: `token ${TOKEN}` },
      body: JSON.stringify({ event: 'COMMENT', body: 'Two.', comments }),
    });
    return status;
  }
  const range = (start, line) => ({ start_line: start, start_side: 'RIGHT', line });
  for (const fields of [{ line: 15 }, range(11, 32), range(11, 11), { path: 'b.md' }])
    expect([fields, await post(fields), github.comments]).toEqual([fields, 422, []]);
  expect(await post(range(8, 14))).toBe(200);
});
