import { setFlagsFromString } from 'node:v8';

/** With fewer files, V8 hardly optimizes at all. */
const MANY_FILES = 500;

/**
 * A build is over in about a second, before V8's inlining has paid for the processor time that it
 * takes from the build itself. Only the command and the action come here, never the library.
 */
export function tuneForShortRun(files: number): void {
  if (files >= MANY_FILES) setFlagsFromString('--no-turbo-inlining');
}
