import { setFlagsFromString } from 'node:v8';

/** Each only steers a choice that V8 makes again and again, so it can change while V8 runs. Not every flag can. */
const FLAGS = [
  // A build is too short to start in the interpreter, or to earn back the costlier optimisations.
  '--always-sparkplug',
  '--max-inlined-bytecode-size=30',
  '--no-turbo-loop-peeling',
  '--no-regexp-peephole-optimization',
  // Nearly all that a batch makes dies young, so it needs no second thread to collect it.
  '--no-parallel-scavenge',
  // V8 stores strings in more than four ways, and the rules meet them all.
  '--max-valid-polymorphic-map-count=10',
];

export function tuneForShortRuns(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
  // Node cuts small buffers out of a shared one. By default, most lessons' JSON is too large for that.
  Buffer.poolSize = 256 * 1024;
}
