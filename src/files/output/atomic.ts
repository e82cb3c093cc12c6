import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** Whenever the process stops, `file` holds either its old bytes or all of the new ones. */
export function writeAtomically(
  file: string,
  data: Uint8Array,
  temporary: string,
  mode?: number,
): void {
  try {
    // "wx" never writes through a symbolic link that waits under the temporary name.
    writeFileSync(temporary, data, { flag: 'wx', mode });
    // The umask may have taken bits away.
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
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
