/** Times the files that cost most to read: the worst below each limit, and one past each. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { LIMITS } from '../../dist/lib/lesson/limits.js';
import { CLI } from '../support/command.js';
import { folder } from '../support/files.js';
import { HARD_FILES, PAST_LIMITS } from '../support/hard-files.js';
import { HARD_GAMES } from '../support/hard-games.js';
import { race, ratio } from './measure.js';

const BELOW_LIMITS = { ...HARD_FILES, ...HARD_GAMES };

const builds = (cli, text) => () => ({
  args: ['--max-old-space-size=512', cli, 'build'],
  options: { cwd: folder({ 'lesson.md': text }) },
});

/** The file with the highest median. */
async function slowest(title, files, rounds) {
  console.log(`\n${title}, each built alone under a 512 MB heap:`);
  const contenders = files.map(([name, text]) => [name, builds(CLI, text)]);
  const results = await race(Object.fromEntries(contenders), rounds);
  return results.toSorted((a, b) => b.seconds - a.seconds)[0];
}

export async function timeWorstCases({ rounds, other }) {
  for (const [name, text] of Object.entries(BELOW_LIMITS))
    assert.ok(Buffer.byteLength(text) <= LIMITS.fileBytes, `"${name}" would be refused unread.`);
  const pastFiles = Object.entries(PAST_LIMITS).map(([name, { text }]) => [name, text]);
  const below = await slowest('Hard files below the limits', Object.entries(BELOW_LIMITS), rounds);
  const past = await slowest('Files past a limit', pastFiles, rounds);
  const targets = [
    ['seconds for the worst file below a limit', below.seconds, { most: 5 }],
    ['seconds for the worst file past a limit', past.seconds, { most: 1 }],
  ];
  if (!other) return targets;

  console.log(`\nThe slowest again, "${below.name}":`);
  const text = BELOW_LIMITS[below.name];
  const [ours, theirs] = await race(
    { build: builds(CLI, text), 'the other build': builds(join(other, 'cli/index.js'), text) },
    rounds,
  );
  return [...targets, ['worst file: build / the other build', ratio(ours, theirs)]];
}
