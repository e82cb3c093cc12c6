/** Times the files that cost most to read: the worst below each limit, and one past each. */
import { CLI } from '../support/command.js';
import { folder } from '../support/files.js';
import { HARD_FILES, PAST_LIMITS } from '../support/hard-files.js';
import { race } from './measure.js';

async function slowest(title, files) {
  console.log(`\n${title}, each built alone under a 512 MB heap:`);
  const contenders = Object.entries(files).map(([name, text]) => [
    name,
    () => ({
      args: ['--max-old-space-size=512', CLI, 'build'],
      options: { cwd: folder({ 'lesson.md': text }) },
    }),
  ]);
  const results = await race(Object.fromEntries(contenders), 1);
  return Math.max(...results.map(({ seconds }) => seconds));
}

export async function timeWorstCases() {
  const past = Object.entries(PAST_LIMITS).map(([name, { text }]) => [name, text]);
  return {
    below: await slowest('Hard files below the limits', HARD_FILES),
    past: await slowest('Files past a limit', Object.fromEntries(past)),
  };
}
