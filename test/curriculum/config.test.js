import { load } from 'js-yaml';
import { configFromText } from '../../src/curriculum/config.js';
import { command, commandJson } from '../support/command.js';
import { folder, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';
import { shippedSchema } from '../support/schemas.js';

const WARNED = lesson('A queue[1].');
const withConfig = (config, files) => buildHere({ 'compile-json.yml': config, ...files });

test('a rule is raised, lowered or turned off, for all or by path', () => {
  const config = `
rules:
  footnote-undefined: error
  gap-missing: warning
overrides:
  - files: [drafts, '!drafts/ready.md']
    rules: { footnote-undefined: off }
`;
  const { found, json } = withConfig(config, {
    'a.md': WARNED,
    'b.md': practice('Which?\n\n- a'),
    'drafts/c.md': WARNED,
    'drafts/ready.md': WARNED,
  });
  expect(found).toEqual([
    'a.md:11 error footnote-undefined',
    'b.md:15 warning gap-missing',
    'drafts/ready.md:11 error footnote-undefined',
  ]);
  expect(Object.keys(json)).toEqual(['b.md', 'drafts/c.md']);
});

test('an ignored file is not read, but may be named', () => {
  const files = { 'a.md': MISSPELT, 'README.md': 'name: A\ninsights: [a]\n' };
  expect(withConfig('ignore: [a.md]\n', files).found).toEqual([]);
});

test('known names are added', () => {
  const yaml = "autor: a\ncategory: recipe\nlinks: ['[A](https://example.org){vlog}']";
  const files = { 'a.md': lesson().replace('author: enki', yaml) };
  const config = 'known:\n  metadata-keys: [autor]\n  categories: [recipe]\n  link-natures: [vlog]';
  expect(buildHere(files).found).toHaveLength(3);
  expect(withConfig(config, files).found).toEqual([]);
});

test.each([
  ['rules:\n  gap-mising: off', '2:3', 'Did you mean "gap-missing"?'],
  ['rules:\n  gap-missing: never', '2:16', 'error, warning or off'],
  ['rules:\n  unknown-section: warning', '2:20', 'cannot be lowered'],
  ['\nignores: [a]', '2:1', 'Did you mean "ignore"?'],
  ['ignore:\n  - ../a', '2:5', 'must stay under the root'],
  ['overrides:\n  - files: [a]', '2:5', 'needs both'],
  ["ignore:\n  - 'a\nrules: {}", '2:5', 'does not close'],
])('the mistake in %j is reported on its line', (config, place, message) => {
  const { status, stderr } = command(
    folder({ 'compile-json.yml': config, 'a.md': lesson() }),
    'check',
  );
  expect(status).toBe(2);
  expect(stderr).toContain(`compile-json.yml:${place}: error: `);
  expect(stderr).toContain(message);
});

test('--config names another file', () => {
  const root = folder({ 'a.md': WARNED, '../strict.yml': 'rules: { footnote-undefined: error }' });
  expect(commandJson(root, 'check').status).toBe(0);
  expect(commandJson(root, 'check', '--config', '../strict.yml').status).toBe(1);
});

test.each([
  ['rules: { gap-missing: warning }', true],
  ['rules:\nignore:\nknown:\noverrides:', true],
  ['ignore: docs\nknown: { types: quiz, languages: [hcl] }', true],
  ["overrides: [{ files: ['**/drafts', '!a'], rules: { lesson-unlisted: off } }]", true],
  ['rules: { gap-mising: off }', false],
  ['rules: { gap-missing: never }', false],
  ['rules: { unknown-section: off }', false],
  ['ignores: [a]', false],
  ['ignore: [a/../../b]', false],
  ['ignore: [7]', false],
  ['known: { colours: [red] }', false],
  ['overrides: [{ files: [a] }]', false],
])('the schema and the reader agree on %j', (text, isSound) => {
  expect(configFromText('config', text) !== undefined).toBe(isSound);
  expect(shippedSchema('config')(load(text)).length === 0).toBe(isSound);
});

test('a rule of house style is off until the config gives it a level, for all or by path', () => {
  const bare = lesson('```\nqueue.shift();\n```');
  const root = repository({ 'js/a.md': bare, 'py/b.md': bare });
  const found = (config, ...args) => {
    writeFiles(root, { 'compile-json.yml': config });
    return commandJson(root, 'check', ...args).found;
  };
  expect(found(null)).toEqual([]);
  expect(found('rules: { code-language-missing: error }', '--since', 'HEAD')).toEqual([
    'js/a.md:11 error code-language-missing',
    'py/b.md:11 error code-language-missing',
  ]);
  expect(found('overrides: [{ files: py, rules: { code-language-missing: warning } }]')).toEqual([
    'py/b.md:11 warning code-language-missing',
  ]);
  expect(command(root, 'explain').stdout).toMatch(/^code-language-missing +off/m);
});
