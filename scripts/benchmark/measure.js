import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { NODE } from '../../test/support/command.js';
import { cleanEnv } from '../../test/support/files.js';

const PRELOAD = join(import.meta.dirname, 'peak-memory.cjs');

async function timeProcess({ args, options }) {
  const start = performance.now();
  const child = spawn(NODE, ['--require', PRELOAD, ...args], {
    env: cleanEnv(),
    ...options,
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const [peak, [status]] = await Promise.all([child.stdio[3].toArray(), once(child, 'close')]);
  const seconds = (performance.now() - start) / 1000;
  // 1 means that a lesson has an error, which real curricula do.
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} ended with ${status}.`);
  return { seconds, megabytes: (Number(peak.join('')) * 1024) / 1e6 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const ratio = (a, b) => a.seconds / b.seconds;

/** Prints one line of results, and gives its median. */
export function printTimes(name, seconds, note = '') {
  const range = `${Math.min(...seconds).toFixed(3)} to ${Math.max(...seconds).toFixed(3)}`;
  const middle = median(seconds);
  console.log(
    `${name.padEnd(42)}${middle.toFixed(3).padStart(7)} s${note.padStart(9)}   (${range})`,
  );
  return middle;
}

/**
 * Times each contender as a new process. They take turns, so that a busy moment hits all alike.
 * A contender is a function that prepares one run, and gives its `args`, `options` and `verify`.
 */
export async function race(contenders, rounds) {
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const run = prepare();
      runs[name].push(await timeProcess(run));
      run.verify?.();
    }
  }
  return Object.entries(runs).map(([name, all]) => {
    const times = all.map((run) => run.seconds);
    const megabytes = Math.max(...all.map((run) => run.megabytes));
    return { name, seconds: printTimes(name, times, `${megabytes.toFixed(0)} MB`), megabytes };
  });
}
