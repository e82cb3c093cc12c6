/** What a change does for learners, through the bundle. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { github, history, run } from '../github/each-test.js';
import { checkOut, places } from '../github/runner.js';
import { command } from '../support/command.js';
import { TEA, titled } from '../support/curriculum.js';
import { answersTo } from '../support/endpoint.js';
import { folder } from '../support/files.js';
import { lesson, many, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';
import { dataIn } from '../support/preview.js';
import { shippedSchema } from '../support/schemas.js';
import { visibleLines } from '../support/summary.js';

const flipped = (text = practice()) => text.replace('- oldest\n- newest', '- newest\n- oldest');
const check = (event, inputs, settings) => run(event, { artifact: '', ...inputs }, settings);
const changesOf = ({ outputs }) => JSON.parse(readFileSync(outputs['changes-file']));
const kinds = (result) => changesOf(result).changes.map(({ file, kind }) => `${file} ${kind}`);
const headings = ({ summary }) => summary.match(/(?<=^### ).*/gm) ?? [];
const firstLine = ({ summary }) => summary.split('\n\n')[1];
const dropPatches = () => github.pulls.get(7).forEach((file) => delete file.patch);
const refuseGit = () => github.fault(/git-upload-pack/, { status: 403, times: Infinity });

test('the summary opens with the changes, the most serious first, and shows no untouched answer key', async () => {
  const both = (text) => `${text}\n${section('Revision', 'Untouched ???.\n\n- secret\n- other')}\n`;
  const POTS = 'tea/start/pots/README.md';
  history.push({
    ...TEA,
    'a.md': both(practice()),
    'b.md': practice(),
    'c.md': practice(),
    'd.md': lesson(),
  });
  const result = await check(
    history.pullRequest({
      'a.md': flipped(both(practice())),
      'b.md': practice().replace('oldest', 'eldest'),
      'c.md': practice().replaceAll('\n- ', '\n* '),
      'd.md': lesson('First in, last out.'),
      'e.md': titled('Fresh', practice('A new ???.\n\n- lesson\n- game')),
      [POTS]: TEA[POTS].replace('  - warm\n', ''),
      'tea/start/pots/warm.md': null,
      '.archived/warm.md': TEA['tea/start/pots/warm.md'],
    }),
  );

  expect(firstLine(result)).toBe(
    '**Passed.** This change flips 1 answer key, alters 1 answer key, takes 1 lesson away from learners, gives learners 1 lesson, and edits 1 lesson. 6 files compiled; no problems.',
  );
  expect(headings(result).slice(0, 5)).toEqual([
    'Flipped answer keys',
    'Changed answer keys',
    'Lost to learners',
    'New',
    'Other changes',
  ]);
  for (const text of [
    'The <del>oldest</del> <ins><b>newest</b></ins> item',
    'A new <ins><b>lesson</b></ins>.',
    '`first` → `last` in Content',
    '1 file edited with no change for learners.',
  ])
    expect(result.summary).toContain(text);
  expect(result.summary).not.toContain('secret');
  expect(places(result.commands.filter(({ name }) => name === 'notice'))).toEqual([
    'a.md:19 Flipped answer key',
  ]);
  expect(result.outputs['keys-changed']).toBe('2');
  expect(shippedSchema('changes')(changesOf(result))).toEqual([]);
});

test('of a long answer only the changed words are marked, and an edit throughout is reported once', async () => {
  const text = practice(
    'Why var?\n\n???\n\n- Declarations with var are processed before all else\n- No',
  ).replace('First', 'var');
  history.push({ 'a.md': text });
  const { summary } = await check(history.pullRequest({ 'a.md': text.replaceAll('var', 'let') }));
  expect(summary).toContain('Declarations with <del>var</del> <ins><b>let</b></ins> are processed');
  expect(summary).toContain('`var` → `let` in Content, Practice wording\n');
});

test('one replacement in many answer keys is one row, which opens to each question', async () => {
  const lessons = (word) =>
    many(20, (n) => [`${n}.md`, practice(`???\n\n- ${word} a${n}\n- other`)]);
  history.push(lessons('var'));
  const { summary } = await check(history.pullRequest(lessons('let')));
  expect(visibleLines(summary).filter((line) => line.includes('let'))).toEqual([
    'The same edit to an answer key in 20 lessons: var → let',
  ]);
  expect(summary.match(/<pre>/g)).toHaveLength(20);
});

