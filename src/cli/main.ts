#!/usr/bin/env node
import { errorCode } from '../curriculum/errors.js';
import { tuneForShortRuns } from './engine.js';
import { CANNOT_RUN, run } from './run.js';
import { outputFailure, printNotice } from './terminal.js';

// A program such as `head` may close the pipe early, which is not a failure of this command.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  printNotice(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
// A failure to write to standard error cannot be reported, and must not change the exit status.
process.stderr.on('error', () => {});

tuneForShortRuns();
const status = await run(process.argv.slice(2));
process.exitCode ??= status;
