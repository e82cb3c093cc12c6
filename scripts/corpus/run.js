/** Holds the built product against a real curriculum. See docs/development.md for the folder's layout. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readFiles } from '../../test/support/files.js';
import { checkAction, checkBranch } from './action.js';
import { checkBrowser } from './browser.js';
import {
  checkAgreement,
  checkErrors,
  checkFilters,
  checkFix,
  checkReaders,
  checkSchemas,
  checkYamlReaders,
} from './build.js';
import { checkCasesIn } from './cases.js';
import { checkChangeCases } from './change-cases.js';
import { checkChanges } from './changes.js';
import { checkGameCases, checkGames, checkPlantedInGames, checkStructured } from './games.js';
import { checkMistakes, checkPlanted } from './mistakes.js';
import { checkPlantedFixes } from './planted-fixes.js';
import { checkPreviewChanges } from './preview-changes.js';
import { checkRandomTypos } from './random-typos.js';
import { checkReports } from './reports.js';
import { checkSecondReader } from './second-reader.js';
import { checkSuggestions } from './suggestions.js';
import { checkMetadataTypes, checkTree } from './tree.js';
import { checkOwnTrees, checkPublishedCases, checkPublishedTrees } from './trees.js';

const [folder, only] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, 'curriculum'))) {
  console.error('Usage: npm run corpus -- CORPUS_FOLDER [CHECK_NAME]');
  process.exit(2);
}

const readTable = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));
const root = resolve(folder, 'curriculum');
const published = gunzipSync(readFileSync(join(folder, 'published-output.jsonl.gz')))
  .toString()
  .trimEnd()
  .split('\n');
const corpus = {
  root,
  beside: (name) => resolve(folder, '..', name),
  readTable,
  sources: readFiles(root),
  published: new Map(
    published.map((line) => JSON.parse(line)).map(({ file, json }) => [file, json]),
  ),
  publishedFaults: readTable(join(folder, 'published-faults.tsv')),
  faulty: new Set(readTable(join(folder, 'faulty-files.tsv')).map(([file]) => file)),
};

const checks = {
  errors: checkErrors,
  agreement: checkAgreement,
  schemas: checkSchemas,
  tree: checkTree,
  'metadata-types': checkMetadataTypes,
  fix: checkFix,
  filters: checkFilters,
  readers: checkReaders,
  'yaml-readers': checkYamlReaders,
  mistakes: checkMistakes,
  cases: checkCasesIn('cases'),
  'more-cases': checkCasesIn('more-cases'),
  'question-cases': checkCasesIn('question-cases'),
  planted: checkPlanted,
  'planted-fixes': checkPlantedFixes,
  'random-typos': checkRandomTypos,
  structured: checkStructured,
  games: checkGames,
  'game-cases': checkGameCases,
  'planted-in-games': checkPlantedInGames,
  'published-cases': checkPublishedCases,
  'published-trees': checkPublishedTrees,
  'own-trees': checkOwnTrees,
  'second-reader': checkSecondReader,
  changes: checkChanges,
  'change-cases': checkChangeCases,
  'pull-request': checkAction,
  reports: checkReports,
  suggestions: checkSuggestions,
  branch: checkBranch,
  browser: checkBrowser,
  'preview-changes': checkPreviewChanges,
};

let passed = 0;
let failed = 0;
for (const [name, check] of Object.entries(checks)) {
  if (only && !only.split(',').includes(name)) continue;
  try {
    console.log(`ok ${name}: ${await check(corpus)}`);
    passed++;
  } catch (error) {
    console.log(`FAILED ${name}: ${error.stack.slice(0, 20_000)}`);
    failed++;
  }
}
console.log(`corpus: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
