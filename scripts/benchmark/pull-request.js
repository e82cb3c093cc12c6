import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { History } from '../../test/github/history.js';
import { step } from '../../test/github/runner.js';
import { GitHub } from '../../test/github/server.js';
import { race, ratio } from './measure.js';
import { tenCopies } from './subject.js';

/** The action, with no upload, on a pull request that edits `lessons`. */
function contender(github, sources, lessons) {
  const history = new History(github);
  history.push(sources);
  const event = history.pullRequest(
    Object.fromEntries(lessons.map((path) => [path, sources[path].replace(/^# .*/m, '$& again')])),
  );
  return () => {
    const run = step(github, event, { artifact: '' }, { workspace: history.clone });
    const compiled = () => /^compiled<<.*\n(\d+)/m.exec(readFileSync(join(run.temp, 'output')))[1];
    return { ...run, verify: () => assert.equal(Number(compiled()), lessons.length) };
  };
}

export async function timePullRequests({ sources, threeLessons, rounds }) {
  const servers = [await GitHub.start(), await GitHub.start()];
  try {
    const contenders = {
      action: contender(servers[0], sources, threeLessons),
      'action, ten copies': contender(
        servers[1],
        tenCopies(sources),
        threeLessons.map((path) => `copy-0/${path}`),
      ),
    };
    console.log('\nA pull request of three lessons, with no upload and no preview:');
    const [action, tenActions] = await race(contenders, rounds * 3);
    return [['action: ten copies / one', ratio(tenActions, action), { most: 1.5 }]];
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
