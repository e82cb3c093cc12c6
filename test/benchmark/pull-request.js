import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { History } from '../github/history.js';
import { step } from '../github/runner.js';
import { GitHub } from '../github/server.js';
import { race } from './measure.js';

/** The action, with no upload, on a pull request that edits `lessons`. */
function contender(github, sources, lessons) {
  const history = new History(github);
  history.push(sources);
  const event = history.pullRequest(
    Object.fromEntries(lessons.map((path) => [path, `${sources[path]}\n`])),
  );
  return () => {
    const run = step(github, event, { artifact: '' }, { workspace: history.clone });
    const compiled = () => /^compiled<<.*\n(\d+)/m.exec(readFileSync(join(run.temp, 'output')))[1];
    return { ...run, verify: () => assert.equal(Number(compiled()), lessons.length) };
  };
}

export async function timePullRequests(sources, tenfoldSources, allLessons, rounds) {
  const lessons = [1, 2, 3].map((quarter) => allLessons[(allLessons.length * quarter) >> 2]);
  const servers = [await GitHub.start(), await GitHub.start()];
  try {
    const contenders = {
      'empty Node process': () => ({ args: ['--eval', ''] }),
      action: contender(servers[0], sources, [...new Set(lessons)]),
      'action, ten copies': contender(
        servers[1],
        tenfoldSources,
        [...new Set(lessons)].map((path) => `copy-0/${path}`),
      ),
    };
    console.log('\nA pull request of three lessons, with no upload:');
    const [empty, action, tenActions] = await race(contenders, rounds);
    return { empty, action, tenActions };
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
