/** Holds the library and the command against small changes, each with a `before/` and an `after/` folder. */
import assert from 'node:assert/strict';
import { compareCurricula } from '../../dist/lib/index.js';
import { command } from '../../test/support/command.js';
import { readFiles, repository, writeFiles } from '../../test/support/files.js';

const listIn = (cell = '') => cell.split(' ').filter(Boolean);

function byCommand(before, after) {
  const root = repository(before);
  writeFiles(root, Object.fromEntries(Object.keys(before).map((path) => [path, null])));
  writeFiles(root, after);
  const { status, stdout, stderr } = command(
    root,
    'changes',
    '--since',
    'HEAD',
    '--reporter',
    'json',
  );
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** Which columns of a row do not hold. A kind is wanted, or with a leading `-` forbidden. */
function faultsOf([, kinds, lost, gained], result) {
  const found = new Set([
    ...result.changes.flatMap(({ kind, flipped }) => (flipped ? [kind, 'flipped'] : kind)),
    result.changes.length > 0 ? 'something' : 'nothing',
  ]);
  const holds = (kind) => found.has(kind.replace(/^[-+]/, '')) !== kind.startsWith('-');
  const differs = (name, cell) =>
    result[name]?.toSorted().join(' ') !== listIn(cell).sort().join(' ') &&
    `${name} is ${JSON.stringify(result[name])}`;
  return [
    !listIn(kinds).every(holds) && `the kinds are "${[...found].join(' ')}", against "${kinds}"`,
    differs('lost', lost),
    differs('gained', gained),
  ].filter(Boolean);
}

export function checkChangeCases({ beside, readTable }) {
  const rows = readTable(beside('change-cases/expected.tsv'));
  const faults = rows.flatMap((row) => {
    const [before, after] = ['before', 'after'].map((version) =>
      readFiles(beside(`change-cases/${row[0]}/${version}`)),
    );
    return Object.entries({ library: compareCurricula, command: byCommand }).flatMap(
      ([name, compare]) =>
        faultsOf(row, compare(before, after)).map((fault) => `${row[0]}, by the ${name}: ${fault}`),
    );
  });
  assert.ok(rows.length > 0 && faults.length === 0, `Rows do not hold:\n${faults.join('\n')}`);
  return `all ${rows.length} rows hold for kinds, lost and gained, in the library and the command`;
}
