/** What a change does beyond its own files, and what a folder or a branch must not lose. */
import { join } from 'node:path';
import { expectFailure, github, history, run } from '../github/each-test.js';
import { checkOut, places } from '../github/runner.js';
import { folder, readFiles } from '../support/files.js';
import { lesson, MISSPELT, workout } from '../support/lessons.js';

const WARNED = lesson('A[1].');
const STRICT = 'rules:\n  footnote-undefined: error\n';

const check = (event, inputs, settings) => run(event, { artifact: '', ...inputs }, settings);
const publish = (event, inputs) => check(event, { branch: 'compiled', ...inputs });
const verdict = ({ status, errors }) => [status, ...places(errors)];

describe('a tightened config', () => {
  const OLDER = { 'js/a.md': WARNED, 'js/older.md': MISSPELT };
  const RAISED = [1, 'js/a.md:11 footnote-undefined'];

  test.each([
    ['a new one', {}, { 'compile-json.yml': STRICT }, {}],
    ['an edited one', { 'compile-json.yml': 'rules: {}\n' }, { 'compile-json.yml': STRICT }, {}],
    ['one outside the root', {}, { 'ci/c.yml': STRICT }, { root: 'js', config: 'ci/c.yml' }],
  ])('reports what %s raises, and no older problem', async (_, base, change, inputs) => {
    history.push({ ...OLDER, ...base });
    expect(verdict(await check(history.pullRequest(change), inputs))).toEqual(RAISED);
  });

  test('is read from the base where GitHub gives no patch', async () => {
    history.push({ ...OLDER, 'compile-json.yml': 'rules: {}\n' });
    const event = history.pullRequest({ 'compile-json.yml': STRICT });
    delete github.pulls.get(7)[0].patch;
    expect(verdict(await check(event))).toEqual(RAISED);
  });

  test('reports what it no longer ignores, once it is deleted', async () => {
    history.push({ 'a.md': lesson(), 'b.md': MISSPELT, 'compile-json.yml': 'ignore: [b.md]\n' });
    const result = await check(history.push({ 'compile-json.yml': null }));
    expect(verdict(result)).toEqual([1, 'b.md:15 unknown-section']);
  });
});

test('a changed link target counts as a changed lesson', async () => {
  history.push({ 'a.md': { linkTo: 'shared/a.txt' }, 'shared/a.txt': lesson() });
  const result = await check(history.pullRequest({ 'shared/a.txt': MISSPELT }));
  expect(verdict(result)).toEqual([1, 'a.md:15 unknown-section']);
});

test('a manifest that no longer reads as one is reported, and keeps its JSON on the branch', async () => {
  await publish(history.push({ 'w/README.md': workout('a'), 'w/a.md': lesson() }));
  const json = history.files('compiled')['w/README.json'];
  const result = await publish(history.push({ 'w/README.md': '# Queues\n\nAll about them.\n' }));
  expect(verdict(result)).toEqual([1, 'w/README.md:1 manifest-lost']);
  expect(result.errors[0].message).toContain('delete w/README.json from the branch "compiled"');
  expect(history.files('compiled')['w/README.json']).toBe(json);

  const later = await publish(history.push({ 'b.md': lesson() }));
  expect([later.status, history.files('compiled')['w/README.json']]).toEqual([0, json]);
  expect(later.summary).toContain('w/README.md is marked stale on the branch');
});

test('a branch that was built from another root is left as it is', async () => {
  const event = history.push({ 'js/a.md': lesson('A.'), 'py/b.md': lesson('B.') });
  await publish(event);
  expectFailure(await publish(event, { root: 'js' }), 'built from another root');
  expect(history.log('compiled')).toHaveLength(1);
});

test("a kept folder's index is complete only while it has every change", async () => {
  const out = folder();
  async function isCompleteAfter(event) {
    await check(event, { 'out-dir': out });
    return JSON.parse(readFiles(out)['_index.json']).complete;
  }
  expect(await isCompleteAfter(history.push({ 'a.md': lesson(), 'b.md': lesson() }))).toBe(true);
  expect(await isCompleteAfter(history.push({ 'a.md': lesson('Built.') }))).toBe(true);
  history.push({ 'b.md': lesson('Never built.') });
  expect(await isCompleteAfter(history.push({ 'a.md': lesson('Built too.') }))).toBe(false);
});

describe('what a run leaves out', () => {
  test('a config that is not in use gets a notice', async () => {
    const event = history.push({
      'compile-json.yml': STRICT,
      'all/compile-json.yaml': STRICT,
      'all/js/compile-json.yml': STRICT,
      'all/js/a.md': lesson(),
    });
    expect((await check(event, { root: 'all', scope: 'all' })).notices).toEqual([
      expect.stringMatching(/^all\/compile-json\.yaml is not in use: .*Rename it/),
      expect.stringMatching(/^compile-json\.yml is not in use: it is in a folder above the root/),
      expect.stringMatching(
        /^all\/js\/compile-json\.yml is not in use: it is in a subfolder of the root/,
      ),
    ]);
  });

  test('so do lessons in the output folder', async () => {
    const event = history.push({ 'a.md': lesson(), 'js/b.md': MISSPELT });
    const workspace = checkOut(github, event.sha);
    const inputs = { 'out-dir': join(workspace, 'js'), scope: 'all' };
    expect((await check(event, inputs, { workspace })).notices).toEqual([
      expect.stringContaining('such as js/b.md'),
    ]);
  });

  test('a file that `files` names and that is skipped gets a line that says why', async () => {
    const event = history.push({ 'a.md': lesson(), 'AGENTS.md': 'Be kind.\n' });
    const { log } = await check(event, { scope: 'all', files: 'a.md\nAGENTS.md\nx/**/*.md' });
    expect(log.match(/^Skipped .*/gm)).toEqual([
      expect.stringMatching(/AGENTS\.md: its name marks it/),
    ]);
  });

  test('each changed Markdown file that is skipped gets a line that says why', async () => {
    history.push({ 'a.md': lesson(), 'compile-json.yml': 'ignore: [drafts]\n' });
    const change = { 'AGENTS.md': 'Be kind.\n', 'drafts/a.md': MISSPELT, 'js/._a.md': 'x' };
    const { status, log } = await check(history.pullRequest(change));
    expect([status, ...log.match(/^Skipped .*/gm)]).toEqual([
      0,
      expect.stringMatching(/AGENTS\.md: its name marks it/),
      expect.stringMatching(/drafts\/a\.md: the config lists it under "ignore"/),
      expect.stringMatching(/js\/\._a\.md: dot files/),
    ]);
  });
});
