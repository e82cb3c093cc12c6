/** The set-ups that docs/command.md gives, run as they stand there. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { getFileInfo } from 'prettier';
import { CLI, command, commandJson } from '../support/command.js';
import { codeBlocks, PAGES } from '../support/docs.js';
import { commitFiles, folder, git, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT } from '../support/lessons.js';

const blockWith = (text, page = 'docs/command.md') =>
  codeBlocks(page).find(({ code }) => code.includes(text)).code;

test('the pre-commit hook stops a new mistake and no older one, in a linked work tree too', () => {
  const root = repository({
    'old.md': MISSPELT,
    'node_modules/.bin/compile-json': { linkTo: CLI },
  });
  writeFiles(root, { '.git/hooks/pre-commit': blockWith('#!/bin/sh') });
  chmodSync(join(root, '.git/hooks/pre-commit'), 0o755);
  git(root, 'worktree', 'add', '../linked');
  for (const tree of [root, join(root, '../linked')]) {
    expect(() => commitFiles(tree, { 'js/a.md': MISSPELT })).toThrow('js/a.md:15:4: error');
    commitFiles(tree, { 'js/a.md': lesson() });
    expect(git(tree, 'status', '--short')).toBe('');
  }
});

test('the VS Code task reads each part of a problem', () => {
  const [task] = JSON.parse(blockWith('problemMatcher')).tasks;
  const { regexp, code, ...groups } = task.problemMatcher.pattern;
  const root = folder({ 'js/a (1).md': MISSPELT });
  const { stdout } = command(root, ...task.command.split(' ').slice(3));
  const match = new RegExp(regexp).exec(stdout.trimEnd());
  const [problem] = commandJson(root, 'check').problems;
  for (const [key, group] of Object.entries({ ...groups, rule: code }))
    expect(match[group]).toBe(String(problem[key]));
});

test('the .prettierignore line covers a manifest at any depth', async () => {
  const root = folder({ '.prettierignore': blockWith('README.md') });
  const ignorePath = join(root, '.prettierignore');
  expect((await getFileInfo(join(root, 'a/b/README.md'), { ignorePath })).ignored).toBe(true);
});

test('the JSON reporter prints the problem that the page shows', () => {
  expect(commandJson(folder({ 'js/queues.md': MISSPELT }), 'check').problems).toEqual(
    JSON.parse(blockWith('"problems"')).problems,
  );
});

test('every root note that the page names is skipped', () => {
  const [list] = /^- In any letter case:.*?(?=^- Any other)/ms.exec(PAGES['docs/command.md']);
  const names = list.match(/(?<=`)[\w.-]+(?=`)/g);
  const notes = names.map((name) => [`${name}.md`, '---\ntitle: A note\n---\n']);
  expect(names.length).toBeGreaterThan(30);
  expect(
    commandJson(folder({ 'a.md': lesson(), ...Object.fromEntries(notes) }), 'check'),
  ).toMatchObject({ files: 1, found: [] });
});

test("the config page's comment turns a rule off, also one that the config raises", () => {
  const yaml = blockWith('# compile-json: off', 'docs/config.md');
  const root = folder({
    'compile-json.yml': 'rules: { footnote-undefined: error }\n',
    'a.md': lesson('A queue[1].').replace('author: enki\n', yaml),
  });
  expect(commandJson(root, 'check').found).toEqual([]);
});
