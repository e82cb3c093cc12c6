import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, command, commandJson, NODE } from '../support/command.js';
import {
  commitFiles,
  folder,
  git,
  PROJECT,
  readFiles,
  repository,
  SAMPLE,
  writeFiles,
} from '../support/files.js';
import { lesson, MISSPELT, workout } from '../support/lessons.js';
import { dataIn } from '../support/preview.js';
import { sarifSchema } from '../support/schemas.js';

const WARNED = lesson('A queue[1].');

test('it runs from dist/ with nothing installed', () => {
  const copy = folder();
  cpSync(join(PROJECT, 'dist/cli'), copy, { recursive: true });
  const { status, stdout } = spawnSync(NODE, ['index.js', 'build', '--root', SAMPLE], {
    cwd: copy,
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([
    0,
    'Checked 13 files: no problems.\nCompiled 13 files to the folder compiled.\n',
  ]);
});

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  expect(command(PROJECT, '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(command(PROJECT, 'build', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--since GIT_REF'),
  });
});

test('a problem is shown in a frame, with no colour in a pipe, and the other files are built', () => {
  const root = folder({ 'js/a.md': MISSPELT, 'js/b.md': lesson() });
  expect(command(root, 'build')).toEqual({
    status: 1,
    stderr: '',
    stdout: `js/a.md:15:4: error: Unknown section "Revsion". Did you mean "Revision"? (unknown-section)
  13 | ---
  14 |
  15 | ## Revsion
     |    ^^^^^^^

Checked 2 files: 1 error, 0 warnings.
Compiled 1 file to the folder compiled.
To fix 1 problem, run: compile-json check --fix
`,
  });
  expect(Object.keys(readFiles(join(root, 'compiled')))).toEqual(['_index.json', 'js/b.json']);
});

test('a terminal gets colour and progress, unless NO_COLOR is set', () => {
  const asTerminal = 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true';
  const run = (env) =>
    spawnSync(NODE, ['--import', asTerminal, CLI, 'check'], {
      cwd: folder({ 'a.md': MISSPELT }),
      env,
      encoding: 'utf8',
    });
  const { stdout, stderr } = run({});
  expect(stdout).toContain('\x1b[31merror:');
  expect(stderr).toContain('Checking 1 of 1');
  expect(run({ NO_COLOR: '1' }).stdout).not.toContain('\x1b');
});

test("a lesson's text and name reach neither a terminal nor a runner as commands", () => {
  const root = folder({ '::error::\x1b[2J.md': MISSPELT.replace('Revsion', '##[error]\x1b[2J') });
  for (const reporter of ['text', 'json', 'sarif']) {
    const { stdout } = command(root, 'check', '--reporter', reporter);
    expect(stdout).toContain('unknown-section');
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
    expect(stdout).not.toContain('\x1b');
  }
});

test('the JSON reporter prints one object, with paths from the working folder', () => {
  const { stdout } = command(
    folder({ 'lessons/a.md': MISSPELT }),
    'build',
    '--root',
    'lessons',
    '--reporter',
    'json',
  );
  const place = { line: 15, column: 4, endLine: 15, endColumn: 11 };
  const message = 'Unknown section "Revsion". Did you mean "Revision"?';
  const fix = { safe: true, edits: [{ line: 15, deleteCount: 1, insert: ['## Revision'] }] };
  expect(JSON.parse(stdout)).toEqual({
    files: 1,
    problems: [
      { file: 'lessons/a.md', ...place, severity: 'error', rule: 'unknown-section', message, fix },
    ],
  });
});

