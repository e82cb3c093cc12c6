/** When a run posts, and which comments it deletes. */
import { github, history, run } from '../github/each-test.js';
import { addComment } from '../github/reviews.js';
import { checkOut } from '../github/runner.js';
import { lesson, MISSPELT } from '../support/lessons.js';

const VALID = MISSPELT.replace('Revsion', 'Revision');
const REVIEW = /^POST .*reviews/;
const WRITE = /^(?:POST .*reviews|DELETE)/;
const ADA = { user: { login: 'ada' }, pull: 7 };

beforeEach(() => {
  github.permissions['pull-requests'] = 'write';
  history.push({ 'notes.txt': '' });
});

const suggest = (event, inputs, settings) =>
  run(event, { suggestions: 'true', artifact: '', 'fail-on': 'never', ...inputs }, settings);
const push = (change, inputs) => suggest(history.pullRequest(change), inputs);
const paths = () => github.comments.map(({ path }) => path);

test('a valid change gets no review', async () => {
  expect(await push({ 'a.md': lesson() })).toMatchObject({ status: 0, notices: [] });
  expect(github.sent(WRITE)).toEqual([]);
});

test('a rerun posts nothing, nor does a push that moves the line; a new mistake is posted alone', async () => {
  for (let count = 0; count < 100; count++) addComment(github, { ...ADA, body: 'Nice.' });
  const event = history.pullRequest({ 'a.md': MISSPELT });
  await suggest(event);
  await suggest(event);
  await push({ 'a.md': MISSPELT.replace('First in', 'Moved.\n\nFirst in') });
  expect(github.sent(WRITE)).toHaveLength(1);

  await push({ 'b.md': MISSPELT });
  expect([github.reviews.length, paths().slice(100)]).toEqual([2, ['a.md', 'b.md']]);
});

test.each([true, false])('a 502 gives one review (it landed: %s)', async (lands) => {
  github.fault(REVIEW, { status: 502, lands });
  expect(await push({ 'a.md': MISSPELT })).toMatchObject({ status: 0, notices: [] });
  expect([github.reviews.length, paths()]).toEqual([1, ['a.md']]);
});

test.each([
  ['the review', REVIEW],
  ['the list of comments', /^GET .*comments/],
])('a failure of %s leaves the verdict, and the fix is in the summary', async (_, request) => {
  github.fault(request, { status: 422 });
  expect(await push({ 'a.md': MISSPELT })).toMatchObject({
    status: 0,
    notices: [expect.stringContaining('HTTP 422')],
    summary: expect.stringContaining('+## Revision'),
  });
  expect(github.reviews).toEqual([]);
});

describe('a run posts and deletes nothing', () => {
  test('once its head is no longer the tip', async () => {
    const older = history.pullRequest({ 'a.md': MISSPELT });
    const workspace = checkOut(github, older.sha);
    await push({ 'a.md': VALID, 'b.md': MISSPELT });
    await suggest(older, {}, { workspace });
    expect([github.sent(WRITE).length, paths()]).toEqual([1, ['b.md']]);
  });

  test('after a push that comes while it runs', async () => {
    github.fault(/^GET .*comments/, { before: () => history.pullRequest({ 'a.md': VALID }) });
    await push({ 'a.md': MISSPELT });
    expect(github.sent(WRITE)).toEqual([]);
  });

  test('on a closed pull request', async () => {
    github.closed.add(7);
    await push({ 'a.md': MISSPELT });
    expect(github.sent(WRITE)).toEqual([]);
  });

  test.each([
    ['the changed files', /^GET .*files/],
    ["the author's text", /^GET .*blobs/],
  ])('where it cannot read %s', async (_, request) => {
    history.push({ 'a.md': VALID });
    const meanwhile = { 'a.md': VALID.replace('enki', 'ada') };
    const event = history.pullRequest({ 'a.md': MISSPELT }, { meanwhile });
    await suggest(event);
    github.fault(request, { status: 422 });
    expect((await suggest(event)).summary).toContain('+## Revision');
    expect([github.sent(WRITE).length, paths()]).toEqual([1, ['a.md']]);
  });
});

describe('an outdated comment', () => {
  test('goes, unless someone has replied', async () => {
    await push({ 'a.md': MISSPELT, 'b.md': MISSPELT });
    addComment(github, {
      ...ADA,
      path: 'b.md',
      body: 'Why?',
      in_reply_to_id: github.comments[1].id,
    });
    await push({ 'a.md': VALID, 'b.md': VALID });
    expect([github.reviews.length, paths()]).toEqual([1, ['b.md', 'b.md']]);
  });

  test('gives way to a new one where the line is still wrong', async () => {
    await push({ 'a.md': MISSPELT });
    await push({ 'a.md': MISSPELT.replace('Revsion', 'Revison') });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('Revison') }]);
  });

  test.each(['github-actions[bot]', 'lessons-app[bot]'])(
    "stays if it is another's, even with the mark of %s",
    async (login) => {
      github.login = login;
      await push({ 'a.md': MISSPELT });
      const { body, path } = github.comments[0];
      const others = [
        { ...ADA, path, body },
        { ...ADA, path, body, user: { login: 'other[bot]' } },
        { pull: 7, path, body: 'From another step of the workflow.' },
      ].map((fields) => addComment(github, fields));
      await push({ 'a.md': VALID });
      expect(github.comments).toEqual(others);
    },
  );

  test('is left to its own job of a matrix', async () => {
    const event = history.pullRequest({ 'js/a.md': MISSPELT, 'py/a.md': MISSPELT });
    for (const root of ['js', 'py', 'js']) await suggest(event, { root });
    expect([github.sent(WRITE).length, paths()]).toEqual([2, ['js/a.md', 'py/a.md']]);
  });
});
