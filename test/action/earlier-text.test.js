/** The text that a change starts from is exact or unknown. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { github, history, run } from '../github/each-test.js';
import { checkOut, places } from '../github/runner.js';
import { command } from '../support/command.js';
import { titled } from '../support/curriculum.js';
import { folder, git, readFiles, writeFiles } from '../support/files.js';
import { lesson, many, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';

const flip = (text) => text.replace(/- oldest\n- newest(?![^]*- oldest)/, '- newest\n- oldest');
const changesOf = ({ outputs }) =>
  JSON.parse(readFileSync(outputs['changes-file'], 'utf8')).changes;
const kinds = (result) =>
  changesOf(result).map(({ file, kind, section }) => [file, kind, section ?? []].flat().join(' '));
const lessons = (count, text = practice()) =>
  many(count, (n) => [`${n}.md`, titled(`Lesson ${n}`, text)]);

test('a moved lesson that GitHub lists with no patch may be edited', async () => {
  const valid = titled('B', MISSPELT.replace('Revsion', 'Revision'));
  history.push({ 'a.md': practice(), 'b.md': valid });
  const event = history.pullRequest({
    ...{ 'a.md': null, 'new/a.md': flip(practice()) },
    ...{ 'b.md': null, 'new/b.md': titled('B', MISSPELT) },
  });
  for (const file of github.pulls.get(7)) Object.assign(file, { patch: undefined, changes: 0 });
  const result = await run(event, { 'only-new': 'true' });
  expect(result.status).toBe(1);
  expect(kinds(result)).toEqual([
    'new/a.md moved',
    'new/a.md key practice',
    'new/b.md moved',
    'new/b.md broken',
  ]);
});

test('a flip stays in its section when the base has added a like one above', async () => {
  const padded = `${QUESTION}\n- middle\n- first\n- last`;
  const [first, second] = ['Practice', 'Revision'].map((name) =>
    section(name, `Think.\n\nNow.\n\n${padded}`),
  );
  const [other, end] = ['Text.', section('Exercise', 'Do it.')];
  history.push({ 'a.md': lesson(other, second, end) });
  const event = history.pullRequest(
    { 'a.md': lesson(other, flip(second), end) },
    { meanwhile: { 'a.md': lesson(other, flip(first), second, end) } },
  );
  expect(kinds(await run(event))).toEqual(['a.md key revision']);
});

test('an edit that the base has too is no change', async () => {
  history.push({ 'a.md': practice() });
  const same = { 'a.md': flip(practice()), 'b.md': titled('B') };
  const event = history.pullRequest(same, { meanwhile: { ...same, 'other.md': titled('Other') } });
  expect(kinds(await run(event))).toEqual([]);
});

test.each([
  [
    'a file that was Latin-1',
    Buffer.from(lesson('Café.'), 'latin1'),
    lesson('Café.'),
    ['a.md mended'],
  ],
  [
    'a link that became a file',
    { linkTo: '.shared/a.md' },
    flip(practice()),
    ['a.md key practice'],
  ],
  [
    'a file that became a link',
    flip(practice()),
    { linkTo: '.shared/a.md' },
    ['a.md key practice'],
  ],
])('%s reads the same in the action and the command', async (_, before, after, expected) => {
  history.push({ 'a.md': before, '.shared/a.md': practice() });
  const result = await run(history.pullRequest({ 'a.md': after }));
  expect(kinds(result)).toEqual(expected);
  const { stdout } = command(history.clone, 'changes', '--since', 'HEAD~', '--reporter', 'json');
  expect(JSON.parse(stdout).changes).toEqual(changesOf(result));
});

test('the last entry of a merge queue answers for the earlier ones', async () => {
  history.push({ 'a.md': lesson(), 'b.md': titled('B') });
  const earlier = history.push({ 'a.md': MISSPELT }, { branch: 'queue' });
  const { sha } = history.push({ 'b.md': titled('B again') }, { branch: 'queue' });
  const group = { base_ref: 'refs/heads/main', base_sha: earlier.sha, head_sha: sha };
  const event = {
    name: 'merge_group',
    ref: 'refs/heads/queue',
    sha,
    payload: { merge_group: group },
  };
  const inputs = { 'only-new': 'true', artifact: '' };
  expect(places((await run(event, inputs)).errors)).toEqual(['a.md:15 unknown-section']);

  git(github.remote, 'update-ref', 'refs/heads/main', sha);
  expect(kinds(await run(event, inputs))).toEqual(['b.md text headline']);
});

test.each([3, 30])(
  'a partial clone stays as it was, and %i earlier texts are read',
  async (count) => {
    history.push(lessons(count));
    const event = history.pullRequest(lessons(count, flip(practice())));
    for (const file of github.pulls.get(7)) delete file.patch;
    git(github.remote, 'config', 'uploadpack.allowFilter', 'true');
    git(github.remote, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    const workspace = folder();
    git(workspace, 'init', '--quiet');
    git(workspace, 'remote', 'add', 'origin', `file://${github.remote}`);
    git(workspace, 'fetch', '--quiet', '--filter=blob:none', '--depth=2', 'origin', event.sha);
    git(workspace, 'checkout', '--quiet', '--detach', event.sha);
    const stored = readFiles(join(workspace, '.git'), 'hex');

    const { outputs } = await run(event, {}, { workspace });
    expect(outputs['keys-changed']).toBe(`${count}`);
    expect(readFiles(join(workspace, '.git'), 'hex')).toEqual(stored);
  },
);

test('without git, the API gives the earlier texts', async () => {
  history.push(lessons(30));
  const event = history.pullRequest(lessons(30, flip(practice())));
  const workspace = checkOut(github, event.sha);
  writeFiles(workspace, { '.git': null });
  const { outputs } = await run(event, {}, { workspace, env: { PATH: '' } });
  expect([outputs.compiled, outputs['keys-changed']]).toEqual(['30', '30']);
});

test('"not found" for a file that GitHub lists as edited does not make it new', async () => {
  history.push({ 'a.md': practice() });
  const event = history.pullRequest({ 'a.md': flip(practice()) });
  github.fault(/\/contents\//, { status: 404, times: 9 });
  expect(kinds(await run(event))).toEqual(['a.md key practice']);
});

test('a file under a git filter is not compared with what git stores for it', async () => {
  history.push({ '.gitattributes': '*.md filter=secret\n', 'a.md': 'stored form 1\n' });
  const event = history.pullRequest({ 'a.md': 'stored form 2\n' });
  const workspace = checkOut(github, event.sha);
  writeFiles(workspace, { 'a.md': practice() });
  expect(kinds(await run(event, {}, { workspace }))).toEqual(['a.md unknown']);
});
