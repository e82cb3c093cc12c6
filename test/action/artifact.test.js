import { join } from 'node:path';
import { expectFailure, github, history, run, sourcesOf } from '../github/each-test.js';
import { places } from '../github/runner.js';
import { readFiles } from '../support/files.js';
import { lesson, practice } from '../support/lessons.js';

test('a name that an artifact cannot hold is a problem of that file alone', async () => {
  const result = await run(history.push({ 'why?.md': lesson(), 'a.md': lesson() }));
  expect(places(result.errors)).toEqual(['why?.md:1 artifact-path']);
  expect(sourcesOf(result)).toEqual(['a.md']);
});

test('the name, the format, the folder and the retention are as set', async () => {
  const event = history.push({ 'a.md': lesson(), 'out/theirs.json': '{}' });
  const inputs = { artifact: 'json', format: 'enki-10', 'out-dir': 'out', 'retention-days': '3' };
  const { artifact, workspace } = await run(event, inputs);
  expect(JSON.parse(artifact['a.json']).headline).toEqual({ rawText: 'Queues' });
  expect(readFiles(join(workspace, 'out'))).toEqual({ ...artifact, 'theirs.json': '{}' });
  expect(artifact).not.toHaveProperty(['theirs.json']);
  expect(
    (Date.parse(github.artifacts.get('json').expiresAt) - Date.now()) / 86_400_000,
  ).toBeCloseTo(3, 0);
});

test('the format structured reaches the artifact and the branch', async () => {
  const event = history.push({ 'a.md': practice() });
  const { artifact } = await run(event, { format: 'structured', branch: 'compiled' });
  expect(JSON.parse(artifact['a.json']).practice.parts).toHaveLength(2);
  expect(JSON.parse(artifact['_index.json']).format).toBe('structured');
  expect(history.files('compiled')).toEqual(artifact);
});

test('a name that is taken says what to set', async () => {
  const event = history.push({ 'a.md': lesson() });
  await run(event);
  expectFailure(await run(event), 'Set the input "artifact"');
});

test('an Enterprise Server says what to set', async () => {
  const result = await run(
    history.push({ 'a.md': lesson() }),
    {},
    { env: { GITHUB_SERVER_URL: github.url } },
  );
  expectFailure(result, "Set artifact: ''");
});
