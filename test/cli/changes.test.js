import { join } from 'node:path';
import { compareCurricula } from '../../src/index.js';
import { command, commandJson } from '../support/command.js';
import { TEA, titled } from '../support/curriculum.js';
import { commitFiles, git, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';
import { shippedSchema } from '../support/schemas.js';

const POUR = 'tea/start/pots/pour.md';
const IDEA = 'tea/start/draft/idea.md';
const BEFORE = { ...TEA, [POUR]: titled('Pour', practice()) };
const CHANGE = {
  [POUR]: BEFORE[POUR].replace('- oldest\n- newest', '- newest\n- oldest'),
  'tea/start/cups/hold.md': titled('Hold', lesson('By the handle.')),
  'tea/start/draft/[new].md': titled('Milk', lesson('Later.')),
  [IDEA]: null,
};
const EXPECTED = compareCurricula(BEFORE, { ...BEFORE, ...CHANGE, [IDEA]: undefined });

let root;
const changes = (...args) => command(root, 'changes', '--since', 'base', ...args);
const asJson = (...args) => JSON.parse(changes('--reporter', 'json', ...args).stdout);

beforeEach(() => {
  root = repository(BEFORE);
  git(root, 'branch', 'base');
  writeFiles(root, CHANGE);
});

test('the working folder, two refs and the library give the same, which passes the schema', () => {
  expect(asJson()).toEqual(EXPECTED);
  expect(shippedSchema('changes')(EXPECTED)).toEqual([]);
  const until = commitFiles(root, {});

  git(root, 'switch', '--quiet', 'base');
  commitFiles(root, { 'tea/start/pots/warm.md': MISSPELT });
  expect(asJson('--until', until)).toEqual(EXPECTED);
});

test('paths narrow it, also to what is gone, and so does the working folder', () => {
  expect(asJson(IDEA).changes).toEqual([{ file: IDEA, kind: 'removed' }]);
  root = join(root, 'tea/start/cups');
  expect(asJson().changes).toEqual([{ file: 'hold.md', kind: 'text', section: 'content' }]);
});

test('the text has each answer key in its question, on its line', () => {
  const { status, stdout } = changes();
  expect(status).toBe(0);
  expect(stdout).toContain(
    `Flipped answer keys\n  Tea › Start › Pots\n    Pour: Practice answer key flipped (${POUR}:19)\n      | The [-oldest-] {+newest+} item`,
  );
  expect(changes('--reporter', 'markdown').stdout).toContain('<del>oldest</del>');
});

test("a new lesson's answer key is in the text and the JSON, and a new error comes first", () => {
  writeFiles(root, {
    'new.md': titled('New', practice('Boil ???.\n\n- water\n- milk')),
    'z.md': MISSPELT,
  });
  const { stdout } = changes();
  expect(stdout.split('\n').slice(2, 4)).toEqual([
    'Errors',
    expect.stringMatching(/z\.md:15: Unknown section/),
  ]);
  expect(stdout).toContain('| Boil {+water+}.');
  expect(asJson().newQuestions).toEqual([
    {
      file: 'new.md',
      section: 'practice',
      prompt: 'Boil ???.\n',
      correct: ['water'],
      wrong: ['milk'],
    },
  ]);
});

test('the changelog leaves out drafts, and an entry of one line takes the title', () => {
  const entry = (...args) =>
    changes(
      '--reporter',
      'changelog',
      '--url',
      'https://example.org/1',
      '--title',
      'Pour the newest',
      ...args,
    )
      .stdout.trim()
      .split(/\n+/);
  expect(entry()).toEqual([
    '### Changed',
    '- [Tea - Hold - Update Content](https://example.org/1)',
    '### Fixed',
    '- [Tea - Pour - Fix the Practice answer key](https://example.org/1)',
  ]);
  expect(entry(POUR)).toEqual([
    '### Fixed',
    '- [Tea - Pour - Pour the newest](https://example.org/1)',
  ]);
});

test.each([
  [['changes'], 'Add --since'],
  [['changes', '--since', 'nope'], 'cannot find the commit "nope"'],
  [['changes', '--since', 'base', '--until', 'nope'], '--until: git cannot find the commit'],
  [['changes', '--since', 'base', 'tee'], 'No file of either version matches tee'],
  [['changes', '--since', 'base', '--reporter', 'sarif'], 'text, markdown, json or changelog'],
  [['check', '--only-new'], 'Add --since'],
])('%j cannot run', (args, words) => {
  expect(command(root, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test.each([[['--since', 'HEAD']], [['--staged']]])(
  'check %j --only-new fails only for a new problem',
  (args) => {
    commitFiles(root, { 'a.md': MISSPELT });
    const check = (files) => (
      writeFiles(root, files),
      git(root, 'add', '--all'),
      ['check', ...args, '--only-new']
    );
    const edited = check({ 'a.md': MISSPELT.replace('First in,', 'More.\n\nFirst in,') });
    expect(commandJson(root, ...edited)).toMatchObject({
      status: 0,
      problems: [{ line: 17, old: true }],
    });
    expect(command(root, ...edited).stdout).toContain('a.md still gets no JSON');
    expect(command(root, ...check({ 'b.md': titled('B', MISSPELT) })).status).toBe(1);
  },
);