describe("others' changes to the base are not the author's", () => {
  const LONG = practice().replace('First in, first out.', 'One.\n\nTwo.\n\nThree.');
  let event;
  beforeEach(() => {
    history.push({ 'a.md': LONG, 'b.md': practice() });
    const meanwhile = {
      'a.md': LONG.replace('author: enki', 'author: enki\ntags: [x]'),
      'b.md': flipped(),
    };
    event = history.pullRequest({ 'a.md': flipped(LONG) }, { meanwhile, fork: true });
    github.permissions.contents = 'read';
  });

  test("on a fork's merge, with the notice on the author's line", async () => {
    const result = await check(event);
    expect(kinds(result)).toEqual(['a.md key']);
    expect(result.commands.find(({ title }) => title === 'Flipped answer key').line).toBe('23');
  });

  test('with no patch', async () => {
    dropPatches();
    expect(kinds(await check(event))).toEqual(['a.md key']);
  });

  test('with no patch, on a checkout of the head', async () => {
    dropPatches();
    const workspace = checkOut(github, event.payload.pull_request.head.sha);
    expect(kinds(await check(event, {}, { workspace }))).toEqual(['a.md key']);
  });

  test('with no list', async () => {
    github.permissions['pull-requests'] = 'none';
    expect(kinds(await check(event))).toEqual(['a.md key']);
  });
});

test('a push, a force push, a new branch and a merge queue are compared too', async () => {
  const first = history.push({ 'js/a.md': practice() });
  expect((await check(first)).outputs).not.toHaveProperty('changes-file');
  const push = history.push({ 'js/a.md': flipped() });
  const queue = {
    ...push,
    name: 'merge_group',
    payload: { merge_group: { base_sha: first.sha, head_sha: push.sha } },
  };
  for (const event of [push, queue, history.push({ 'js/a.md': practice() }, { branch: 'new' })])
    expect(kinds(await check(event, { root: 'js' }))).toEqual(['js/a.md key']);
  const forced = history.push({ 'js/b.md': titled('B', lesson('Other.')) }, { from: first.sha });
  expect(kinds(await check(forced, { root: 'js' }))).toEqual(['js/a.md key', 'js/b.md added']);
});

test('a file whose earlier text is unavailable is unknown', async () => {
  history.push({ 'a.md': practice(), 'b.md': lesson() });
  const event = history.pullRequest({ 'a.md': flipped(), 'b.md': null });
  dropPatches();
  github.permissions.contents = 'none';
  refuseGit();
  const result = await check(event);
  expect(kinds(result)).toEqual(['a.md unknown', 'b.md removed']);
  expect(firstLine(result)).toContain(
    '1 file could not be compared, so an answer key may have changed without being reported.',
  );
});

test('a change of 3,000 files with no patches stays far within the hourly limit', async () => {
  const lessons = (make) =>
    many(3000, (n) => [`${n % 30}/${n}.md`, make(practice(`${n}: ${QUESTION}`))]);
  history.push(lessons((text) => text));
  const event = history.pullRequest(lessons(flipped));
  dropPatches();
  const result = await check(event);
  expect(result.outputs['keys-changed']).toBe('3000');
  expect(github.requestsLeft).toBeGreaterThan(950);
  expect(Buffer.byteLength(result.summary)).toBeLessThan(1024 * 1024);
  expect(result.summary).toMatch(/\d+ more did not fit here/);
});

