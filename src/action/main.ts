import { run } from './run.js';

// Not `core.setFailed`: its annotation would take one of the ten places that errors have.
void run().then((passed) => {
  process.exitCode = passed ? 0 : 1;
});
