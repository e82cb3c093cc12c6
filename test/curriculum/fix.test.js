import { chmodSync, lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from '../../src/curriculum/build.js';
import { planFixes, writeFix } from '../../src/files/fix.js';
import { writeAtomically } from '../../src/files/output/atomic.js';
import { command, commandAfter, commandJson } from '../support/command.js';
import { folder, git, readFiles, repository, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const RIGHT = lesson(
  'A café[1].  ',
  section('Revision', QUESTION),
  section('Footnotes', '[1: A]\nB.'),
);
const WRONG = RIGHT.replace('---\n\n## Revision', '--\n\n## Revsion')
  .replace('- newest', '-newest')
  .replace('[1:', '[1.');

test('--fix fixes the faulty lines alone, in the encoding and line ends of the file', () => {
  const saves = {
    'plain.md': (text) => Buffer.from(text),
    'windows.md': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n').trimEnd()}`),
    'mixed.md': (text) => Buffer.from(text.replace('Queues\n', 'Queues\r\n')),
    'utf-16.md': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const saved = (text) =>
    Object.fromEntries(Object.entries(saves).map(([path, save]) => [path, save(text)]));
  const root = folder(saved(WRONG));
  chmodSync(join(root, 'plain.md'), 0o640);
  expect(command(root, 'check', '--fix', '--unsafe-fixes')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Fixed 16 problems in 4 files.'),
  });
  expect(readFiles(root, null)).toEqual(saved(RIGHT));
  expect(statSync(join(root, 'plain.md')).mode & 0o777).toBe(0o640);
});

test('it replaces a file whole, writes no other, and writes none the second time', () => {
  const root = folder({
    'fixable.md': MISSPELT,
    'valid.md': RIGHT,
    'unsure.md': practice('Which?\n\n- a'),
  });
  const inodes = () => Object.keys(readFiles(root)).map((path) => statSync(join(root, path)).ino);
  const before = inodes();
  expect(command(root, 'check', '--fix').status).toBe(1);
  const after = inodes();
  expect(after.map((inode, index) => inode === before[index])).toEqual([false, true, true]);
  expect(command(root, 'check', '--fix').stdout).not.toContain('Fixed');
  expect(inodes()).toEqual(after);
});

/** Its one mistake, a misspelt key, has only an unsafe fix. */
const GUESSED = lesson().replace('author', 'autor');

test('--fix lists what it changed, and makes a guess only with --unsafe-fixes', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': GUESSED });
  const { stdout } = command(root, 'check', '--fix');
  expect(stdout).toMatch(/^a\.md:15: fixed: Unknown section "Revsion".*\(unknown-section\)$/m);
  expect(stdout).toContain(
    '  Unsafe fix (a guess):\n  2 - autor: enki\n    + author: enki\n\nChecked 2 files',
  );
  expect(stdout).toContain('1 problem by a guess, run: compile-json check --fix --unsafe-fixes\n');
  expect(readFiles(root)['b.md']).toBe(GUESSED);

  expect(command(root, 'check', '--unsafe-fixes').stdout).not.toContain('Fixed');
  expect(readFiles(root)['b.md']).toBe(GUESSED);
  expect(command(root, 'check', '--fix', '--unsafe-fixes').stdout).toMatch(
    /^b\.md:2: fixed by a guess: /,
  );
  expect(readFiles(root)['b.md']).toBe(lesson());
});

test.each([[[]], [['--unsafe-fixes']]])(
  '--diff %j writes nothing, and git applies its diff to give what --fix gives',
  (more) => {
    const files = {
      'js/a b.md': MISSPELT,
      'crlf.md': `\ufeff${MISSPELT.replaceAll('\n', '\r\n')}`,
      'café.md': MISSPELT.trimEnd(),
      'guessed.md': GUESSED,
    };
    const [root, fixed] = [folder(files), folder(files)];
    const { status, stdout, stderr } = command(root, 'check', '--diff', ...more);
    expect([status, readFiles(root)]).toEqual([1, files]);
    expect(stderr).toContain(`in ${3 + more.length} files.`);

    writeFiles(root, { '../fixes.diff': stdout });
    git(root, 'apply', '../fixes.diff');
    command(fixed, 'check', '--fix', ...more);
    expect(readFiles(root)).toEqual(readFiles(fixed));
    expect(command(root, 'check', '--diff', ...more)).toMatchObject({ status: 0, stdout: '' });
  },
);

test('a diff in a pipe holds no escape sequence, and says that it differs from the file', () => {
  const root = folder({ 'a.md': MISSPELT.replace('The ???', '\x1b[2J ???') });
  const { stdout, stderr } = command(root, 'check', '--diff');
  expect(stdout).toContain(' \ufffd[2J ???');
  expect(stderr).toContain('send it to a file');
});

test('--fix and --diff together write nothing', () => {
  const root = folder({ 'a.md': MISSPELT });
  expect(command(root, 'check', '--fix', '--diff').stdout).toContain('+## Revision');
  expect(readFiles(root)).toEqual({ 'a.md': MISSPELT });
});

test('--fix leaves what is not chosen, is ignored, or breaks a rule that is off', () => {
  const footnote = lesson('A queue[1].', section('Footnotes', '[1. A]\nB.'));
  const [{ rule, fix }] = commandJson(folder({ 'a.md': footnote }), 'check').problems;
  expect(fix.safe).toBe(true);
  const files = {
    'compile-json.yml': `ignore: [ignored.md]\noverrides: [{ files: off.md, rules: { ${rule}: off } }]`,
    'ignored.md': MISSPELT,
    'off.md': footnote,
    'other.md': MISSPELT,
  };
  const root = folder(files);
  command(root, 'check', '--fix', '!other.md');
  expect(readFiles(root)).toEqual(files);
});

test('with --since, an untouched file gets only the fixes for what the change caused', () => {
  const root = repository({
    'compile-json.yml': 'rules: { metadata-key: off }\n',
    'a.md': MISSPELT.replace('author', 'autor'),
  });
  writeFiles(root, { 'compile-json.yml': null });
  command(root, 'check', '--since', 'HEAD', '--fix', '--unsafe-fixes');
  expect(readFiles(root)['a.md']).toBe(MISSPELT);
});

test('a link stays a link, and the text that it shares is mended once', () => {
  const root = folder({ 'a.md': { linkTo: 'b.md' }, 'b.md': MISSPELT });
  expect(command(root, 'check', '--fix')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Fixed 1 problem in 1 file.'),
  });
  expect(lstatSync(join(root, 'a.md')).isSymbolicLink()).toBe(true);
});

