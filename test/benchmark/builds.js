import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPeer } from '../peer/load.js';
import { CLI, commandJson } from '../support/command.js';
import { folder, readFiles } from '../support/files.js';
import { race } from './measure.js';

/** What our build writes, as a job for the peer and the floor. */
function describeJob(root) {
  const out = folder();
  commandJson(root, 'build', '--out', out);
  const output = readFiles(out, null);
  const files = [...JSON.parse(output['_index.json']).files, { path: '_index.json' }].map(
    ({ source, path, kind }) => ({ source, path, kind, size: output[path].length }),
  );
  const bytes = Buffer.concat(files.map(({ path }) => output[path]));
  const job = folder({ job: JSON.stringify({ root, files }), 'job.bytes': bytes });
  return { job: join(job, 'job'), files };
}

/** Each run writes into a new, empty folder. */
const into = (args, hasOutput) => () => {
  const out = folder();
  return { args: [...args, out], verify: () => assert.ok(hasOutput(out), `${args[0]} failed.`) };
};

export async function timeBuilds(root, tenfold, rounds) {
  installPeer();
  const { job, files } = describeJob(root);
  const hasIndex = (out) => existsSync(join(out, '_index.json'));
  const ours = (from) => into([CLI, 'build', '--root', from, '--out'], hasIndex);
  const script = (name) => [join(import.meta.dirname, name), job];
  const lessons = files.filter(({ kind }) => kind === 'lesson');
  console.log(`Builds of ${files.length - 1} files, ${lessons.length} of them lessons:`);
  const [build, peer, floor, tenBuilds] = await race(
    {
      'compile-json build': ours(root),
      'published compiler, lessons only': into(script('peer.js'), (out) => readdirSync(out)[0]),
      'floor: read and write': into(script('floor.js'), hasIndex),
      'compile-json build, ten copies': ours(tenfold),
    },
    rounds,
  );
  return { build, peer, floor, tenBuilds, lessons: lessons.map(({ source }) => source) };
}
