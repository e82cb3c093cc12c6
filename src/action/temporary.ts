import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder that the runner clears when the job ends. */
export const temporaryFolder = (): string =>
  mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'compile-json-'));
