import { expectFailure, github, history, run } from '../github/each-test.js';
import { places } from '../github/runner.js';
import { folder } from '../support/files.js';
import { lesson } from '../support/lessons.js';

test.each([
  ['scope', 'some'],
  ['format', 'enki-7'],
  ['fail-on', 'errors'],
  ['retention-days', 'a week'],
  ['artifact', 'a/b'],
  ['root', 'nowhere'],
  ['root', '..'],
  ['files', '../*.md'],
  ['branch', '--upload-pack=x'],
  ['branch', 'a..b'],
  ['branch', 'refs/tags/v1'],
  ['branch-dir', '../a'],
  ['branch-dir', 'a/.git'],
  ['preview', 'yes'],
  ['preview', '../a.html'],
  ['suggestions', 'yes'],
  ['release', 'true'],
  ['release-asset', 'my lessons.zip'],
])('%s: %s fails at once, by name', async (name, value) => {
  const result = await run(history.push({ 'a.md': lesson() }), { [name]: value });
  expectFailure(result, `The input "${name}"`);
  expect(github.requests).toEqual([]);
});

test('a missing checkout names the step to add', async () => {
  expectFailure(
    await run(history.push({ 'a.md': lesson() }), {}, { workspace: folder() }),
    'actions/checkout@v7',
  );
});

test('a mistake in the config is annotated on its line', async () => {
  const event = history.push({ 'a.md': lesson(), 'ci/lessons.yml': 'rules:\n  gap-mising: off\n' });
  const { status, errors } = await run(event, { config: 'ci/lessons.yml' });
  expect([status, places(errors)[0]]).toEqual([1, 'ci/lessons.yml:2 config']);
});
