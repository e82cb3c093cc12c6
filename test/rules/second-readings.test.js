/** Lessons that could be meant as they stand, and mistakes that could be meant in two ways. */
import { compile } from '../../src/index.js';
import { fenced, game } from '../support/games.js';
import { brief, lesson, practice, QUESTION, section } from '../support/lessons.js';
import { afterFixes, testFixes } from '../support/fixing.js';
import { buildHere } from '../support/pipeline.js';

const list = (answers) => answers.map((answer) => `- ${answer}`).join('\n');
const asked = (prompt, ...answers) => practice(`${prompt}\n\n${list(answers)}`);
const picked = (...answers) => asked('Take ???.', ...answers);
const withFootnote = (text) =>
  lesson('A[1] and b[2].', section('Footnotes', `[1: Output]\nIt prints:\n\n${text}`));

test.each([
  ['a property', picked('left: 1em', 'right: 1em')],
  [
    'a property in a round',
    game('fillTheGap', `${fenced('css', 'p { ??? }')}\n\n${list(['top: 0', 'right: 0'])}`),
  ],
  ['a cast', picked('(long) n', '(x) n')],
  ['boxes that alone differ', picked('[ ] pack', '[x] pack')],
  ['a tick that alone differs', picked('Ada', 'Ada ✓')],
  ['marks of a Japanese sentence', practice('なに？？？ is ???.\n\n- what\n- who')],
  ['an index in an address', lesson('See https://example.org/jobs?id[1]=7 for it.')],
  ['a quote that ends an enclosed address', lesson("See <https://example.org/?name='>.")],
  [
    'a wide space in quoted YAML',
    lesson().replace('author: enki', "notes: 'Steps:\n  \u00a0- one'"),
  ],
  ['marks of a Korean sentence', practice('뭐？？？ is ???.\n\n- what\n- who')],
  ...['!!str |', '&steps |', '\n  |'].map((mark) => [
    `a wide space in YAML under ${JSON.stringify(mark)}`,
    lesson().replace('author: enki', `notes: ${mark}\n  \u00a0- one`),
  ]),
])('%s is no problem', (_, text) => {
  expect(compile(text).problems).toEqual([]);
});

test.each([
  ['a printed label', picked('KeyError', 'Answer: 7')],
  ['a label with no other beside it', picked('Score: 3', 'Correct: 3 of 4')],
  ['a comment in code', picked('x = 1', 'x = 2 # correct')],
  ['a direction', picked('stop', 'turn (right)')],
  ['signs of status', picked('❌ offline', '✅ online')],
  ['a tick that a program prints', asked('The runner prints ???.', 'no tests', 'all good ✓')],
  ['boxes in a question on Markdown', asked('An open task is ???.', '[ ] pack', '[x] post')],
  ['printed output above the answers', asked('It prints ???.\n\nAnswer: 7', '6', '7')],
  [
    'a wrong example above the options',
    practice('Fix ???.\n\nWrong: `a = = 1`\n\nAnswer:\n\n- a = 1\n- a 1'),
  ],
  ['a break between two lists', practice('Which is next? ???\n\n- 1\n- 2\n\n<br>\n\n- 3\n- 4')],
  [
    'a subheading in a Quiz',
    lesson(
      undefined,
      section('Quiz', '### Two jobs\n\n- a\n- b\n\n### Which is first?\n\n- a\n- b'),
    ),
  ],
  [
    'marks and a list under a subheading',
    lesson('### Odd signs\n\nOne is ???, as in:\n\n- Scala\n- Kotlin'),
  ],
  ['a comment as an answer', picked('<!-- note -->', '// note')],
  ['a signature as an answer', picked('[key]: string', 'key')],
  ['a printed list', withFootnote('[2, "b"]')],
  ["R's output", withFootnote('[2] "b"')],
  ['a wide space after #', lesson('#\u00a0of jobs')],
  ['wide marks beside a gap', practice('??? then ？？？\n\n- a\n- b')],
  ['pictures', picked('<img src="a.png">', '<img src="b.png">')],
  ['quotations', picked('> Wait.', '> "Run."')],
  ['a negative number above the answers', practice('Negate it: ???\n\n-5\n\n- 5\n- 0')],
  ['a condition', picked('if (ready)', 'if (correct)')],
  ['a list that holds a variable', picked('x = 1', 'x = [correct]')],
  ['a parameter', picked('1', '(wrong) => 1')],
  ["R's assignment", picked('y <- 2', 'x <- correct')],
  ['brackets that every answer has', picked('spell (auto)', 'spell (correct)')],
  ['a score above the answers', asked('It prints ???.\n\nCorrect: 7', '6', '7')],
  [
    'a smaller heading that asks in a Quiz',
    lesson(
      undefined,
      section('Quiz', '### Which jobs wait?\n\n- a\n- b\n\n#### Which is first?\n\n- a\n- b'),
    ),
  ],
  ...['Reviewing code', 'Practices', 'Questions to ask'].map((title) => [
    `marks and a list under "${title}"`,
    lesson(`### ${title}\n\nLook for ???, as in:\n\n- Scala\n- Kotlin`),
  ]),
  ['a wide space between two lists', practice('Next? ???\n\n- 1\n- 2\n\n\u00a0\n\n- 3\n- 4')],
  ['a map', withFootnote('{1: "a"}\n\n[2: Time]\nNow.')],
  ['a time', withFootnote('(10:30)\n\n[2: Time]\nNow.')],
  [
    'a wide space in YAML text that runs on',
    lesson().replace('author: enki', 'notes: Steps\n  \u00a0- one'),
  ],
])('%s compiles, and --fix leaves it alone', (_, text) => {
  expect(compile(text).json).toBeDefined();
  expect(afterFixes(text)).toBe(text);
});

