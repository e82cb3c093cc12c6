import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { history, run } from '../github/each-test.js';
import { lesson, many, MISSPELT } from '../support/lessons.js';

async function scan(event) {
  const result = await run(event, { 'sarif-file': 'lessons.sarif', artifact: '' });
  const sarif = JSON.parse(readFileSync(join(result.workspace, 'lessons.sarif'), 'utf8'));
  const found = sarif.runs[0].results.map(
    ({ level, locations }) => `${locations[0].physicalLocation.artifactLocation.uri} ${level}`,
  );
  return { ...result, found };
}

test('it covers the whole curriculum, and the scope alone decides the step', async () => {
  history.push({ 'old.md': MISSPELT });
  expect(await scan(history.pullRequest({ 'new.md': lesson('A[1].') }))).toMatchObject({
    found: ['new.md warning', 'old.md error'],
    status: 0,
    errors: [],
    outputs: { compiled: '1', errors: '0', warnings: '1' },
  });
});

test('it stays within the 5,000 results that code scanning keeps, errors first', async () => {
  const warned = lesson(Array(1000).fill('A[1].').join('\n\n'));
  history.push({ ...many(26, (n) => [`${n}.md`, warned]), 'z.md': MISSPELT });
  const { found, notices, status } = await scan(history.push({ 'new.md': lesson() }));
  expect([status, found.length, found[0]]).toEqual([0, 5000, 'z.md error']);
  expect(notices).toEqual([expect.stringContaining('leaves out 21001 problems')]);
});
