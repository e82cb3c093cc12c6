import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPeer } from '../peer/load.js';
import { CLI } from '../support/command.js';
import { folder } from '../support/files.js';
import { race, ratio } from './measure.js';
import { tenCopies } from './subject.js';

/** Two builds differ by less than the machine drifts, so their race takes more rounds. */
const CLOSE_RACE_FACTOR = 6;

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
  const { root, sources, files, lessons, rounds, other } = subject;
  installPeer();
  const job = writeJob(subject);
  const hasIndex = (out) => existsSync(join(out, '_index.json'));
  const builds = (cli, from) => into([cli, 'build', '--root', from, '--out'], hasIndex);
  const script = (name) => [join(import.meta.dirname, name), job];
  console.log(`\nBuilds of ${files.length} files, ${lessons.length} of them lessons:`);
  const [build, peer, floor, tenBuilds] = await race(
    {
      'compile-json build': builds(CLI, root),
      'published compiler, lessons only': into(script('peer.js'), (out) => readdirSync(out)[0]),
      'floor: read and write': into(script('floor.js'), hasIndex),
      'compile-json build, ten copies': builds(CLI, folder(tenCopies(sources))),
    },
    rounds,
  );
  const targets = [
    ['published compiler / build', ratio(peer, build), { least: 5 }],
    ['build / floor', ratio(build, floor)],
    ['build: ten copies / one', ratio(tenBuilds, build), { most: 11 }],
    ['build: peak MB on ten copies', tenBuilds.megabytes, { most: 500 }],
  ];
  if (!other) return targets;
  console.log('\nBeside the other build:');
  const [ours, theirs] = await race(
    { build: builds(CLI, root), 'the other build': builds(join(other, 'cli/index.js'), root) },
    rounds * CLOSE_RACE_FACTOR,
    { alternate: true },
  );
  return [...targets, ['the other build / build', ratio(theirs, ours), { least: 0.85 }]];
}
