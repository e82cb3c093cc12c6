import { existsSync } from 'node:fs';
import stringWidth from 'string-width';
import { excerpt } from '../../src/report/excerpt.js';
import { command, commandAfter, commandJson } from '../support/command.js';
import { folder, PROJECT, readFiles, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, QUESTION, section } from '../support/lessons.js';
import { sarifSchema } from '../support/schemas.js';

const WARNED = lesson('A queue[1].');
const GUESSED = lesson().replace('author', 'autor');

test('--quiet shows errors only, and still counts a warning that fails the run', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': WARNED });
  expect(commandJson(root, 'check', '--quiet').found).toEqual(['a.md:15 error unknown-section']);
  expect(command(root, 'build', '-q').stdout).not.toContain('warning');
  expect(command(root, 'check', 'b.md', '--quiet', '--fail-on', 'warning')).toMatchObject({
    status: 1,
    stdout: 'Checked 1 file: no errors, and 1 warning that --quiet hides.\n',
  });
});

test('the compact reporter prints one line a problem, and nothing else', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': WARNED });
  const { stdout, stderr } = command(root, 'check', '--reporter', 'compact');
  expect(stdout.split('\n')).toEqual([
    'a.md:15:4: error: Unknown section "Revsion". Did you mean "Revision"? (unknown-section)',
    expect.stringMatching(/^b\.md:11:8: warning: .* \(footnote-undefined\)$/),
    '',
  ]);
  expect(stderr).toContain('Checked 2 files: 1 error, 1 warning.');
});

test.each([
  ['wide characters', '队列 先进先出'],
  ['emoji', '👩‍👩‍👧 and 🇫🇷'],
  ['accents and a tab', 'cafe\u0301\tthe\u0301'],
  ['a long line', '队列, a line. '.repeat(30)],
])('a frame fits the terminal, with its carets in place after %s', (_, before) => {
  const root = folder({ 'a.md': lesson(`${before} queue[1] ${'goes on, '.repeat(30)}`) });
  const frame = commandAfter('export COLUMNS=50', root, 'check')
    .stdout.split('\n')
    .filter((line) => /^ +\d* \|/.test(line));
  const [text, carets] = frame.slice(-2);
  expect(Math.max(...frame.map((line) => stringWidth(line)))).toBeLessThanOrEqual(50);
  expect(carets).toMatch(/\| +\^\^\^$/);
  expect(carets.indexOf('^')).toBe(stringWidth(text.slice(0, text.indexOf('[1]'))));
});

test('the text reporter shows 50 problems of a file, its errors among them, and counts the rest', () => {
  const marks = Array.from({ length: 60 }, (_, index) => `A queue[${index + 1}].`).join('\n\n');
  const root = folder({
    'a.md': lesson(marks, section('Practice', 'Which?\n\n- a')),
    'b.md': WARNED,
  });
  const { stdout } = command(root, 'check');
  expect(stdout.match(/^a\.md:\d/gm)).toHaveLength(50);
  expect(stdout).toMatch(/gap-missing.*a\.md has 11 more problems.*b\.md:11/s);
  expect(commandJson(root, 'check').problems).toHaveLength(62);
});

test('the hint repeats the options in use, so that it fixes those files and no others', () => {
  const root = repository({ 'ci.yml': '', 'my lessons/js/old.md': MISSPELT });
  writeFiles(root, { 'my lessons/js/a.md': MISSPELT, 'my lessons/py/b.md': MISSPELT });
  const options = ['--root', 'my lessons', '--config', 'ci.yml', '--since', 'HEAD', 'js'];
  expect(command(root, 'build', ...options, '--out', 'json').stdout).toContain(
    "\nTo fix 1 problem, run: compile-json check --fix --root 'my lessons' --config ci.yml --since HEAD js\n",
  );
});

test('with --quiet, the hint also counts the hidden warnings that its command would fix', () => {
  const withoutGap = lesson('Text.', section('Practice', 'Which?\n\n- this\n- that'));
  const root = folder({ 'a.md': withoutGap, 'b.md': GUESSED });
  const options = ['--fix', '--unsafe-fixes', '--quiet'];
  expect(command(root, 'check', '--quiet').stdout).toContain(
    `To fix 1 problem and 1 hidden warning by a guess, run: compile-json check ${options.join(' ')}`,
  );
  expect(command(root, 'check', '--quiet', 'b.md').stdout).toBe('Checked 1 file: no errors.\n');
  expect(command(root, 'check', ...options).stdout).toContain('Fixed 2 problems in 2 files.');
});

