import { fstatSync, writeFileSync } from 'node:fs';
import type { Progress } from '../curriculum/build.js';
import { RunError, systemCause } from '../curriculum/errors.js';
import type { Screen } from '../report/frames.js';
import { printable } from '../report/printable.js';
import { colorsFor } from '../report/text.js';

const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';
const COLUMNS_OF_A_LOG = 110;

const isTerminal = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== 'dumb';

export const screenOf = (stream: NodeJS.WriteStream): Screen => ({
  paint: colorsFor(isTerminal(stream) && !process.env.NO_COLOR),
  columns: stream.columns || Number.parseInt(process.env.COLUMNS ?? '') || COLUMNS_OF_A_LOG,
});

export const printsToFile = (): boolean => fstatSync(process.stdout.fd).isFile();

export const outputFailure = (error: unknown): RunError =>
  new RunError(`Cannot write to standard output: ${systemCause(error)}.`);

export function print(text: string): void {
  if (!printsToFile()) return void process.stdout.write(text);
  try {
    // `process.stdout.write` would not notice if a full disk accepted only part of the text.
    writeFileSync(process.stdout.fd, text);
  } catch (error) {
    throw outputFailure(error);
  }
}

/** Prints a line about the run itself. It goes to standard error, so that it stays out of the report. */
export function printNotice(message: string): void {
  process.stderr.write(`compile-json: ${printable(message)}\n`);
}

export const asLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** Runs `work`, and shows its progress on standard error if that is a terminal. */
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

const LOG_EVERY_MS = 10_000;

/**
 * Shows how many questions the model has finished. On a terminal, one line is redrawn. A log cannot be
 * redrawn, so a new line is printed there at intervals.
 */
export function askingProgress(): Progress {
  let loggedAt = 0;
  return (done, total) => {
    const text = `Asking the model: ${done} of ${total} questions done.`;
    if (isTerminal(process.stderr)) process.stderr.write(CLEAR_LINE + (done < total ? text : ''));
    else if (Date.now() - loggedAt > LOG_EVERY_MS) {
      loggedAt = Date.now();
      printNotice(text);
    }
  };
}