test("a lesson's text and name stay text in the summary and the comment", async () => {
  github.permissions['pull-requests'] = 'write';
  const NAME = '@you [x](y) <b>.md';
  const hostile = (...answers) =>
    titled(
      '@all \\<img src=x> #1',
      practice(
        `\`</pre><img src=x>\` @all ???\n\n${answers.map((text) => `- \`\` ${text} \`\``).join('\n')}`,
      ),
    );
  const [A, B] = ['</del><img src=x> @all', '` @all ![](x)'];
  history.push({ [NAME]: hostile(A, B), 'b.md': hostile(A, 'b'), 'c.md': lesson() });
  const change = {
    [NAME]: hostile(B, A),
    'b.md': hostile(B, 'b'),
    'c.md': lesson('@all ![](https://example.org/x)'),
  };
  const { summary } = await check(history.pullRequest(change), { comment: 'true' });
  for (const markdown of [summary.split('### Problems')[0], github.issueComments[0].body]) {
    const html = new MarkdownIt({ html: true, linkify: true }).render(markdown);
    expect(html).not.toContain('<img');
    expect(html.replace(/<(pre|code)>.*?<\/\1>|href="[^"]*"/gs, '')).not.toMatch(/@all|@you|#1/);
  }
});

test('the preview has the changes, also where a change only removes', async () => {
  history.push({ 'a.md': practice(), 'b.md': lesson() });
  const { outputs } = await check(history.pullRequest({ 'a.md': null }), { preview: 'true' });
  expect(dataIn(readFileSync(outputs['preview-file'], 'utf8')).changes.files['a.md']).toMatchObject(
    {
      mark: 'lost',
      former: { json: { headline: 'Queues' } },
    },
  );
});

test("what failed the run comes first, then answer keys, the second reader's warnings and losses", async () => {
  history.push({ 'a.md': practice(), 'b.md': lesson('Gone soon.') });
  const change = { 'a.md': flipped(), 'b.md': null, 'z.md': MISSPELT };
  const sheet = JSON.parse(command(folder({ 'a.md': flipped() }), 'questions', '--blind').stdout);
  const answers = join(
    folder({ 'answers.json': JSON.stringify(answersTo(sheet)) }),
    'answers.json',
  );
  const result = await check(history.pullRequest(change), { 'answers-file': answers });
  expect(headings(result).slice(0, 5)).toEqual([
    'What failed the run',
    'Flipped answer keys',
    "The second reader's warnings",
    'Lost to learners',
    'New',
  ]);
  expect(visibleLines(result.summary)[3]).toMatch(/^z\.md:15: Unknown section "Revsion"/);
});

test('a first publish does not say that nothing changes', async () => {
  history.push({ 'a.md': lesson() });
  const event = history.push({ '.github/workflows/publish.yml': 'name: Publish' });
  expect(firstLine(await check(event, { branch: 'compiled' }))).toBe(
    '**Passed.** Published the whole curriculum, 1 file, to the branch "compiled" for the first time.',
  );
});

describe('only-new', () => {
  const ON = { 'only-new': 'true' };
  const shifted = (text) => text.replace('First in,', 'One more line.\n\nFirst in,');

  test('an old error holds up nothing, wherever it has moved, and its lesson is named', async () => {
    await check(history.push({ 'a.md': MISSPELT, 'b.md': lesson() }));
    const event = history.push({
      'a.md': null,
      'moved.md': shifted(MISSPELT),
      'b.md': lesson('Edited.'),
    });
    expect((await check(event)).status).toBe(1);

    const result = await check(event, { ...ON, branch: 'compiled' });
    expect(result).toMatchObject({
      status: 0,
      errors: [],
      warnings: [{ file: 'moved.md', line: '17' }],
    });
    expect(result.warnings[0].message).toContain('still gets no JSON');
    expect(history.files('compiled')['b.json']).toContain('Edited.');
    expect(firstLine(result)).toMatch(
      /to the branch "compiled" for the first time\. 1 file left out/,
    );
  });

  test.each([
    ['a second error of the same kind', `${MISSPELT}\n${section('Practce', QUESTION)}\n`],
    ['another typo on the same line', MISSPELT.replace('Revsion', 'Practce')],
  ])('%s fails', async (_, text) => {
    history.push({ 'a.md': MISSPELT });
    expect((await check(history.pullRequest({ 'a.md': text }), ON)).status).toBe(1);
  });

  test('where the earlier text is unavailable, every problem is new', async () => {
    history.push({ 'a.md': MISSPELT });
    const event = history.pullRequest({ 'a.md': shifted(MISSPELT) });
    dropPatches();
    github.permissions.contents = 'none';
    refuseGit();
    expect((await check(event, ON)).status).toBe(1);
  });

  test.each([true, false])(
    'what a tightened config raises is new (with a list of files: %s)',
    async (hasList) => {
      history.push({ 'js/a.md': lesson('A[1].'), '.github/c.yml': 'rules: {}\n' });
      const event = history.pullRequest({
        '.github/c.yml': 'rules:\n  footnote-undefined: error\n',
      });
      if (!hasList) github.permissions['pull-requests'] = 'none';
      const result = await check(event, { ...ON, root: 'js', config: '.github/c.yml' });
      expect([result.status, ...kinds(result)]).toEqual([1, 'js/a.md broken']);
    },
  );

  test('old warnings come after new ones, also on a line that was edited', async () => {
    history.push({ 'a.md': lesson('A queue[1] keeps all its items in their order.') });
    const event = history.pullRequest({
      'a.md': lesson('A queue[1] holds all its items in their order.\n\nSo[2].'),
    });
    const { summary } = await check(event);
    expect(summary.match(/(?<=a\.md:)\d+|(?<=\| )(?:old )?warning/g)).toEqual([
      '13',
      'warning',
      '11',
      'old warning',
    ]);
  });
});
