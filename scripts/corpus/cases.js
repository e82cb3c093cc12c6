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

/** Which parts of a row do not hold, given what each of three runs made of its file. */
function faultsOf([, line, severity, fix], checked, fixed, guessed) {
  const isMended = ({ problems, isEdited }) => isEdited && problems.length === 0;
  const found = checked.problems.join();
  const isReported =
    { none: found === '', 'no error': !found.includes('error'), any: found !== '' }[severity] ??
    found === `${line} ${severity}`;
  const isFixed = {
    safe: isMended(fixed) && isMended(guessed),
    unsafe: !fixed.isEdited && isMended(guessed),
    either: isMended(guessed) && (isMended(fixed) || !fixed.isEdited),
    '': severity === 'any' || (!fixed.isEdited && !(severity === 'none' && guessed.isEdited)),
  }[fix];
  return [
    !isReported && `check gives "${found}"`,
    !isFixed && `fixes give ${JSON.stringify({ fixed, guessed })}`,
  ].filter(Boolean);
}

/** Each row gives the only problem of its file, which kind of fix fixes it, and the answer key. */
export const checkCasesIn =
  (name) =>
  ({ beside, readTable }) => {
    const rows = readTable(beside(`${name}/expected.tsv`));
    const sources = readFiles(beside(name));
    const runs = [[], ['--fix'], ['--fix', '--unsafe-fixes']].map((args) => {
      const copy = folder(sources);
      const { problems } = commandJson(copy, 'check', ...args);
      const texts = readFiles(copy);
      return (path) => ({
        problems: problems
          .filter(({ file }) => file === path)
          .map(({ line, severity }) => `${line} ${severity}`),
        isEdited: texts[path] !== sources[path],
      });
    });
    const output = build(folder(sources), 'standard');

    const faults = rows.flatMap((row) => {
      const [file, , , , correct] = row;
      const key = correctAnswers(JSON.parse(output[jsonPath(file)] ?? '{}'));
      const found = faultsOf(row, ...runs.map((run) => run(file)));
      if (correct && key !== correct) found.push(`the key is "${key}"`);
      return found.map((fault) => `${file}: ${fault}`);
    });
    assert.ok(rows.length > 0 && faults.length === 0, `Rows do not hold:\n${faults.join('\n')}`);
    return `all ${rows.length} rows hold for line, severity, the kind of fix and the answer key`;
  };
