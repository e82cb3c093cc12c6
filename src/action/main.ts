import { run } from './run.js';

// `core.setFailed` is not used, because it adds an error annotation, and GitHub shows only ten of those for a step.
void run().then((passed) => {
  process.exitCode = passed ? 0 : 1;
});
