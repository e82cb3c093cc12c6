import type { Progress } from '../curriculum/build.js';

const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

const isTerminal = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== 'dumb';

export const usesColor = (stream: NodeJS.WriteStream): boolean =>
  isTerminal(stream) && !process.env.NO_COLOR;

/** Runs `work` with a count of files on standard error, if that is a terminal. */
export function withProgress<T>(work: (progress?: Progress) => T): T {
  if (!isTerminal(process.stderr)) return work();
  let drawn = 0;
  try {
    return work((done, total) => {
      if (Date.now() - drawn < REDRAW_MS) return;
      drawn = Date.now();
      process.stderr.write(`${CLEAR_LINE}Checking ${done + 1} of ${total}`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
