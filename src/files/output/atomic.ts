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

/** Renames a file, with retries on Windows, where a virus scanner can briefly lock the file. */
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

/**
 * Gives `file` the original owner and group. Only the root user may change the owner, so the second
 * attempt sets only the group.
 */
function keepOwner(file: string, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return chownSync(file, owner, gid);
    } catch {
      // If both attempts fail, the file belongs to the current user, as it would after a save in an
      // editor.
    }
  }
}

/**
 * Writes a temporary file and renames it, so that `file` has either its old or its new content even
 * if the process is killed. `former` gives the owner and the mode to keep.
 */
export function writeAtomically(
  file: string,
  data: Uint8Array,
  temporary: string,
  former?: Stats,
): void {
  try {
    // The flag "wx" fails if the temporary name exists, so a symbolic link placed there is never
    // followed.
    writeFileSync(temporary, data, { flag: 'wx', mode: former?.mode });
    if (former) {
      keepOwner(temporary, former);
      // The mode is set again, because the umask may have removed permissions when the file was
      // created.
      chmodSync(temporary, former.mode);
    }
    rename(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Lets `fill` write into the new folder `temporary`, and then moves its entries into `folder`,
 * which must not already have those names. One rename for a whole subfolder is much faster than one
 * for each file.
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
