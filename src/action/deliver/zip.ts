import { zipSync } from 'fflate';
import { RunError } from '../../curriculum/errors.js';
import type { OutputFile } from '../../files/output/plan.js';

const MOST_ENTRIES = 65_535;

/**
 * Zips the files reproducibly. The compressor is bundled, so it does not vary with Node's version. The fixed
 * date is in local time, as a zip stores it, so the time zone has no effect.
 */
export function zipFiles(files: OutputFile[]): Buffer {
  if (files.length > MOST_ENTRIES) {
    throw new RunError(
      `The release's zip holds at most ${MOST_ENTRIES} files, and there are ${files.length}. Publish to a branch instead.`,
    );
  }
  const entries = Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]));
  return Buffer.from(zipSync(entries, { level: 6, mtime: new Date(2000, 0, 15, 12) }));
}
