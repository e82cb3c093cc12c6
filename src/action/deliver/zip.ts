import { zipSync } from 'fflate';
import { RunError } from '../../curriculum/errors.js';
import type { OutputFile } from '../../files/output/plan.js';

const MOST_ENTRIES = 65_535;

/**
 * Zips the files so that the same files always give the same bytes. We bundle the compressor, so the result
 * does not depend on Node's version. A zip stores dates in local time, so we give every file a fixed local
 * date, which is stored the same way in every time zone.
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
