import { spawnSync } from 'node:child_process';
import { parseConfig } from '../../src/curriculum/config-syntax.js';
import { compile } from '../../src/index.js';
import { KNOWN } from '../../src/rules/support/known.js';
import { NODE } from '../support/command.js';
import { codeBlocks, PAGES } from '../support/docs.js';
import { PROJECT } from '../support/files.js';
import { inYamlOfPractice } from '../support/places.js';

const PAGE = 'docs/front-matter.md';

test('the page is generated from the names as they are', () => {
  const options = { cwd: PROJECT, encoding: 'utf8' };
  const result = spawnSync(NODE, ['scripts/front-matter-reference.js', '--check'], options);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const names = Object.values(KNOWN).flat();
  expect(names.filter((name) => !PAGES[PAGE].includes(`\`${name}\``))).toEqual([]);
});

test('its front matter and its config are valid', () => {
  const [frontMatter, rubric, starter, config] = codeBlocks(PAGE).map(({ code }) => code);
  expect(compile(inYamlOfPractice(frontMatter)).problems).toEqual([]);
  expect(compile(inYamlOfPractice(starter)).problems).toEqual([]);
  expect(compile(inYamlOfPractice(rubric).replace('- newest', '')).problems).toEqual([]);
  expect(() => parseConfig('config', config)).not.toThrow();
});

test('the keys that may hold anything get no warning for a list, a number or a map', () => {
  const [, list] = /may hold anything:\n(.*)/.exec(PAGES[PAGE]);
  const keys = list.match(/\w+/g);
  expect(keys).toContain('notes');
  const lines = keys.flatMap((key) =>
    ['[a, b]', '5', '{ a: b }'].map((value) => `${key}: ${value}`),
  );
  expect(lines.filter((line) => compile(inYamlOfPractice(line)).problems.length > 0)).toEqual([]);
});

test('the config can add to each list, by the name on the page', () => {
  const lists = [...PAGES[PAGE].matchAll(/^\| [A-Z][\w ]+\| `([a-z-]+)` /gm)].map(
    ([, list]) => list,
  );
  expect(lists).toHaveLength(Object.keys(KNOWN).length - 1);
  const config = `known:\n${lists.map((list) => `  ${list}: [own]\n`).join('')}`;
  expect(() => parseConfig('config', config)).not.toThrow();
});
