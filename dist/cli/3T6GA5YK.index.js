import {
  colorsFor,
  printable
} from "./B7IBA7GW.index.js";
import {
  RunError,
  systemCause
} from "./YMRJC2RY.index.js";

// build/tsc/cli/terminal.js
import { fstatSync, writeFileSync } from "node:fs";
var REDRAW_MS = 80;
var CLEAR_LINE = "\r\x1B[K";
var COLUMNS_OF_A_LOG = 110;
var isTerminal = (stream) => stream.isTTY === true && process.env.TERM !== "dumb";
var screenOf = (stream) => ({
  paint: colorsFor(isTerminal(stream) && !process.env.NO_COLOR),
  columns: stream.columns || Number.parseInt(process.env.COLUMNS ?? "") || COLUMNS_OF_A_LOG
});
var printsToFile = () => fstatSync(process.stdout.fd).isFile();
var outputFailure = (error) => new RunError(`Cannot write to standard output: ${systemCause(error)}.`);
function print(text) {
  if (!printsToFile())
    return void process.stdout.write(text);
  try {
    writeFileSync(process.stdout.fd, text);
  } catch (error) {
    throw outputFailure(error);
  }
}
function printNotice(message) {
  process.stderr.write(`compile-json: ${printable(message)}
`);
}
var asLines = (lines) => lines.map((line) => `${line}
`).join("");
function withProgress(work) {
  if (!isTerminal(process.stderr))
    return work();
  let drawn = 0;
  try {
    return work((done, total) => {
      if (Date.now() - drawn < REDRAW_MS)
        return;
      drawn = Date.now();
      process.stderr.write(`${CLEAR_LINE}Checking ${done + 1} of ${total}`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
var LOG_EVERY_MS = 1e4;
function askingProgress() {
  let loggedAt = 0;
  return (done, total) => {
    const text = `Asking the model: ${done} of ${total} questions done.`;
    if (isTerminal(process.stderr))
      process.stderr.write(CLEAR_LINE + (done < total ? text : ""));
    else if (Date.now() - loggedAt > LOG_EVERY_MS) {
      loggedAt = Date.now();
      printNotice(text);
    }
  };
}

export {
  screenOf,
  printsToFile,
  outputFailure,
  print,
  printNotice,
  asLines,
  withProgress,
  askingProgress
};
