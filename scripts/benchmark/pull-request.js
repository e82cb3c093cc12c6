import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { History } from '../../test/github/history.js';
import { checkOut, step } from '../../test/github/runner.js';
import { GitHub } from '../../test/github/server.js';
import { CLI } from '../../test/support/command.js';
import { folder } from '../../test/support/files.js';
import { race, ratio } from './measure.js';
import { tenCopies } from './subject.js';

const reworded = (sources, lessons) =>
  Object.fromEntries(lessons.map((path) => [path, sources[path].replace(/^# .*/m, '$& again')]));

/** The action, with no upload, on a checkout one commit deep, as a runner makes it. */
function contender(github, sources, edits, compiles) {
  const history = new History(github);
  history.push(sources);
  const event = history.pullRequest(edits);
  const workspace = checkOut(github, event.sha);
  return () => {
    const run = step(github, event, { artifact: '' }, { workspace });
    const compiled = () => /^compiled<<.*\n(\d+)/m.exec(readFileSync(join(run.temp, 'output')))[1];
    return { ...run, verify: () => assert.equal(Number(compiled()), compiles) };
  };
}

export async function timePullRequests({ root, sources, threeLessons, rounds }) {
  const servers = [await GitHub.start(), await GitHub.start(), await GitHub.start()];
  try {
    const ten = tenCopies(sources);
    const inCopy = threeLessons.map((path) => `copy-0/${path}`);
    const edits = reworded(sources, threeLessons);
    const withNew = { ...edits, 'new.md': sources[threeLessons[0]] };
    const { length } = threeLessons;
    console.log('\nA pull request of three lessons, with no upload and no preview:');
    const [action, tenActions, adding, build] = await race(
      {
        action: contender(servers[0], sources, edits, length),
        'action, ten copies': contender(servers[1], ten, reworded(ten, inCopy), length),
        'action, with a new file too': contender(servers[2], sources, withNew, length + 1),
        'compile-json build': () => ({ args: [CLI, 'build', '--root', root, '--out', folder()] }),
      },
      rounds * 2,
    );
    return [
      ['action: ten copies / one', ratio(tenActions, action), { most: 1.5 }],
      ['action with a new file / build', ratio(adding, build), { most: 2 }],
    ];
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