test('the SARIF reporter passes the 2.1.0 schema', () => {
  const sarif = JSON.parse(
    command(folder({ 'a b.md': MISSPELT, 'c.md': WARNED }), 'check', '--reporter', 'sarif').stdout,
  );
  expect(sarifSchema()(sarif)).toEqual([]);
  const [{ results, tool }] = sarif.runs;
  const physicalLocation = { artifactLocation: { uri: 'a%20b.md' }, region: { startLine: 15 } };
  expect(results).toMatchObject([
    { level: 'error', locations: [{ physicalLocation }] },
    { level: 'warning' },
  ]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('unknown-section');
});

test.each([
  ['error', 0, 1],
  ['warning', 1, 1],
  ['never', 0, 0],
])('--fail-on %s', (level, ...expected) => {
  const status = (text) => command(folder({ 'a.md': text }), 'check', '--fail-on', level).status;
  expect([WARNED, MISSPELT].map(status)).toEqual(expected);
});

test.each([
  [['js'], ['js/[a].md', 'js/b.md']],
  [
    ['js/[a].md', 'py'],
    ['js/[a].md', 'py/b.md'],
  ],
  [['**/b.md'], ['js/b.md', 'py/b.md']],
  [['!js'], ['py/b.md']],
])('the paths %j choose files', (paths, chosen) => {
  const root = folder({ 'js/[a].md': MISSPELT, 'js/b.md': MISSPELT, 'py/b.md': MISSPELT });
  expect(commandJson(root, 'check', ...paths).problems.map(({ file }) => file)).toEqual(chosen);
});

test.each([
  [[], 'Name a command'],
  [['make'], 'must be check, build, changes, questions, preview, explain or help'],
  [['check', '--sinse', 'a'], 'Did you mean --since?'],
  [['build', '--fix'], '--fix goes with check'],
  [['build', '--format', 'xml'], 'standard, structured, enki-10 or enki-6'],
  [['build', '--out', 'a.md'], 'Cannot write to the output folder'],
  [['check', 'b.md'], 'No file matches b.md'],
  [['check', '--root', 'nowhere'], 'is not a folder'],
  [['check', '--root', 'empty'], 'No lessons were found'],
  [['check', '--config', 'none.yml'], 'does not exist'],
  [['check', '--since', 'main'], 'git repository'],
  [['check', '--since'], '--since needs a value'],
  [['check', '--config', 'a.md/b.yml'], 'b.yml: a file is in the way'],
  [['check', '--diff', '--reporter', 'json'], 'does not go with --reporter'],
  [['preview', '--out', 'a.md'], 'such as preview.html'],
  [['preview', '--out', 'compile-json.yml'], 'such as preview.html'],
  [['preview', '--port', '70000'], 'from 0 to 65535'],
  [['preview', '--port', '1', '--out', 'a.html'], 'does not go with --port'],
  [['preview', '--since', 'main'], 'git repository'],
])('%j cannot run, and says why in one line', (args, cause) => {
  const { status, stdout, stderr } = command(
    folder({ 'a.md': lesson(), 'empty/a.txt': '' }),
    ...args,
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});

test('--since takes commits, edits and new files, and flags a manifest that names a deleted lesson', () => {
  const root = folder();
  git(root, 'init', '--quiet');
  const base = commitFiles(root, {
    'old.md': MISSPELT,
    'edited.md': lesson(),
    'w/README.md': workout('gone'),
    'w/gone.md': lesson(),
  });
  commitFiles(root, { 'committed.md': lesson('Other.'), 'w/gone.md': null });
  writeFiles(root, { 'edited.md': lesson('New.'), 'new é.md': lesson() });
  expect(commandJson(root, 'build', '--since', base).found).toEqual([
    'w/README.md:3 error manifest-reference',
  ]);
  expect(JSON.parse(readFiles(root)['compiled/_index.json'])).toMatchObject({
    complete: false,
    files: [{ source: 'committed.md' }, { source: 'edited.md' }, { source: 'new é.md' }],
    removed: ['w/gone.md'],
  });
  expect(command(root, 'check', '--since', 'nothing').stderr).toContain('cannot find the commit');
});

test('preview --out writes the page of the working folder, under the config above', () => {
  const root = repository({
    'compile-json.yml': 'ignore: [js/draft.md]\n',
    'js/a.md': MISSPELT,
    'js/draft.md': lesson(),
    'py/b.md': lesson(),
  });
  expect(command(join(root, 'js'), 'preview', '--out', '../page.html')).toMatchObject({
    status: 0,
    stdout: 'Wrote the preview of 1 file to ../page.html: 1 error, 0 warnings.\n',
  });
  const { files } = dataIn(readFiles(root)['page.html']);
  expect(files.map(({ path }) => path)).toEqual(['js/a.md']);
});
