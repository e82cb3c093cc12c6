import { github, history, run } from '../github/each-test.js';
import { addIssueComment } from '../github/issue-comments.js';
import { lesson, many, MISSPELT, practice } from '../support/lessons.js';

const FLIPPED = practice().replace('- oldest\n- newest', '- newest\n- oldest');
const comment = (event, inputs, env) =>
  run(event, { artifact: '', comment: 'true', ...inputs }, { env });
const bodies = () => github.issueComments.map(({ body }) => body);
const writes = () => github.sent(/^(POST|PATCH|DELETE) .*\/issues\//).length;

beforeEach(() => {
  github.permissions['pull-requests'] = 'write';
  history.push({ 'js/a.md': practice(), 'py/b.md': lesson() });
});

test('one comment has the verdict, the changes and the preview, and is edited in place', async () => {
  const event = history.pullRequest({ 'js/a.md': FLIPPED });
  const { outputs } = await comment(event, { preview: 'true' });
  expect(bodies()).toEqual([
    expect.stringMatching(/\*\*Passed\.\*\* This change flips 1 answer key[^]*<del>oldest/),
  ]);
  expect(bodies()[0]).toContain(`(${outputs['preview-url']})`);

  await comment(history.pullRequest({ 'py/b.md': MISSPELT }));
  expect(bodies()).toEqual([expect.stringMatching(/\*\*Failed\.\*\*[^]*Unknown section/)]);
});

test('a rerun writes nothing, and neither does a run that is not asked to, or touches no lesson', async () => {
  await comment(history.pullRequest({ 'notes.txt': '' }));
  const event = history.pullRequest({ 'js/a.md': FLIPPED });
  await comment(event, { comment: 'false' });
  expect(writes()).toBe(0);
  await comment(event);
  await comment(event);
  expect(writes()).toBe(1);
});

test('a late run does not overwrite a newer one, of a later commit or of the same', async () => {
  const older = history.pullRequest({ 'js/a.md': FLIPPED });
  const newer = history.pullRequest({ 'py/b.md': MISSPELT });
  await comment(newer, {}, { GITHUB_RUN_ID: '50' });
  const written = bodies();
  await comment(older, {}, { GITHUB_RUN_ID: '60' });
  await comment(newer, { 'fail-on': 'never' }, { GITHUB_RUN_ID: '49' });
  expect(bodies()).toEqual(written);
});

test('the jobs of a matrix keep apart, and a copied mark is not taken for ours', async () => {
  const event = history.pullRequest({ 'js/a.md': FLIPPED, 'py/b.md': MISSPELT });
  for (const root of ['js', 'py', 'js']) await comment(event, { root });
  expect(bodies()).toEqual([
    expect.stringMatching(/\(js\)\s+\*\*Passed/),
    expect.stringMatching(/\(py\)\s+\*\*Failed/),
  ]);

  const [{ body }] = github.issueComments.splice(0);
  const copy = addIssueComment(github, { body: `Quoted: ${body}`, user: { login: 'visitor' } });
  await comment(event, { root: 'js' });
  expect(bodies()).toEqual([`Quoted: ${body}`, body]);
  expect(copy.body).toMatch(/^Quoted/);
});

test('a comment whose answer was lost is not posted twice', async () => {
  github.fault(/^POST .*\/issues\//, { status: 502, lands: true });
  await comment(history.pullRequest({ 'js/a.md': FLIPPED }));
  expect(bodies()).toHaveLength(1);
});

test('a mistake in the config replaces an earlier verdict', async () => {
  await comment(history.pullRequest({ 'js/a.md': FLIPPED }));
  await comment(history.pullRequest({ 'compile-json.yml': 'rulez: {}\n' }));
  expect(bodies()).toEqual([expect.stringMatching(/\*\*Failed\.\*\*[^]*rulez/)]);
});

test('a large change gets a short comment', async () => {
  history.push(many(200, (n) => [`${n}.md`, practice()]));
  await comment(history.pullRequest(many(200, (n) => [`${n}.md`, FLIPPED])));
  expect(bodies()[0]).toContain('And 188 more.');
});

test.each([
  ['a fork', true, "a fork's token is read-only"],
  ['a read-only token', false, '"pull-requests: write"'],
])('%s gets one notice, with suggestions too, and the verdict stands', async (_, fork, words) => {
  github.permissions['pull-requests'] = 'read';
  const event = history.pullRequest({ 'py/b.md': MISSPELT }, { fork });
  for (const suggestions of ['false', 'true']) {
    expect(await comment(event, { suggestions, 'fail-on': 'never' })).toMatchObject({
      status: 0,
      notices: [expect.stringContaining(words)],
    });
  }
});

test("a locked conversation gets GitHub's own reason", async () => {
  const message = 'Unable to create comment because issue is locked.';
  github.fault(/^POST .*\/issues\//, { status: 403, message });
  const { notices } = await comment(history.pullRequest({ 'py/b.md': lesson('Other.') }));
  expect(notices).toEqual([expect.stringContaining(message)]);
  expect(notices[0]).not.toContain('pull-requests: write');
});

test('with "scope: all", old problems earn no comment where no lesson is touched', async () => {
  history.push({ 'broken.md': MISSPELT });
  await comment(history.pullRequest({ 'notes.txt': '' }), { scope: 'all' });
  expect(bodies()).toEqual([]);
});

test("each artifact of a matrix has its own comment, and a run's number in a name makes no new one", async () => {
  const event = history.pullRequest({ 'js/a.md': FLIPPED });
  for (const number of ['101', '102']) {
    for (const artifact of ['course-101', 'course-102', `run-${number}`]) {
      github.artifacts.clear();
      await comment(event, { artifact }, { GITHUB_RUN_NUMBER: number });
    }
    expect(bodies()).toHaveLength(3);
  }
});