test('no fix goes through a link that leaves the root', () => {
  const root = folder({ '../outside.md': MISSPELT, 'a.md': { linkTo: '../outside.md' } });
  expect(command(root, 'check', '--fix', '--unsafe-fixes').status).toBe(1);
  expect(readFiles(join(root, '..'))).toEqual({ 'outside.md': MISSPELT });
});

test('a read-only file is named and left, and the others are mended', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': MISSPELT });
  chmodSync(join(root, 'a.md'), 0o444);
  expect(command(root, 'check', '--fix')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot fix a.md: it is read-only.'),
  });
  expect(Object.values(readFiles(root)).map((text) => text === MISSPELT)).toEqual([true, false]);
});

test('a file that is saved while it is being checked keeps what was saved', () => {
  const root = folder({ 'a.md': MISSPELT });
  const { curriculum } = buildHere(root);
  const [fix] = planFixes(curriculum, buildAll(curriculum, ['a.md']), { unsafe: false, only: [] });
  writeFiles(root, { 'a.md': lesson('Newer.') });
  expect(() => writeFix(fix)).toThrow('saved while it was being checked');
  expect(readFiles(root)).toEqual({ 'a.md': lesson('Newer.') });
});

test('a mode that the umask forbids, and a name of the greatest length, are kept', () => {
  const name = `${'a'.repeat(252)}.md`;
  const root = folder({ [name]: MISSPELT });
  chmodSync(join(root, name), 0o666);
  expect(commandAfter('umask 077', root, 'check', '--fix').status).toBe(0);
  expect(statSync(join(root, name)).mode & 0o777).toBe(0o666);
});

test('a fix that does not fit on the disk leaves the file whole, and nothing beside it', () => {
  const files = { 'a.md': MISSPELT.replace('First in', 'In, out, on. '.repeat(400)) };
  const root = folder(files);
  expect(commandAfter('ulimit -f 1', root, 'check', '--fix')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot fix a.md: the file would be larger'),
  });
  expect(readFiles(root)).toEqual(files);
});

test('nothing is written through a link that waits under the temporary name', () => {
  const root = folder({ 'a.md': 'Old.', temporary: { linkTo: 'other' }, other: 'Other.' });
  const write = () => writeAtomically(join(root, 'a.md'), 'New.', join(root, 'temporary'));
  expect(write).toThrow('EEXIST');
  expect(readFiles(root)).toEqual({ 'a.md': 'Old.', other: 'Other.' });
});
