#!/usr/bin/env node
import { errorCode } from '../curriculum/errors.js';
import { tuneForShortRuns } from './engine.js';
import { CANNOT_RUN, run } from './run.js';
import { outputFailure, printNotice } from './terminal.js';

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  printNotice(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
// With standard error gone there is nowhere to say so, and the exit status still holds.
process.stderr.on('error', () => {});

tuneForShortRuns();
const status = await run(process.argv.slice(2));
process.exitCode ??= status;