test.each([
  ['[ ] new', '[x] old'],
  ['new', 'old (correct)'],
  ['new', 'old ✓'],
  ['new (wrong)', 'old'],
])('a mark that can be nothing else is still an error: %s, %s', (...answers) => {
  expect(compile(picked(...answers)).problems).toMatchObject([
    { rule: 'answer-marked', severity: 'error' },
  ]);
});

describe('a mistake with two readings has no safe fix', () => {
  const revision = `\n## Revision\n\n${QUESTION}\n`;
  testFixes([
    [
      'options',
      'answer-bullet',
      'unsafe',
      practice('Use ???.\n\n-name\n-size'),
      asked('Use ???.', 'name', 'size'),
    ],
    [
      'a + on the correct answer',
      'answers-mixed-bullets',
      'unsafe',
      practice('Take ???.\n\n- new\n+ old\n- big'),
      picked('old', 'new', 'big'),
    ],
    [
      'a star on a wrong answer',
      'answers-mixed-bullets',
      'unsafe',
      practice('Take ???.\n\n- old\n* new\n- big'),
      picked('old', 'new', 'big'),
    ],
    [
      'boxes with no space',
      'answer-marked',
      'unsafe',
      picked('[] new', '[x] old', '[] big'),
      picked('old', 'new', 'big'),
    ],
    [
      'the answer -- above a heading',
      'answer-bare-marker',
      'unsafe',
      picked('++', '--') + revision,
      `${picked('++', '`--`')}\n---\n${revision}`,
    ],
  ]);

  test.each([
    ['lines of a manual', practice('Use ???.\n\n-exec runs a command\n-print shows a name')],
    [
      'an option that the question names',
      practice('Of `-exec`, ??? holds.\n\n- nothing at all\n-exec runs a command'),
    ],
    ['a star of its own', practice('Use ???.\n\n- a plain list\n*args takes the rest')],
    ['one long dash', practice('It is ???.\n\n- 5\n– 5 degrees')],
    ['two lists with a blank line between them', practice('Next? ???\n\n* 1\n\n- 2\n\n- 3')],
    ['a range in a footnote', withFootnote('[2 - n] in all')],
    ['two indexes', lesson('Read cache[host][https://example.org] again.')],
  ])('%s: reported, and --fix leaves it alone', (_, text) => {
    expect(compile(text).problems).not.toEqual([]);
    expect(afterFixes(text)).toBe(text);
  });

  test('the answer - above a heading stays', () => {
    const text = picked('plus', '-') + revision;
    expect(afterFixes(text)).toBe(text);
    expect(compile(afterFixes(text, true)).json.practice.answers.map(({ text }) => text)).toEqual([
      'plus',
      '`-`',
    ]);
  });
});

