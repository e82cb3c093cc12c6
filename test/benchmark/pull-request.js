import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { History } from '../github/history.js';
import { step } from '../github/runner.js';
import { GitHub } from '../github/server.js';
import { race, ratio } from './measure.js';
import { tenCopies } from './subject.js';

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

export async function timePullRequests({ sources, threeLessons, rounds, other }) {
  const servers = [await GitHub.start(), await GitHub.start()];
  try {
    const ours = contender(servers[0], sources, threeLessons);
    const theirs = () => ({ ...ours(), args: [join(other, 'action/index.js')] });
    const contenders = {
      'empty Node process': () => ({ args: ['--eval', ''] }),
      action: ours,
      'action, ten copies': contender(
        servers[1],
        tenCopies(sources),
        threeLessons.map((path) => `copy-0/${path}`),
      ),
      ...(other && { 'the other action': theirs }),
    };
    console.log('\nA pull request of three lessons, with no upload and no preview:');
    const [empty, action, tenActions, otherAction] = await race(contenders, rounds * 3);
    const targets = [
      ['action / empty Node process', ratio(action, empty), { most: 8 }],
      ['action: ten copies / one', ratio(tenActions, action), { most: 1.5 }],
    ];
    if (!other) return targets;
    // No slower, within the noise of two medians.
    return [...targets, ['action / the other action', ratio(action, otherAction), { most: 1.05 }]];
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
