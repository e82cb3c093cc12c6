import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { command } from '../support/command.js';
import { folder, readFiles } from '../support/files.js';
import { lesson, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';

const RIGHT = lesson(
  'A café[1].  ',
  section('Revision', QUESTION),
  section('Footnotes', '[1: A]\nB.'),
);
const WRONG = RIGHT.replace('---\n\n## Revision', '--\n\n## Revsion')
  .replace('- newest', '-newest')
  .replace('[1:', '[1.');

test('--fix mends the faulty lines alone, in the encoding and line ends of the file', () => {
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
  expect(command(root, 'check', '--fix')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Fixed 16 problems in 4 files.'),
  });
  expect(readFiles(root, null)).toEqual(saved(RIGHT));
  expect(statSync(join(root, 'plain.md')).mode & 0o777).toBe(0o640);
});

test('it replaces a file whole, writes no other, and writes none the second time', () => {
  const root = folder({
    'fixable.md': MISSPELT,
    'sound.md': RIGHT,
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
