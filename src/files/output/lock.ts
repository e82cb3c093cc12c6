/**
 * Stops two builds from writing to one folder at once. Each build creates a lock file with a unique
 * name, and continues only if it sees no other lock. Unique names let a killed build's lock be
 * removed without a race. Locking libraries do not fit, because they refresh the lock from a timer,
 * which never fires during a synchronous build.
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

/**
 * A lock file's name holds a machine id, a random part (which older releases leave out) and a
 * process id.
 */
export const LOCK = /^\.compile-json\.([a-z\d]+)(?:_\w+)?\.(\d+)\.lock$/;

const PATIENCE_MS = 75_000;
const REFRESH_MS = 2000;

/**
 * A lock from this machine expires when it has not been refreshed for this long, even if a process with
 * its id is running, because another process has probably been given that id. The limit is long because
 * the build that holds the lock may just be paused.
 */
const ABANDONED_MS = 10 * 60_000;

/**
 * A lock from another machine or container expires when it has not been refreshed for this long,
 * because there is no way to check whether its process still runs.
 */
const ABANDONED_ELSEWHERE_MS = 60_000;

/**
 * The code of the worker thread that refreshes a lock. It writes to the file, so that on a network
 * drive the server's clock sets the modification time.
 */
const REFRESHER = `
  const { writeFileSync } = process.getBuiltinModule('node:fs');
  const { workerData } = process.getBuiltinModule('node:worker_threads');
  setInterval(() => writeFileSync(workerData, '.', { flag: 'r+' }), ${REFRESH_MS});`;

/** Runs `read` on a file in Linux's /proc, and returns '' on systems that have no such file. */
function fromProc(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/**
 * Returns an id for this machine or container. Two builds get the same id only if they can look up each
 * other's process ids. The host name alone is not enough, because two containers may have the same
 * name.
 */
const machineId = (): string =>
  sha256(
    hostname() +
      fromProc(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')) +
      fromProc(() => readlinkSync('/proc/self/ns/pid')),
  ).slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // Linux keeps a dead process as a zombie, in the state Z, until its parent reaps it. A zombie
    // does not count as running.
    return !/\) Z /.test(fromProc(() => readFileSync(`/proc/${pid}/stat`, 'latin1')));
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Returns the names of the locks that other builds hold, and removes abandoned locks. */
function otherLocks(folder: string, own: string): string[] {
  // This build's lock was just created, so its modification time is "now" on the same clock that
  // dated the other locks.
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
  // Errors in the thread are ignored, because the lock may be removed just as the thread writes to
  // it.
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
        `Another build is running in ${folder}. Try again when it ends. If no build is running, delete ${other} in that folder.`,
      );
    if (turn === 0) onWait(`Another build is running in ${folder}, so this one waits.`);
    // Two builds that start together both back off, so the wait is random to keep them from
    // colliding again.
    pause(50 + Math.random() * 100);
  }
}
