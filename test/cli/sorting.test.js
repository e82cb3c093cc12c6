/** --rule and --statistics. */
import { command, commandJson } from '../support/command.js';
import { folder, readFiles } from '../support/files.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';

const FILES = {
  'a.md': MISSPELT,
  'b.md': lesson('A[1] and b[2].'),
  'c.md': practice().replace('out.\n\n---', 'out.\n---'),
};

test('--statistics counts each rule and its fixes, errors first', () => {
  const root = folder({ 'a.md': MISSPELT, 'b.md': FILES['b.md'] });
  expect(command(root, 'check', '--statistics').stdout.split('\n').slice(0, 3)).toEqual([
    '1  error    unknown-section     1 with a safe fix',
    '2  warning  footnote-undefined',
    'Checked 2 files: 1 error, 2 warnings.',
  ]);
  expect(
    JSON.parse(command(root, 'check', '--statistics', '--reporter', 'json').stdout).statistics[0],
  ).toEqual({
    rule: 'unknown-section',
    severity: 'error',
    count: 1,
    safe: 1,
    unsafe: 0,
  });
});

test('--rule reports, fails for and fixes only those rules, and says what it hides', () => {
  const root = folder(FILES);
  expect(commandJson(root, 'check', '--rule', 'footnote-undefined')).toMatchObject({
    status: 0,
    found: { length: 2 },
  });
  expect(
    command(root, 'check', '--rule', 'footnote-undefined', '--rule', 'unknown-section').stdout,
  ).toMatch(
    /1 error, 2 warnings\.\n--rule hides 1 problem[^]*--fix --rule footnote-undefined --rule unknown-section/,
  );
  command(root, 'check', '--fix', '--rule', 'unknown-section');
  expect(readFiles(root)).toEqual({ ...FILES, 'a.md': MISSPELT.replace('Revsion', 'Revision') });
});

test('--rule turns on what is off by default, and names what the config turns off or nobody knows', () => {
  const root = folder({
    'Bad_Name.md': lesson(),
    'compile-json.yml': 'rules: { footnote-undefined: off }\n',
  });
  expect(commandJson(root, 'check', '--rule', 'slug-characters').found).toHaveLength(1);
  expect(command(root, 'check', '--rule', 'footnote-undefined').stderr).toContain(
    'turns footnote-undefined off',
  );
  expect(command(root, 'check', '--rule', 'unknown-sektion')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('unknown-section'),
  });
});

test('square brackets in a SARIF message make no link', () => {
  const { runs } = JSON.parse(
    command(folder(FILES), 'check', 'b.md', '--reporter', 'sarif').stdout,
  );
  expect(runs[0].results[0].message.text).toContain('\\[1: Name\\]');
});
