/** The input `changelog`, through the bundle and real git. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expectFailure, github, history, run } from '../github/each-test.js';
import { TEA, titled } from '../support/curriculum.js';
import { git, writeFiles } from '../support/files.js';
import { lesson } from '../support/lessons.js';

const [POUR, HOLD] = ['tea/start/pots/pour.md', 'tea/start/cups/hold.md'];
const EDIT = { [POUR]: titled('Pour', lesson('Slowly.')) };
const OTHER_EDIT = { [HOLD]: titled('Hold', lesson('By the handle.')) };
const TOP = '# Changelog\n\n## WIP\n\n';
const OLD = '## August 25th 2025\n\n### Fixed\n\n- [Old](0)\n';

const keep = (event, inputs) => run(event, { artifact: '', changelog: 'CHANGELOG.md', ...inputs });
const changelog = () => history.files('main')['CHANGELOG.md'];
const address = (path) => `${github.serverUrl}/enki/lessons/${path}`;
const withLines = (...lines) =>
  `${TOP}## March 2nd 2026\n\n### Changed\n\n${lines.map((line) => `- ${line}\n`).join('')}\n${OLD}`;
const pourLine = () => `[Tea - Pour - Update Content](${address('pull/7')})`;

beforeEach(() => history.push({ ...TEA, 'CHANGELOG.md': TOP + OLD }));

test('a pull request shows its entry, and pushes nothing', async () => {
  const { status, summary } = await keep(history.pullRequest(EDIT));
  expect(status).toBe(0);
  expect(summary).toContain(`### Changed\n- ${pourLine()}`);
  expect(github.sent(/git-receive-pack/)).toEqual([]);
});

test.each(['merge', 'squash', 'rebase'])(
  'a %s adds the entry in one commit, and a rerun adds nothing',
  async (how) => {
    history.pullRequest({ [POUR]: titled('Pour', lesson('A draft.')) });
    const push = history.land(history.pullRequest(EDIT, { meanwhile: OTHER_EDIT }), how);
    expect((await keep(push)).status).toBe(0);
    expect(changelog()).toBe(withLines(pourLine()));
    expect(history.log('main')[1]).toBe(push.sha);
    expect(git(github.remote, 'diff', '--name-only', push.sha, 'main')).toBe('CHANGELOG.md');

    const tip = history.tip('main');
    expect((await keep(push)).status).toBe(0);
    expect(history.tip('main')).toBe(tip);
  },
);

test('two merges at once both get their entry, and the newer lessons are published', async () => {
  const pulls = [history.pullRequest(EDIT), history.pullRequest(OTHER_EDIT, { number: 8 })];
  const pushes = pulls.map((pull) => history.land(pull));
  github.holdUntil(/POST .*git-receive-pack/, 2);
  const results = await Promise.all(pushes.map((push) => keep(push)));
  expect(results.map(({ status }) => status)).toEqual([0, 0]);
  expect(results.map(({ log }) => log).join()).toContain('Another push came first');
  expect(
    changelog()
      .match(/pull\/\d/g)
      .sort(),
  ).toEqual(['pull/7', 'pull/8']);

  // Both entries are now on top of the newer merge, whose run must not take them for newer lessons.
  expect((await keep(pushes[1], { branch: 'compiled' })).status).toBe(0);
  expect(history.files('compiled')['tea/start/cups/hold.json']).toContain('By the handle.');
});

test('a run that is too late to publish still adds its entry', async () => {
  const push = history.land(history.pullRequest(EDIT));
  history.push(OTHER_EDIT);
  const { log } = await keep(push, { branch: 'compiled' });
  expect(log).toContain('now has different lessons');
  expect(changelog()).toBe(withLines(pourLine()));
});

test("the run that an entry's own commit starts adds nothing", async () => {
  const push = history.land(history.pullRequest(EDIT));
  await keep(push);
  const tip = history.tip('main');
  const next = { ...push, sha: tip, payload: { ...push.payload, before: push.sha, after: tip } };
  expect((await keep(next)).status).toBe(0);
  expect(history.tip('main')).toBe(tip);
});

test.each([
  [
    'writes its own entry',
    { ...EDIT, 'CHANGELOG.md': withLines('Mine') },
    'this change adds its own entry',
  ],
  ['changes nothing for learners', { [POUR]: `${TEA[POUR]}\n\n` }, 'nothing changes for learners'],
])('a pull request that %s gets no entry', async (_, change, reason) => {
  const pull = history.pullRequest(change);
  expect((await keep(pull)).summary).not.toContain('### Changelog');
  const push = history.land(pull);
  expect((await keep(push)).log).toContain(reason);
  expect(history.tip('main')).toBe(push.sha);
});

test('a pull request that only corrects an old entry still gets its own', async () => {
  const corrected = (TOP + OLD).replace('Old', 'Older');
  await keep(history.land(history.pullRequest({ ...EDIT, 'CHANGELOG.md': corrected })));
  expect(changelog()).toContain(pourLine());
});

test("a push to a pull request's own branch adds nothing", async () => {
  const push = history.push(EDIT, { branch: 'draft' });
  expect((await keep(push)).status).toBe(0);
  expect(history.tip('draft')).toBe(push.sha);
});

test('a push without a pull request links to its commit, and a missing file is created', async () => {
  history.push({ 'CHANGELOG.md': null });
  const push = history.push(EDIT);
  push.payload.head_commit = { timestamp: '2026-03-02T23:30:00-02:00' };
  await keep(push);
  expect(changelog()).toBe(
    `# Changelog\n\n## 2026-03-03\n\n### Changed\n\n- [Tea - Pour - Update Content](${address(`commit/${push.sha}`)})\n`,
  );
});

test("the file's line ends and its byte order mark stay", async () => {
  const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  history.push({ 'CHANGELOG.md': saved(TOP + OLD) });
  await keep(history.land(history.pullRequest(EDIT)));
  const id = (files) => git(github.remote, 'rev-parse', `${files}:CHANGELOG.md`);
  history.push(
    { 'CHANGELOG.md': saved(withLines(pourLine())) },
    { branch: 'expected', from: history.log('main')[1] },
  );
  expect(id('main')).toBe(id('expected'));
});

test("an author's own title is used, and stays text", async () => {
  const title = 'Slow ](https://example.org) <img src=x> `a\n## b';
  await keep(history.land(history.pullRequest(EDIT, { title })));
  const html = new MarkdownIt({ html: true, linkify: true }).render(changelog());
  const [, target, label] = /<li><a href="(.*?)">(.*?)<\/a><\/li>/.exec(html);
  expect(target).toBe(address('pull/7'));
  expect(label.replaceAll('<!---->', '')).toBe(
    'Tea - Pour - Slow ](https://example.org) &lt;img src=x&gt; `a ## b',
  );
});

test('a protected branch fails the step after the other deliveries, with the entry and the token', async () => {
  const push = history.land(history.pullRequest(EDIT));
  const hook =
    'grep -q refs/heads/main && echo "GH006: Protected branch update failed" && exit 1\nexit 0';
  writeFiles(github.remote, { 'hooks/pre-receive': `#!/bin/sh\n${hook}\n` });
  chmodSync(join(github.remote, 'hooks/pre-receive'), 0o755);
  const result = await keep(push, { branch: 'compiled' });
  expectFailure(result, pourLine());
  expectFailure(result, 'the token of a GitHub App');
  expect(result.summary).toContain(`- ${pourLine()}`);
  expect(history.tip('main')).toBe(push.sha);
  expect(history.files('compiled')['tea/start/pots/pour.json']).toContain('Slowly.');
});

test('a token that cannot write names the permission', async () => {
  const push = history.land(history.pullRequest(EDIT));
  github.permissions.contents = 'read';
  expectFailure(await keep(push), 'contents: write');
});

test('without the permission to read pull requests, the entry links to the commit', async () => {
  const push = history.land(history.pullRequest(EDIT));
  github.permissions['pull-requests'] = 'none';
  expect((await keep(push)).log).toContain('pull-requests: read');
  expect(changelog()).toContain(`commit/${push.sha})`);
});

test.each([
  ['../CHANGELOG.md', 'must stay inside'],
  ['tea/log.md', 'would be checked as a lesson'],
  ['tea', 'is not an ordinary file'],
])('the path %s is refused', async (path, text) => {
  expectFailure(await keep(history.push(EDIT), { changelog: path }), text);
});
