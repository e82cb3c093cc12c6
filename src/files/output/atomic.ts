import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { errorCode } from '../../curriculum/errors.js';

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** On Windows a virus scanner can hold a file for a moment, in which it cannot be renamed. */
export function rename(from: string, to: string): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const mayPass =
        process.platform === 'win32' &&
        ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '');
      if (!mayPass || wait > 1000) throw error;
      pause(wait);
    }
  }
}

/** Only root may give a file away. Anyone else keeps at least its group, if they belong to it. */
function keepOwner(file: string, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return chownSync(file, owner, gid);
    } catch {
      // The file then belongs to whoever saved it last, as after any editor's save.
    }
  }
}

/** `former` gives the owner and the mode to keep. Whenever the process stops, `file` holds either its old bytes or all of the new ones. */
export function writeAtomically(
  file: string,
  data: Uint8Array,
  temporary: string,
  former?: Stats,
): void {
  try {
    // "wx" never writes through a symbolic link that waits under the temporary name.
    writeFileSync(temporary, data, { flag: 'wx', mode: former?.mode });
    if (former) {
      keepOwner(temporary, former);
      // The umask may have taken bits away.
      chmodSync(temporary, former.mode);
    }
    rename(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Lets `fill` write into a new folder, `temporary`, and then moves all of that into `folder`, which
 * has none of those names. One rename for a whole subfolder is much faster than one for each file.
 */
export function fillAtomically(folder: string, temporary: string, fill: () => void): void {
  mkdirSync(temporary);
  try {
    fill();
    for (const name of readdirSync(temporary))
      renameSync(`${temporary}/${name}`, `${folder}/${name}`);
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
