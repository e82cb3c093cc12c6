/** A learner who types sees no options, and must match the answer exactly. */
import { compile } from '../../src/index.js';
import { fenced } from '../support/games.js';
import { brief, practice, QUESTION, section } from '../support/lessons.js';
import { testMistakes, testValid } from '../support/mistakes.js';

const askedAs = (formats) => (question) =>
  practice(question).replace('author: enki', `practiceQuestion:\n  formats: [${formats}]`);
const TYPED = [askedAs('type-in-the-gap'), askedAs('fill-in-the-gap, type-in-the-gap')];

const asked = (tag, code, answer, prompt = 'Complete it for the oldest job:') =>
  `${prompt}\n\n${fenced(tag, code)}\n\n- \`${answer}\`\n- \`other\``;
const unfair = (words, ...question) => [asked(...question).replace('\n- ', '\n→- '), words];

describe('another spelling', () => {
  const types = (other, ...question) => unfair(`types ${other} is marked wrong`, ...question);
  const ROWS = [
    types('"job"', 'python', 'take(???)', "'job'"),
    types("'job'", 'js', 'take(???);', '"job"'),
    types("''", 'py', '???.join(jobs)', '""'),
    types('get("job")', 'lua', 'x = ???', "get('job')"),
    types("'oldest job'", 'bash', 'git commit -m ???', '"oldest job"'),
    types("'job'", 'html', '<p class=???>', '"job"'),
    types('"size>0"', 'java', 'if (???) take();', 'size > 0'),
    types('"size + 1"', 'python', 'take(???)', 'size+1'),
    types('"n - 1"', 'c', 'take(???);', 'n-1'),
    types('"!==0"', 'js', 'if (size ???) take();', '!== 0'),
    types('"a,b"', 'go', 'take(???)', 'a, b'),
    types('"a, b"', 'sql', 'SELECT ??? FROM jobs', 'a,b'),
    types('"x=>x"', 'js', 'jobs.map(???)', 'x => x'),
    types('"color:red"', 'css', 'p { ???; }', 'color: red'),
    types('"size>0"', '', 'while (???) take()', 'size > 0'),
    types('"a,b"', 'js', 'console.log(\n  ???\n);', 'a, b'),
  ];
  testMistakes('typed-gap', TYPED, ROWS);
  testValid(
    [askedAs('fill-in-the-gap')],
    ROWS.map(([question]) => question.replace('→', '')),
  );
  testValid(TYPED, [
    asked('java', 'take(???);', '"job"'),
    asked('sql', 'WHERE name = ???', "'job'"),
    asked('json', '{ "name": ??? }', '"oldest, job"'),
    asked('bash', 'echo ???', '"$job"'),
    asked('python', 'take(???)', `"job's"`),
    asked('python', 'take(???)', "'job'", 'Name the job in single quotes:'),
    asked('python', 'print(jobs)\n# ???', "['a', 'b']"),
    asked('python', '???', '[1, 2]', 'What is the output?'),
    asked('python', 'say("???")', 'oldest, job'),
    asked('bash', 'git log ???', '--format=short'),
    asked('bash', '???', 'ls -l'),
    asked('plain-text', 'Sum: ???', '1 + 2'),
    asked('sql', '??? name', 'ORDER BY'),
    asked('java', '??? jobs;', 'List<String>'),
    asked('c', 'take(???);', 'job->next'),
    asked('js', 'size ??? 0', '>='),
    asked('js', '???;', 'size++'),
    asked('python', 'def take(???):', '**jobs'),
    asked('css', 'p { width: ???; }', 'calc(1em + 2px)'),
    asked('css', '??? {}', 'a:hover'),
  ]);
});

describe('an answer that the lesson never shows', () => {
  const lacks = (word, ...question) => unfair(`Nothing in the lesson says "${word}"`, ...question);
  testMistakes('typed-gap', TYPED, [
    lacks('backlog', 'html', '<a href="???">Jobs</a>', 'backlog.html'),
    lacks('Welcome', 'html', '<h1>???</h1>', 'Welcome'),
    lacks('done', 'python', 'print("???")', 'job done'),
    lacks('done', 'java', 'say(???);', '"done"'),
    lacks('backlog', 'bash', 'touch ???', 'backlog.txt'),
    lacks('Waiting', 'js', 'const ??? = take();', 'jobWaiting'),
  ]);
  testValid(TYPED, [
    asked('html', '<a href="???">Jobs</a>', 'backlog.html', 'Link to `backlog.html`:'),
    asked('python', 'print("???")', 'OLDEST JOB'),
    asked('js', 'const ??? = take();', 'oldestJob'),
    asked('js', 'const ??? = take();\nrun(head);', 'head'),
    asked('python', 'jobs.???()', 'popleft'),
    asked('python', 'sleep(???)', '2500'),
    asked('python', 'print("job"[::-1])\n# ???', 'boj'),
    asked('python', '"job"[::-1] == "???"', 'boj'),
    asked('js', 'take(???);', 'response.json'),
  ]);

  test('the options of another question teach nothing', () => {
    const text = TYPED[0](
      `${asked('python', 'print("???")', 'newest')}\n\n${section('Revision', QUESTION)}`,
    );
    expect(brief(compile(text).problems)).toEqual(['24 warning typed-gap']);
  });
});

test.each([
  ['typed-gap', asked('js', 'take(???);', '"job"')],
  ['answer-doubles-code', asked('js', 'jobs.???;', 'shift();')],
])('%s is reported beside an error, which keeps its fix', (rule, question) => {
  const { problems } = compile(TYPED[0](question.replace('- `other`', '-`other`')));
  expect(problems).toMatchObject([{ rule }, { rule: 'answer-bullet', fix: { safe: true } }]);
});
