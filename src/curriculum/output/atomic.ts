import { chmodSync, renameSync, rmSync, writeFileSync } from 'node:fs';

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
