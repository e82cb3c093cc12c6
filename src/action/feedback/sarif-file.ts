import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { faultyFiles } from '../../curriculum/build.js';
import type { FileResult } from '../../curriculum/curriculum.js';
import { errorMessage } from '../../curriculum/errors.js';
import { byPath } from '../../curriculum/paths.js';
import { sarifReport } from '../../report/sarif.js';
import { isError } from '../../rules/problem.js';
import { count } from '../../text/words.js';
import { buildEverything, type Scope } from '../changes/scope.js';
import type { Job } from '../job.js';
import { inRepository } from './in-repository.js';

/**
 * GitHub's code scanning keeps at most this many results. We shorten the list ourselves, so that warnings
 * are dropped before errors.
 */
const MOST_RESULTS = 5000;

/**
 * Returns the results for the whole curriculum. If the run has already built a file, we use that result,
 * because it may have more problems, such as another file in the way in the output folder.
 */
async function allFaultyFiles(job: Job, { build }: Scope): Promise<FileResult[]> {
  if (build.complete) return faultyFiles(build);
  const whole = await buildEverything(job);
  const files = [...build.affected, ...whole.files, ...build.files];
  return [...new Map(files.map((file) => [file.path, file])).values()].sort(byPath);
}

/**
 * Writes the SARIF file. It covers the whole curriculum whatever the scope, because code scanning closes
 * every alert that is missing from the latest upload. Line numbers are the checkout's, since code scanning
 * applies them to that commit.
 */
export async function writeSarif(job: Job, scope: Scope, file: string): Promise<void> {
  const { messages } = job;
  try {
    const all = inRepository(job, await allFaultyFiles(job, scope));
    const problems =
      all.length > MOST_RESULTS
        ? [...all.filter(isError), ...all.filter((each) => !isError(each))].slice(0, MOST_RESULTS)
        : all;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, sarifReport(problems));
    if (problems !== all) {
      messages.notice(
        `Code scanning keeps ${MOST_RESULTS} results at most, so the "sarif-file" has the errors first, and leaves out ${count(all.length - MOST_RESULTS, 'problem')}.`,
      );
    }
  } catch (error) {
    messages.fail(`Cannot write the "sarif-file": ${errorMessage(error)}`);
  }
}
