import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../../src/rules/all.js';
import { command } from '../support/command.js';
import { PROJECT } from '../support/files.js';

const NAMES = RULES.map(({ name }) => name).sort();
const ruleNamed = (wanted) => RULES.find(({ name }) => name === wanted);

/** Reads the list back as one row for each rule. */
function rowsOf(list) {
  return list.split('\n\n').flatMap((block) => {
    const [title, ...lines] = block.trimEnd().split('\n');
    return lines.map((line) => {
      const [, name, level, words] = /^(\S+) +(\S+) +(.*)$/.exec(line);
      return { title, name, level, words };
    });
  });
}

let list;
let rows;
beforeAll(() => {
  list = command(PROJECT, 'explain').stdout;
  rows = rowsOf(list);
});

test("explain gives a rule's reason and examples", () => {
  const { status, stdout } = command(PROJECT, 'explain', 'unknown-section');
  expect(status).toBe(0);
  expect(stdout.replaceAll('\n', ' ')).toContain(ruleNamed('unknown-section').reason);
  expect(stdout).toMatch(/Wrong:\n\n {4}.*Right:\n\n {4}.*rules\.md#unknown-section\n$/s);
  expect(command(PROJECT, 'explain', ...NAMES).stdout.match(/^Right:/gm)).toHaveLength(
    NAMES.length,
  );
});

test('the list has each rule once, with a few words of its own that fit on its line', () => {
  expect(rows.map(({ name }) => name).sort()).toEqual(NAMES);
  expect(rows.filter(({ name, words }) => words !== ruleNamed(name).summary)).toEqual([]);
  expect(new Set(rows.map(({ words }) => words)).size).toBe(rows.length);
  expect(list.split('\n').filter((line) => line.length > 80 || line.startsWith(' '))).toEqual([]);
});

test.each([
  ['file-size', 'Files and limits:', 'error'],
  ['yaml-syntax', 'Front matter and YAML:', 'error'],
  ['link-url', 'Front matter and YAML:', 'warning'],
  ['unknown-section', 'Headline and sections:', 'error'],
  ['gap-in-html', 'Questions:', 'error'],
  ['typed-gap', 'Questions:', 'warning'],
  ['game-type-misspelt', 'Games:', 'error'],
  ['footnote-unused', 'Footnotes:', 'warning'],
  ['link-address', 'Prose and code:', 'warning'],
  ['lesson-unlisted', 'Manifests and links between files:', 'warning'],
  ['code-line-length', "Enki's house style:", 'off'],
  ['key-disputed', 'A second reader:', 'warning'],
])('%s is listed under "%s" as %s', (name, title, level) => {
  expect(rows.find((row) => row.name === name)).toMatchObject({ title, level });
});

test('no rule lands among those on sections only because no other group claims it', () => {
  const files = readdirSync(join(PROJECT, 'src/rules/structure'));
  const strays = rows.filter(
    ({ title, name }) => title === 'Headline and sections:' && !files.includes(`${name}.ts`),
  );
  expect(strays).toEqual([]);
});
