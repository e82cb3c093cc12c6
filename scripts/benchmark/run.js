/** Times the built product on a curriculum. docs/performance.md has the method and the figures. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { NODE } from '../../test/support/command.js';
import { timeBuilds } from './builds.js';
import { timeChanges } from './changes.js';
import { timeHardPages } from './hard-pages.js';
import { timePreview } from './preview.js';
import { timePullRequests } from './pull-request.js';
import { readSubject } from './subject.js';
import { timeWorstCases } from './worst-cases.js';

/** Each prints its times, and gives rows of a name, a value and its bounds. */
const PARTS = {
  builds: timeBuilds,
  changes: timeChanges,
  'pull-requests': timePullRequests,
  'hard-files': timeWorstCases,
  preview: timePreview,
  'hard-pages': timeHardPages,
};

function refuse(reason) {
  console.error(`${reason}
Usage: npm run benchmark -- CURRICULUM_FOLDER [ROUNDS] [--only PART,...]
The parts: ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: 'string' } },
  });
  const [root, rounds = '5'] = positionals;

  const parts = values.only?.split(',') ?? Object.keys(PARTS);
  const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
  if (!root || !existsSync(root)) throw new Error('Name the folder of a curriculum.');
  if (!/^[1-9]\d*$/.test(rounds)) throw new Error(`${rounds} is no number of rounds.`);

  if (unknown !== undefined) throw new Error(`There is no part "${unknown}".`);
  return { root: resolve(root), rounds: Number(rounds), parts };
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  refuse(error.message);
}
const { root, rounds, parts } = settings;

const version = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(`Node ${version}, ${availableParallelism()} cores of ${cpus()[0].model}.`);
console.log('Medians and their ranges. A process is cold, and has its peak memory.');

const subject = { ...readSubject(root), rounds };
const targets = [];
for (const part of parts) targets.push(...(await PARTS[part](subject)));

console.log();
for (const [name, value, { least, most } = {}] of targets) {
  const isMissed = !Number.isFinite(value) || value < least || value > most;
  const target = least ? `at least ${least}` : most && `at most ${most}`;
  const verdict = target ? `   ${target}: ${isMissed ? 'MISSED' : 'met'}` : '';
  console.log(`${name.padEnd(42)}${value.toFixed(2).padStart(7)}${verdict}`);
  if (isMissed) process.exitCode = 1;
}
