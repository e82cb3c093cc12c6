import { join } from 'node:path';
import { command, commandJson } from '../support/command.js';
import { TEA, titled } from '../support/curriculum.js';
import { answersTo, questionsOf } from '../support/endpoint.js';
import { folder, git, repository, SAMPLE, writeFiles } from '../support/files.js';
import { lesson, MISSPELT, practice, QUESTION, section } from '../support/lessons.js';

const FLIPPED = practice().replace('- oldest\n- newest', '- newest\n- oldest');
const sheetIn = (root, ...args) =>
  JSON.parse(command(root, 'questions', '--blind', ...args).stdout);
const saved = (answers) =>
  join(
    folder({ 'a.json': answers.answers ? JSON.stringify(answers, null, 2) : answers }),
    'a.json',
  );

describe('questions', () => {
  test("fills in each answer key, in the learner's order", () => {
    const asking = (path) => [`tea/start/${path}.md`, titled(path, practice())];
    const paths = ['pots/warm', 'pots/pour', 'cups/hold', 'draft/idea'];
    const { status, stdout, stderr } = command(
      folder({ ...TEA, ...Object.fromEntries(paths.map(asking)) }),
      'questions',
    );
    expect(stdout.match(/^tea\/start\/[^.]+/gm)).toEqual(paths.map((path) => `tea/start/${path}`));
    expect(stdout).toContain(
      '    | The {+oldest+} item leaves first.\n    Wrong answers: "newest"',
    );
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: 'compile-json: 4 questions in 4 lessons.\n',
    });
  });

  test('as JSON each has its line, and as Markdown its text stays text', () => {
    const root = folder({ 'a.md': practice(QUESTION.replace('item', '`<img>`')) });
    const as = (reporter, ...more) =>
      command(root, 'questions', '--reporter', reporter, ...more).stdout;
    expect(JSON.parse(as('json')).lessons[0].questions).toEqual([
      {
        section: 'practice',
        prompt: 'The ??? `<img>` leaves first.\n',
        filled: 'The oldest `<img>` leaves first.',
        correct: ['oldest'],
        wrong: ['newest'],
        formats: ['fill-in-the-gap'],
        line: 19,
      },
    ]);
    expect(as('markdown')).toContain('<pre>The <ins><b>oldest</b></ins> `&lt;img&gt;` leaves');
    expect(as('markdown', '--blind')).toContain('<pre>The ??? `&lt;img&gt;` leaves');
  });

  test.each(['json', 'text', 'markdown'])('the sheet as %s does not change with a flip', (name) => {
    const [right, wrong] = [practice(), FLIPPED].map(
      (text) =>
        command(folder({ 'a.md': text }), 'questions', '--blind', '--reporter', name).stdout,
    );
    expect(right).toContain('oldest');
    expect(wrong).toBe(right);
  });

  test('the sheet says what it leaves out', () => {
    expect(command(SAMPLE, 'questions', '--blind').stderr).toContain(
      'Left out: 1 free-form question and 4 game rounds with no options.',
    );
    expect(command(folder({ 'a.md': MISSPELT }), 'questions').stderr).toContain(
      'Left out: 1 lesson with an error.',
    );
  });

  test('--since has the new and the changed questions alone', () => {
    const two = lesson('Text.', section('Practice', QUESTION), section('Revision', QUESTION));
    const root = repository({
      'key.md': two,
      'text.md': titled('Text', two),
      'old.md': practice(),
    });
    writeFiles(root, {
      'key.md': two.replace(/- oldest\n- newest\n$/, '- newest\n- oldest\n'),
      'text.md': titled('Text', two).replace('Text.', 'Other.').replaceAll('\n- ', '\n* '),
      'old.md': null,
      'moved.md': practice(),
      'new.md': titled(
        'New',
        lesson('Quite another thing.', section('Practice', 'A ???\n\n- b\n- c')),
      ),
    });
    const { lessons } = sheetIn(root, '--since', 'HEAD');
    expect(
      lessons.map(({ file, questions }) => [file, ...questions.map((q) => q.section)]),
    ).toEqual([
      ['key.md', 'revision'],
      ['new.md', 'practice'],
    ]);
  });
});