describe('one problem, on the line to edit', () => {
  const settings = (text) => practice().replace('author: enki', `practiceQuestion:\n${text}`);
  const SETTINGS = settings('  formats:\n    - fill-in-the-gap\n  context: relative');
  const WITH_NOTE = lesson(
    'A[1].',
    section('Practice', QUESTION),
    section('Footnotes', '[1: A]\nB.'),
  );
  const CODE = lesson(fenced('js', 'a();'));
  const CODE_ANSWERS = practice('Which?\n\n???\n\n- ```\n  a()\n  ```\n- ```\n  b()\n  ```');
  const TABLE = lesson('| A | B |\n| --- | --- |\n| 1 | 2 |');
  const rows = [
    ['a setting with no colon', 'yaml-syntax', 5, SETTINGS, 'context:', 'context'],
    ['a list with no colon', 'yaml-syntax', 3, SETTINGS, 'formats:', 'formats'],
    ['a fence opened twice', 'fence-unclosed', 12, CODE, '```js', '```js\n```js'],
    [
      'a fence in a fence',
      'fence-unclosed',
      11,
      lesson(`\`\`\`\`md\n${fenced('js', 'a();')}\nText.\n\`\`\`\``, section('Practice', QUESTION)),
      /````/g,
      '```',
    ],
    ['code not under its bullet', 'fence-unclosed', 22, CODE_ANSWERS, /^ {2}/gm, ''],
    [
      'Footnotes as a subheading',
      'footnotes-heading-missing',
      22,
      WITH_NOTE,
      '---\n\n## Footnotes',
      '### Footnotes',
    ],
    ['a row of dashes that is short', 'table-pipe', 12, TABLE, '| --- | --- |', '| --- |'],
    [
      'a definition under text',
      'link-reference',
      12,
      lesson('See [the docs][docs].\n\n[docs]: https://example.org'),
      '\n\n[docs]',
      '\n[docs]',
    ],
    [
      'a space before a closing star',
      'emphasis-unpaired',
      11,
      lesson('Take the *very first* job.'),
      '* job',
      ' *job',
    ],
    [
      'a doubled backtick',
      'backtick-unpaired',
      11,
      lesson('Use `pop` and `push`.'),
      'pop`',
      'pop``',
    ],
  ];
  testFixes(
    rows.map(([name, rule, , right, from, to]) => [
      name,
      rule,
      'unsafe',
      right.replace(from, to),
      right,
    ]),
  );
  test.each(rows)('%s is %s on line %i', (...row) => {
    const [, , line, right, from, to] = row;
    expect(compile(right.replace(from, to)).problems[0].line).toBe(line);
  });

  test('a manifest in a code block is an error, and a README that shows one is not read', () => {
    const manifest = fenced('yaml', 'name: Queues\ninsights: []');
    const { found } = buildHere({
      'a/README.md': `${manifest}\n`,
      'b/README.md': `Here is the manifest:\n\n${manifest}\n`,
      'c/README.md': `# Notes\n\nA manifest:\n\n${manifest}\n`,
    });
    expect(found).toEqual([
      'a/README.md:1 error front-matter-start',
      'b/README.md:1 error front-matter-start',
    ]);
    expect(afterFixes(`${manifest}\n`, true, 'manifest')).toBe('name: Queues\ninsights: []\n');
  });
});

test('two footnotes whose numbers are swapped are one warning', () => {
  const notes = section('Footnotes', '[1: Tail]\nThe end.\n\n[2: Head]\nThe start.');
  expect(brief(compile(lesson('From the `head`[1] to the tail[2].', notes)).problems)).toEqual([
    '11 warning footnote-number',
  ]);
  expect(compile(lesson('From the `head`[2] to the tail[1].', notes)).problems).toEqual([]);
});
