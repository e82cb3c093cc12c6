/** Times the built product on a curriculum. docs/performance.md has the method and the figures. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { NODE } from '../support/command.js';
import { folder, readFiles } from '../support/files.js';
import { timeBuilds } from './builds.js';
import { timePullRequests } from './pull-request.js';
import { timeWorstCases } from './worst-cases.js';

const [given, roundsText = '5'] = process.argv.slice(2);
const rounds = Number(roundsText);
if (!given || !existsSync(given) || !(rounds >= 1)) {
  console.error('Usage: npm run benchmark -- CURRICULUM_FOLDER [ROUNDS]');
  process.exit(2);
}

const root = resolve(given);
const files = Object.entries(readFiles(root)).filter(([path]) => !/(?:^|\/)\.git\//.test(path));
const tenfold = Object.fromEntries(
  [...Array(10).keys()].flatMap((n) => files.map(([path, text]) => [`copy-${n}/${path}`, text])),
);

const version = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(`Node ${version}, ${availableParallelism()} cores of ${cpus()[0].model}.`);
console.log('Median time of cold processes, peak memory, and the range of times.\n');

const { build, peer, floor, tenBuilds, lessons } = await timeBuilds(root, folder(tenfold), rounds);
const { empty, action, tenActions } = await timePullRequests(
  Object.fromEntries(files),
  tenfold,
  lessons,
  rounds * 3,
);
const { below, past } = await timeWorstCases();

const ratio = (a, b) => a.seconds / b.seconds;
const targets = [
  ['published compiler / build', ratio(peer, build), { least: 5 }],
  ['build / floor', ratio(build, floor), {}],
  ['build: ten copies / one', ratio(tenBuilds, build), { most: 11 }],
  ['build: peak MB on ten copies', tenBuilds.megabytes, { most: 500 }],
  ['action / empty Node process', ratio(action, empty), { most: 8 }],
  ['action: ten copies / one', ratio(tenActions, action), { most: 1.5 }],
  ['seconds for the worst file below a limit', below, { most: 5 }],
  ['seconds for the worst file past a limit', past, { most: 1 }],
];
console.log();
for (const [name, value, { least, most }] of targets) {
  const isMissed = value < least || value > most;
  const target = least ? `at least ${least}` : most && `at most ${most}`;
  const verdict = target ? `   ${target}: ${isMissed ? 'MISSED' : 'met'}` : '';
  console.log(`${name.padEnd(42)}${value.toFixed(2).padStart(7)}${verdict}`);
  if (isMissed) process.exitCode = 1;
}
