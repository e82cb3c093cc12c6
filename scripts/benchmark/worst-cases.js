/** Times the files that cost most to read: the worst below each limit, and one past each. */
import assert from 'node:assert/strict';
import { LIMITS } from '../../dist/lib/lesson/limits.js';
import { CLI } from '../../test/support/command.js';
import { folder } from '../../test/support/files.js';
import { HARD_FILES, PAST_LIMITS } from '../../test/support/hard-files.js';
import { HARD_GAMES } from '../../test/support/hard-games.js';
import { race } from './measure.js';

const BELOW_LIMITS = { ...HARD_FILES, ...HARD_GAMES };

const builds = (text) => () => ({
  args: ['--max-old-space-size=512', CLI, 'build'],
  options: { cwd: folder({ 'lesson.md': text }) },
});

/** The file with the highest median. */
async function slowest(title, files, rounds) {
  console.log(`\n${title}, each built alone under a 512 MB heap:`);
  const contenders = files.map(([name, text]) => [name, builds(text)]);
  const results = await race(Object.fromEntries(contenders), rounds);
  return results.toSorted((a, b) => b.seconds - a.seconds)[0];
}

export async function timeWorstCases({ rounds }) {
  for (const [name, text] of Object.entries(BELOW_LIMITS))
    assert.ok(Buffer.byteLength(text) <= LIMITS.fileBytes, `"${name}" would be refused unread.`);
  const pastFiles = Object.entries(PAST_LIMITS).map(([name, { text }]) => [name, text]);
  const below = await slowest('Hard files below the limits', Object.entries(BELOW_LIMITS), rounds);
  const past = await slowest('Files past a limit', pastFiles, rounds);
  return [
    ['seconds for the worst file below a limit', below.seconds, { most: 5 }],
    ['seconds for the worst file past a limit', past.seconds, { most: 1 }],
  ];
}
