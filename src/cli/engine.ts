import { setFlagsFromString } from 'node:v8';

/** Each only steers a choice that V8 makes again and again, so it can change while V8 runs. Not every flag can. */
const FLAGS = [
  // A build is over before these optimisations have paid for themselves.
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-regexp-peephole-optimization',
  // Nearly all that a batch makes dies young, so it needs room early, and no second thread to collect it.
  '--semi-space-growth-factor=16',
  '--no-parallel-scavenge',
  // V8 stores strings in more than four ways, and the rules meet them all.
  '--max-valid-polymorphic-map-count=10',
];

export function tuneForShortRuns(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
