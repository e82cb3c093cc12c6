import assert from 'node:assert/strict';
import { compile } from '../../dist/lib/index.js';
import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';
import { PLANTERS } from './planters.js';
import { plantAll } from './planting.js';

const TRIES_OF_EACH = 60;
const LEAST_FOUND = 0.98;

export function checkMistakes({ beside, readTable }) {
  const rows = readTable(beside('mistakes/expected.tsv'));
  const copy = folder(readFiles(beside('mistakes')));
  const problemsOf = (...args) => {
    const { problems } = commandJson(copy, 'check', ...args);
    return (path) =>
      problems
        .filter(({ file }) => file === path)
        .map(({ line, severity }) => `${line} ${severity}`);
  };
  const [before, after] = [problemsOf(), problemsOf('--fix')];
  for (const [file, line, severity, isFixable] of rows) {
    const expected = severity === 'none' ? [] : [`${line} ${severity}`];
    assert.deepEqual({ file, found: before(file) }, { file, found: expected });
    assert.deepEqual({ file, left: after(file) }, { file, left: isFixable ? [] : expected });
  }
  return `all ${rows.length} rows hold for line and severity with no second problem, and --fix fixes exactly the marked ones`;
}

export function checkPlanted(corpus) {
  const tally = { planted: 0, found: 0, alone: 0 };
  const misses = [];
  for (const { kind, rule, file, line, text } of plantAll(corpus, TRIES_OF_EACH)) {
    const { problems } = compile(text);
    const hit = problems.find((problem) => problem.line === line && problem.rule === rule);
    const others = problems.filter((problem) => problem !== hit && problem.severity === 'error');
    tally.planted++;
    if (hit) tally.found++;
    if (hit && others.length === 0) tally.alone++;
    else
      misses.push(
        `${hit ? 'more errors' : 'missed'}: ${kind} at ${file}:${line}; ${problems.map((each) => `${each.line} ${each.rule}`).join(', ')}`,
      );
  }

  const { planted, found, alone } = tally;
  const summary = `${found} of ${planted} mistakes of ${Object.keys(PLANTERS).length} kinds are reported on their line by their rule, ${alone} with no other error`;
  const report = [summary, ...misses].join('\n    ');
  assert.ok(found / planted >= LEAST_FOUND, report);
  return report;
}
