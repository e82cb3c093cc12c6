import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { github, history, run } from '../github/each-test.js';
import { places } from '../github/runner.js';
import { git } from '../support/files.js';
import { lesson, many, MISSPELT, practice, section } from '../support/lessons.js';
import { sarifSchema } from '../support/schemas.js';

const render = (summary) => new MarkdownIt({ html: true, linkify: true }).render(summary);

function propose(change, { base = { 'notes.txt': '' }, inputs, ...options } = {}) {
  history.push(base);
  return run(history.pullRequest(change, options), { artifact: '', ...inputs });
}

test('an annotation has its place, what to type, the fix command and its rule; the source stays', async () => {
  const { errors, summary, workspace } = await propose({ 'a b.md': MISSPELT });
  expect(errors).toEqual([
    {
      name: 'error',
      title: 'unknown-section',
      file: 'a b.md',
      line: '15',
      endLine: '15',
      col: '4',
      endColumn: '11',
      message: `Unknown section "Revsion". Did you mean "Revision"?
To fix it, run: npx --no compile-json check --fix 'a b.md'
https://github.com/enki/compile-json/blob/v1/docs/rules.md#unknown-section`,
    },
  ]);
  expect(summary).toContain(`/blob/${history.tip('change-7')}/a%20b.md?plain=1#L15)`);
  expect(git(workspace, 'status', '--porcelain')).toBe('');
});

test("it is on the author's line when the base has since changed the file", async () => {
  const { errors, summary, workspace } = await propose(
    { 'a.md': MISSPELT },
    {
      base: { 'a.md': MISSPELT.replace('Revsion', 'Revision') },
      meanwhile: {
        'a.md': MISSPELT.replace('Revsion', 'Revision').replace(
          'enki',
          'enki\ntags:\n  - a\n  - b',
        ),
      },
      inputs: { 'sarif-file': 'reports/lessons.sarif' },
    },
  );
  expect(places(errors)).toEqual(['a.md:15 unknown-section']);
  expect(summary).toContain('#L15)');

  const sarif = JSON.parse(readFileSync(join(workspace, 'reports/lessons.sarif'), 'utf8'));
  expect(sarifSchema()(sarif)).toEqual([]);
  expect(sarif.runs[0].results[0].locations[0].physicalLocation.region.startLine).toBe(18);
});

test('a warning on an untouched line is in the summary only, and an error is always on the diff', async () => {
  const text = (second) => lesson(`Old[1].\n\n${second}`, section('Homework', 'Text.'));
  const result = await propose({ 'a.md': text('New[2].') }, { base: { 'a.md': text('Plain.') } });
  expect(places(result.warnings)).toEqual([]);
  expect(places(result.errors)).toEqual(['a.md:17 unknown-section']);

  const valid = (second) => lesson(`Old[1].\n\n${second}`);
  history.push({ 'b.md': valid('Plain.') });
  const next = await run(history.pullRequest({ 'b.md': valid('New[2].') }, { number: 8 }), {
    artifact: '',
  });
  expect(places(next.warnings)).toEqual(['b.md:13 footnote-undefined']);
  expect(next).toMatchObject({
    status: 0,
    outputs: { warnings: '2' },
    summary: expect.stringContaining('b.md:11'),
  });
});

describe('past the ten places', () => {
  const FAULTY = many(75, (n) => [`${n}.md`, MISSPELT]);

  test('without checks: write, errors fill them and the summary has all', async () => {
    const { errors, summary, status } = await propose(FAULTY);
    expect(errors.map(({ title }) => title)).toEqual(Array(10).fill('unknown-section'));
    expect(summary.match(/#L15\)/g)).toHaveLength(75);
    expect(summary).toContain('checks: write');
    expect(status).toBe(1);
  });

  test('a fork is not advised to ask for it', async () => {
    const { summary } = await propose(FAULTY, { fork: true });
    expect(summary).toContain("a fork's token is read-only");
    expect(summary).not.toContain('checks: write');
  });

  test.each(['out-dir', 'sarif-file'])('a failure to write the %s is among them', async (name) => {
    const { errors } = await propose(FAULTY, { inputs: { [name]: 'notes.txt/out' } });
    expect(errors).toHaveLength(10);
    expect(errors[0].message).toContain('Cannot write');
  });

  test('with it, a check run has the rest once, even when answers are lost', async () => {
    github.permissions.checks = 'write';
    github.fault(/^POST .*check-runs/, { status: 502, lands: true });
    github.fault(/^PATCH .*check-runs/, { status: 502, lands: true });
    const { errors } = await propose(FAULTY);
    expect(github.checkRuns).toMatchObject([
      { head_sha: history.tip('change-7'), conclusion: 'neutral' },
    ]);
    const files = [
      ...errors.map(({ file }) => file),
      ...github.checkRuns[0].annotations.map(({ path }) => path),
    ];
    expect(files.sort()).toEqual(Object.keys(FAULTY).sort());
  });
});

test('the summary stays under 1 MiB, and says what it left out', async () => {
  const text = lesson(Array(3000).fill('A[1].').join('\n\n'));
  const { summary, outputs } = await propose({ 'a.md': text, 'b.md': text, 'z.md': MISSPELT });
  expect(outputs.warnings).toBe('6000');
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(summary).toContain('z.md:15');
  expect(summary).toMatch(/\d+ more problems did not fit/);
});

test('the answer key sets the correct answers into the gaps of a new lesson', async () => {
  const { summary } = await propose(
    { 'a.md': practice('Add ???.\n\n```js\na.???<b>\n```\n\n- first\n- `second`\n- wrong') },
    { base: { 'untouched.md': practice() } },
  );
  expect(render(summary)).toContain(`Queues</a>: new lesson</summary>
<p><b>Practice</b>, picked from options (fill-in-the-gap)</p>
<pre>Add <ins><b>first</b></ins>.
a.<ins><b>second</b></ins>&lt;b&gt;</pre>
<p>Wrong answers: <code>wrong</code></p>
</details>`);
  expect(summary).not.toContain('untouched');
});

test("a lesson's text and name stay text in the log and the summary", async () => {
  const attack = '##[add-mask]a <img src=x> ![a](//evil.example) | </pre>';
  const { commands, summary } = await propose({
    'a\n::add-mask::b,line=1 <img>.md': MISSPELT.replace('Revsion', attack),
    '::add-mask::<img>.md': practice(`${attack} ???\n\n- ${attack}\n- ${attack}!`),
  });
  expect(commands.filter(({ name }) => name !== 'warning')).toMatchObject([
    { name: 'error', file: 'a\n::add-mask::b,line=1 <img>.md', line: '15' },
  ]);
  expect(render(summary)).not.toMatch(/<img|href="[^"]*evil/);
  expect(render(summary).match(/<td>/g)).toHaveLength(4 * (commands.length - 1));
});

test.each([
  ['warning', lesson('A[1].'), 1],
  ['never', MISSPELT, 0],
])('fail-on: %s', async (level, text, status) => {
  expect((await propose({ 'a.md': text }, { inputs: { 'fail-on': level } })).status).toBe(status);
});
