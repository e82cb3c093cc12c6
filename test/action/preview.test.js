import { readFileSync } from 'node:fs';
import { github, history, run } from '../github/each-test.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';
import { dataIn } from '../support/preview.js';

const preview = (event, inputs, settings) =>
  run(event, { preview: 'true', artifact: '', ...inputs }, settings);
const filesOn = (html) => dataIn(html).files;

test('a failing change from a fork gets the page of its lessons, unzipped, linked at the top', async () => {
  github.permissions.contents = 'read';
  history.push({ 'untouched.md': lesson() });
  const event = history.pullRequest({ 'a.md': practice(), 'b.md': MISSPELT }, { fork: true });
  const { status, outputs, summary } = await preview(event, { format: 'enki-6' });

  const { bytes, id, type } = github.artifacts.get('preview.html');
  expect([status, type, String(bytes)]).toEqual([
    1,
    'text/html',
    readFileSync(outputs['preview-file'], 'utf8'),
  ]);
  expect(filesOn(bytes)).toMatchObject([
    { path: 'a.md', json: { practice: { parts: ['The ', ' item leaves first.\n'] } } },
    { path: 'b.md', problems: [{ line: 15, rule: 'unknown-section' }] },
  ]);
  const url = `${github.serverUrl}/enki/lessons/actions/runs/42/artifacts/${id}`;
  expect(outputs['preview-url']).toBe(url);
  expect(summary.split('\n\n')[1]).toContain(`[Open the preview](${url})`);
});

test('it has the name and the retention that are set, beside the JSON', async () => {
  const inputs = { preview: 'js.html', artifact: 'json', 'retention-days': '3' };
  await preview(history.push({ 'a.md': lesson() }), inputs);
  expect([...github.artifacts.keys()]).toEqual(['json', 'js.html']);
  expect(github.artifacts.get('js.html').expiresAt).toBeDefined();
});

test.each([
  ['it is not asked for', { 'a.md': lesson('New.') }, 'false'],
  ['no lesson is in scope', { 'notes.txt': 'a' }, 'true'],
])('there is none where %s', async (_, change, value) => {
  history.push({ 'a.md': lesson() });
  const { status, outputs, summary } = await preview(history.push(change), { preview: value });
  expect([status, outputs['preview-file'], github.artifacts.size]).toEqual([0, undefined, 0]);
  expect(summary).not.toContain('Open the preview');
});

test.each([
  ['its name is taken', () => ({}), 'Set the input "preview"'],
  ['the server is an Enterprise one', () => ({ GITHUB_SERVER_URL: github.url }), '"preview-file"'],
  ['the runner has no service', () => ({ ACTIONS_RUNTIME_TOKEN: '' }), 'ACTIONS_RUNTIME_TOKEN'],
])('where %s, a notice says so and the step passes', async (_, env, text) => {
  github.artifacts.set('preview.html', {});
  const result = await preview(
    history.push({ 'a.md': lesson() }),
    { scope: 'all' },
    { env: env() },
  );
  expect(result).toMatchObject({ status: 0, errors: [], notices: [expect.stringContaining(text)] });
  expect(result.outputs).not.toHaveProperty('preview-url');
  expect(filesOn(readFileSync(result.outputs['preview-file']))).toHaveLength(1);
});
