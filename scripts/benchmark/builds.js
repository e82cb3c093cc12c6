import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPeer } from '../peer/load.js';
import { CLI } from '../../test/support/command.js';
import { folder } from '../../test/support/files.js';
import { race, ratio } from './measure.js';
import { tenCopies } from './subject.js';

/** What our build writes, as a job for the peer and the floor. */
function writeJob({ root, output, files: compiled }) {
  const files = [...compiled, { path: '_index.json' }].map(({ source, path, kind }) => ({
    source,
    path,
    kind,
    size: output[path].length,
  }));
  const bytes = Buffer.concat(files.map(({ path }) => output[path]));
  return join(folder({ job: JSON.stringify({ root, files }), 'job.bytes': bytes }), 'job');
}

/** Each run writes into a new, empty folder. */
const into = (args, hasOutput) => () => {
  const out = folder();
  return { args: [...args, out], verify: () => assert.ok(hasOutput(out), `${args[0]} failed.`) };
};

export async function timeBuilds(subject) {
  const { root, sources, files, lessons, rounds } = subject;
  installPeer();
  const job = writeJob(subject);
  const hasIndex = (out) => existsSync(join(out, '_index.json'));
  const builds = (from, ...more) =>
    into([CLI, 'build', ...more, '--root', from, '--out'], hasIndex);
  const script = (name) => [join(import.meta.dirname, name), job];
  console.log(`\nBuilds of ${files.length} files, ${lessons.length} of them lessons:`);
  const [build, sheet, withTree, peer, floor, tenBuilds] = await race(
    {
      'compile-json build': builds(root),
      'compile-json questions --blind': () => ({
        args: [CLI, 'questions', '--blind', '--root', root],
      }),
      'compile-json build --tree': builds(root, '--tree'),
      'published compiler, lessons only': into(script('peer.js'), (out) => readdirSync(out)[0]),
      'floor: read and write': into(script('floor.js'), hasIndex),
      'compile-json build --tree, ten copies': builds(folder(tenCopies(sources)), '--tree'),
    },
    rounds,
  );
  return [
    ['published compiler / build', ratio(peer, build), { least: 4 }],
    ['build / floor', ratio(build, floor)],
    ['questions --blind / build', ratio(sheet, build), { most: 1.5 }],
    ['build: with the tree / without', ratio(withTree, build), { most: 1.1 }],
    ['build: ten copies / one', ratio(tenBuilds, withTree), { most: 11 }],
    ['build: peak MB on ten copies', tenBuilds.megabytes, { most: 600 }],
  ];
}
