/**
 * Keeps two builds out of one folder. Each puts down an empty file with a name of its own, and goes on
 * if it sees no other. So a lock that a killed build has left can be removed without a race.
 */

import {
  closeSync,
  constants,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { errorCode, RunError } from '../../curriculum/errors.js';
import { pause } from './atomic.js';
import { sha256 } from './index-file.js';

export const LOCK = /^\.compile-json\.(\w+)\.(\d+)\.lock$/;

const PATIENCE_MS = 75_000;

/** No build holds its lock this long, so the number of its process has gone to another. */
const ABANDONED_MS = 10 * 60_000;

/** Another machine, or a container, cannot be asked about its processes. */
const ABANDONED_ELSEWHERE_MS = 60_000;

/** Linux keeps a killed process in its list until its parent asks how it ended. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** The names of the locks that other builds hold. */
function otherLocks(folder: string, own: string): string[] {
  return readdirSync(folder).filter((name) => {
    const [, machine, pid] = LOCK.exec(name) ?? [];
    if (!pid || name === own) return false;
    const stats = statSync(`${folder}/${name}`, { throwIfNoEntry: false });
    if (!stats) return false;
    const age = Date.now() - stats.mtimeMs;
    const isHeld =
      machine === LOCK.exec(own)![1]
        ? isRunning(Number(pid)) && age < ABANDONED_MS
        : age < ABANDONED_ELSEWHERE_MS;
    if (!isHeld) rmSync(`${folder}/${name}`, { force: true });
    return isHeld;
  });
}

export function withLock<T>(folder: string, onWait: (message: string) => void, work: () => T): T {
  const own = `.compile-json.${sha256(hostname()).slice(0, 8)}.${process.pid}.lock`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let turn = 0; ; turn++) {
    closeSync(
      openSync(`${folder}/${own}`, constants.O_CREAT | constants.O_WRONLY | constants.O_NOFOLLOW),
    );
    let other: string | undefined;
    try {
      [other] = otherLocks(folder, own);
      if (!other) return work();
    } finally {
      rmSync(`${folder}/${own}`, { force: true });
    }
    if (Date.now() > deadline)
      throw new RunError(
        `Another build is running in ${folder}. Try again when it ends. If none is, delete ${other} there.`,
      );
    if (turn === 0) onWait(`Another build is running in ${folder}, so this one waits.`);
    // Two that start together must fall out of step.
    pause(50 + Math.random() * 100);
  }
}