describe('check --answers', () => {
  const disputed = (files = {}) => {
    const root = folder({ 'a.md': FLIPPED, ...files });
    return [root, 'check', '--answers', saved(answersTo(sheetIn(root)))];
  };

  test('a wrong key is a warning on its line, in every reporter, and has no fix', () => {
    const args = disputed();
    const message = 'A second reader picked "oldest", but the answer key is "newest".';
    const json = JSON.parse(command(...args, '--reporter', 'json').stdout);
    expect(json.problems).toEqual([
      expect.objectContaining({ line: 19, severity: 'warning', rule: 'key-disputed' }),
    ]);
    expect(json.problems[0]).not.toHaveProperty('fix');
    expect(json.questions).toMatchObject({ answered: 1, unanswered: 0 });
    for (const reporter of ['text', 'compact', 'sarif']) {
      const { status, stdout, stderr } = command(...args, '--reporter', reporter);
      expect(status).toBe(0);
      expect(stdout.replaceAll('\\"', '"')).toContain(message);
      expect(stdout + stderr).toContain('answered 1 question, and left 0 unanswered.');
    }
    expect(command(...args, '--fail-on', 'warning').status).toBe(1);
  });

  test("the line is the author's, above and below comments", () => {
    const text = FLIPPED.replace('# Queues', '<!-- a\nb -->\n\n# Queues');
    expect(commandJson(...disputed({ 'a.md': text })).found).toEqual([
      'a.md:22 warning key-disputed',
    ]);
  });

  test('the config or a comment turns a rule off, but cannot raise it', () => {
    const off = FLIPPED.replace('enki', 'enki\n# compile-json: off key-disputed');
    const config = (level) => ({ 'compile-json.yml': `rules:\n  key-disputed: ${level}\n` });
    expect(commandJson(...disputed({ 'a.md': off })).found).toEqual([]);
    expect(commandJson(...disputed(config('off'))).found).toEqual([]);
    expect(command(folder({ 'a.md': FLIPPED, ...config('error') }), 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"key-disputed" cannot be an error'),
    });
  });

  test('an answer to a question that has changed is skipped, and its question is not "agreed"', () => {
    const args = disputed({ 'b.md': titled('B', practice()) });
    writeFiles(args[0], { 'a.md': FLIPPED.replace('leaves', 'goes') });
    const { status, stdout } = command(...args);
    expect(status).toBe(0);
    expect(stdout).toContain(
      'answered 1 question, and left 1 unanswered: not in the answers file.',
    );
    expect(stdout).toContain('Skipped 1 answer');
    writeFiles(args[0], { 'b.md': null });
    expect(command(...args).status).toBe(2);
  });

  test('a guess that differs is counted', () => {
    const root = folder({ 'a.md': FLIPPED });
    const answers = saved(answersTo(sheetIn(root), ['oldest'], { sure: false }));
    expect(command(root, 'check', '--answers', answers).stdout).toMatch(
      /no problems[^]*was not sure/,
    );
  });

  test('--staged compares the staged questions', () => {
    const root = repository({ 'a.md': practice(), 'b.md': titled('B', FLIPPED) });
    const answers = saved(answersTo(sheetIn(root)));
    writeFiles(root, { 'a.md': FLIPPED });
    git(root, 'add', 'a.md');
    writeFiles(root, { 'a.md': practice() });
    expect(commandJson(root, 'check', '--staged', '--answers', answers).found).toEqual([
      'a.md:19 warning key-disputed',
    ]);
  });

  const root = folder({ 'a.md': practice() });
  const [{ id }] = questionsOf(sheetIn(root));
  const second = (entry) => ({ answers: [{ id: 'other', pick: [1] }, entry] });

  test.each([
    [
      second({ id, pick: [3] }),
      `a.json:10: Answer 2, with the id "${id}", is not valid: "pick" has option 3`,
    ],
    [second({ id, pick: 1 }), 'Answer 2, with the id'],
    [second({ id, pick: [1], also: [2] }), '"also" must be a list of picks'],
    [second({ id, pick: [1], sure: 'yes' }), '"sure" must be true or false'],
    [second({ id, pick: [1], flaws: 'x' }), 'the key "flaws" must be "flaw"'],
    [second('oldest'), 'Answer 2 is not valid'],
    ['{\n"answers": [\n{ id: 1 }]}', 'a.json:3: This is not valid JSON'],
    ['[]', 'has no list "answers"'],
  ])('a malformed file: %j', (answers, message) => {
    expect(command(root, 'check', '--answers', saved(answers))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('a file in UTF-16, as PowerShell writes it, is read, and a missing one is an error', () => {
    const text = `\ufeff${JSON.stringify(answersTo(sheetIn(root)))}`;
    expect(command(root, 'check', '--answers', saved(Buffer.from(text, 'utf16le'))).status).toBe(0);
    expect(command(root, 'check', '--answers', 'none.json').stderr).toContain('does not exist');
  });
});
