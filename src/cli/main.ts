#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { errorCode } from '../curriculum/errors.js';
import { CANNOT_RUN, run } from './run.js';
import { outputFailure, tell } from './terminal.js';



// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  tell(outputFailure(error).message);
  process.exitCode = CANNOT_RUN;
});
// With standard error gone there is nowhere to say so, and the exit status still holds.
process.stderr.on('error', () => {});

// A build is over in a second or two, before V8's costliest optimisations have paid for themselves,
// and on two cores its helper threads hold up the main one.
for (const feature of [
  'turbo-inlining',
  'turbo-inline-array-builtins',
  'turbo-loop-peeling',
  'regexp-peephole-optimization',
  'parallel-scavenge',
])
  setFlagsFromString(`--no-${feature}`);

const status = await run(process.argv.slice(2));
process.exitCode ??= status;
