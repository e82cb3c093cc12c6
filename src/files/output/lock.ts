/**
 * Keeps two builds out of one folder. Each creates a file with a name of its own, and goes on if it sees no
 * other. So a lock that a killed build has left can be removed without a race. The libraries for this refresh
 * their lock from a timer, which never fires during a build, since a build does not yield.
 */

import { randomBytes } from 'node:crypto';
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { Worker } from 'node:worker_threads';
import { errorCode, RunError } from '../../curriculum/errors.js';
import { pause } from './atomic.js';
import { sha256 } from './index-file.js';

/** A lock's name has its machine, then a random part that older releases leave out, and its process id. */
export const LOCK = /^\.compile-json\.([a-z\d]+)(?:_\w+)?\.(\d+)\.lock$/;

const PATIENCE_MS = 75_000;
const REFRESH_MS = 2000;

/** A process on this machine may only be paused, but after this long its id has more likely gone to another. */
const ABANDONED_MS = 10 * 60_000;

/** Another machine or container cannot be asked about its processes, so only the refreshing shows that one lives. */
const ABANDONED_ELSEWHERE_MS = 60_000;

/** The code of the thread that refreshes a lock. A write lets the file server set the time, by its own clock. */
const REFRESHER = `
  const { writeFileSync } = process.getBuiltinModule('node:fs');
  const { workerData } = process.getBuiltinModule('node:worker_threads');
  setInterval(() => writeFileSync(workerData, '.', { flag: 'r+' }), ${REFRESH_MS});`;

/** What Linux says about a process or the system. Other systems have no such files. */
function fromProc(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Process ids can be compared only between builds with the same value. Two containers may share a host name. */
const machineId = (): string =>
  sha256(
    hostname() +
      fromProc(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')) +
      fromProc(() => readlinkSync('/proc/self/ns/pid')),
  ).slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // Linux keeps a killed process in its list, in the state Z, until its parent asks how it ended.
    return !/\) Z /.test(fromProc(() => readFileSync(`/proc/${pid}/stat`, 'latin1')));
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** The names of the locks that other builds hold. It removes those that are abandoned. */
function otherLocks(folder: string, own: string): string[] {
  // The own lock is new, so its time is the present by the clock that has dated the other locks.
  const now = statSync(`${folder}/${own}`).mtimeMs;
  return readdirSync(folder).filter((name) => {
    const [, machine, pid] = LOCK.exec(name) ?? [];
    if (!pid || name === own) return false;
    const stats = statSync(`${folder}/${name}`, { throwIfNoEntry: false });
    if (!stats) return false;
    const age = now - stats.mtimeMs;
    const isHeld =
      machine === LOCK.exec(own)![1]
        ? Number(pid) !== process.pid && isRunning(Number(pid)) && age < ABANDONED_MS
        : age < ABANDONED_ELSEWHERE_MS;
    if (!isHeld) rmSync(`${folder}/${name}`, { force: true });
    return isHeld;
  });
}

function whileRefreshing<T>(lock: string, work: () => T): T {
  const refresher = new Worker(REFRESHER, { eval: true, workerData: lock, execArgv: [], env: {} });
  // The lock may be removed just as the thread writes to it, which is no failure.
  refresher.on('error', () => {}).unref();
  try {
    return work();
  } finally {
    void refresher.terminate();
  }
}

export function withLock<T>(folder: string, onWait: (message: string) => void, work: () => T): T {
  const own = `.compile-json.${machineId()}_${randomBytes(4).toString('hex')}.${process.pid}.lock`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let turn = 0; ; turn++) {
    closeSync(openSync(`${folder}/${own}`, 'wx'));
    let other: string | undefined;
    try {
      [other] = otherLocks(folder, own);
      if (!other) return whileRefreshing(`${folder}/${own}`, work);
    } finally {
      rmSync(`${folder}/${own}`, { force: true });
    }
    if (Date.now() > deadline)
      throw new RunError(
        `Another build is running in ${folder}. Try again when it ends. If none is, delete ${other} there.`,
      );
    if (turn === 0) onWait(`Another build is running in ${folder}, so this one waits.`);
    // Two builds that start together both give way, so each waits for another length of time.
    pause(50 + Math.random() * 100);
  }
}
