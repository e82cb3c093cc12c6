import { setFlagsFromString } from 'node:v8';

/**
 * These V8 flags make a short run faster. V8 reads each of them anew whenever it needs it, so they
 * are safe to set after startup. That is not true of every flag, so check before you add one.
 */
const FLAGS = [
  // These skip V8's interpreter and its costlier optimisations, which do not pay off in a short run.
  '--always-sparkplug',
  '--max-inlined-bytecode-size=30',
  '--no-turbo-loop-peeling',
  '--no-regexp-peephole-optimization',
  // Nearly all objects are short-lived, so collecting garbage on extra threads saves no time.
  '--no-parallel-scavenge',
  // By default V8 optimises a call for up to four kinds of object. The rules see more kinds of
  // string than that, because V8 has several internal forms for strings.
  '--max-valid-polymorphic-map-count=10',
];

export function tuneForShortRuns(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
  // Node allocates small buffers quickly from a shared pool. The default pool is too small for the
  // JSON of most lessons.
  Buffer.poolSize = 256 * 1024;
}