test('the JSON reporter carries the edits and their safety, and lists what was fixed', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': GUESSED });
  const edits = [{ line: 2, deleteCount: 1, insert: ['author: enki'] }];
  expect(JSON.parse(command(root, 'check', '--fix', '--reporter', 'json').stdout)).toMatchObject({
    problems: [{ file: 'b.md', fix: { safe: false, edits } }],
    fixed: [{ file: 'a.md', line: 15, rule: 'unknown-section', safe: true }],
  });
});

/** As a SARIF viewer would: by offsets in the file's own text. */
function applied(text, replacements) {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return replacements.reduceRight((rest, { deletedRegion: region, insertedContent }) => {
    const from = starts[region.startLine - 1] + region.startColumn - 1;
    const to = starts[region.endLine - 1] + region.endColumn - 1;
    return rest.slice(0, from) + insertedContent.text + rest.slice(to);
  }, text);
}

test("SARIF's fixes say if they are safe, and give what --fix gives", () => {
  const files = {
    'a.md': MISSPELT,
    'crlf.md': MISSPELT.replaceAll('\n', '\r\n'),
    'guessed.md': GUESSED,
    'inserted.md': MISSPELT.replace('---\n\n## Revsion', '## Revision'),
    'last-line.md': lesson(undefined, section('Practice', QUESTION)).replace(
      '- newest\n',
      '-newest',
    ),
  };
  const root = folder(files);
  const sarif = JSON.parse(command(root, 'check', '--reporter', 'sarif').stdout);
  expect(sarifSchema()(sarif)).toEqual([]);
  const fixes = sarif.runs[0].results.map(({ fixes: [fix] }) => fix);
  expect(fixes.map(({ properties }) => properties.safe)).toEqual([true, true, false, true, false]);

  command(root, 'check', '--fix', '--unsafe-fixes');
  const fixed = fixes.map(({ artifactChanges: [{ artifactLocation, replacements }] }) => [
    artifactLocation.uri,
    applied(files[artifactLocation.uri], replacements),
  ]);
  expect(Object.fromEntries(fixed)).toEqual(readFiles(root));
});

test('help is the same as --help', () => {
  expect(command(PROJECT, 'help')).toEqual(command(PROJECT, '--help'));
  expect(command(PROJECT, 'help').stdout).toMatch(/preview.*explain.*structured/s);
});

test.each([
  [['check', 'javascript/quues.md'], 'Did you mean javascript/queues.md?'],
  [['check', 'javscript/queues'], 'Did you mean javascript/queues.md?'],
  [['check', 'queues.md'], 'Did you mean javascript/queues.md?'],
  [['check', 'javascirpt/*.md'], 'Did you mean javascript/*.md?'],
  [['check', '--root', 'javscript'], 'Did you mean javascript?'],
  [['chek'], 'Did you mean check?'],
  [['explain', 'unknown-sections'], 'The nearest name is unknown-section,'],
])('%j gets the nearest name', (args, advice) => {
  expect(command(folder({ 'javascript/queues.md': lesson() }), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

const toFullDevice = [['exec >/dev/full', ['check'], 'standard output: the disk is full']];

test.each([
  ['ulimit -f 1', ['build'], 'Cannot write to the output folder'],
  ['ulimit -f 1', ['preview', '--out', 'page.html'], 'page.html'],
  ['ulimit -f 1; exec >report.txt', ['check', '--reporter', 'sarif'], 'standard output'],
  ...(existsSync('/dev/full') ? toFullDevice : []),
])('after %s, %j gives one plain line and exit 2', (setUp, args, cause) => {
  const root = folder({ 'a.md': lesson('In, out, on. '.repeat(400)) });
  const { status, stderr } = commandAfter(setUp, root, ...args);
  expect(status).toBe(2);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ...['café “a” — b', 'cafe\u0301', 'a\u200bb', '→ ─ ✓', '日本語', 'ｆｕｌｌ', '한글', 'Привет'],
  ...['💡', '✅', '❤️', '👍🏽', '👩‍💻', '🇬🇧', '1️⃣'],
])('a frame counts the cells of %s as string-width does', (text) => {
  const { text: shown, indent } = excerpt(`${text} x`, 80, text.length + 1);
  expect(indent).toBe(stringWidth(shown.slice(0, -1)));
});
