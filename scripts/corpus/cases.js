import assert from 'node:assert/strict';
import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';
import { build, jsonPath } from './build.js';

const correctAnswers = ({ practice, revision, quiz }) =>
  [practice, revision, quiz]
    .flatMap((question) => question?.answers ?? [])
    .filter(({ correct }) => correct)
    .map(({ text }) => text)
    .join(' | ');

/** Each row gives the only problem of its file, which kind of fix mends it, and the answer key. */
export function checkCases({ beside, readTable }) {
  const rows = readTable(beside('cases/expected.tsv'));
  const sources = readFiles(beside('cases'));
  const run = (...args) => {
    const copy = folder(sources);
    const { problems } = commandJson(copy, 'check', ...args);
    const texts = readFiles(copy);
    return (path) => ({
      problems: problems
        .filter(({ file }) => file === path)
        .map(({ line, severity }) => `${line} ${severity}`),
      isEdited: texts[path] !== sources[path],
    });
  };
  const [checked, fixed, guessed] = [run(), run('--fix'), run('--fix', '--unsafe-fixes')];
  const output = build(folder(sources), 'standard');

  const faults = [];
  for (const [file, line, severity, fix, correct] of rows) {
    const asWritten = {
      problems: severity === 'none' ? [] : [`${line} ${severity}`],
      isEdited: false,
    };
    const mended = { problems: [], isEdited: true };
    const expectations = [
      ['check', checked(file), asWritten],
      ['--fix', fixed(file), fix === 'safe' ? mended : asWritten],
      (fix || severity === 'none') && ['--unsafe-fixes', guessed(file), fix ? mended : asWritten],
      correct && ['key', correctAnswers(JSON.parse(output[jsonPath(file)] ?? '{}')), correct],
    ];
    for (const [step, found, expected] of expectations.filter(Boolean)) {
      const [a, b] = [found, expected].map((value) => JSON.stringify(value));
      if (a !== b) faults.push(`${file}, ${step}: ${a}, not ${b}`);
    }
  }
  assert.ok(faults.length === 0, `Rows do not hold:\n${faults.join('\n')}`);
  return `all ${rows.length} rows hold for line, severity, the kind of fix and the answer key`;
}
