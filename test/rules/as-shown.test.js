/** Mistakes after which a lesson compiles, and a learner sees something else than was typed. */
import { fenced } from '../support/games.js';
import { lesson, practice } from '../support/lessons.js';
import { mistake, testFixes } from '../support/fixing.js';
import { inAnswer, inContent, inGameAnswer, inYaml } from '../support/places.js';
import { testMistakes, testValid, unsafe } from '../support/mistakes.js';

const inCode = (text, words) => [text, words, unsafe(`\`${text}\``)];
const inAnswers = (text) => practice(`Take ???.\n\n${text}`);

describe('answers', () => {
  testMistakes(
    'answer-bare-marker',
    [inAnswer, inGameAnswer],
    [
      inCode('a*b*c', 'shows as "abc"'),
      inCode('2**3**2', 'shows as "232"'),
      inCode('*.*', 'shows as "."'),
      inCode('"\\(name)"', 'drops a backslash'),
      inCode('\\d+\\+', 'drops a backslash'),
    ],
  );
  testMistakes(
    'answer-bare-marker',
    [inAnswer],
    [inCode('# of jobs', 'a heading'), inCode('+ 1', 'a list')],
  );
  testMistakes(
    'answer-order',
    [inAnswer, inGameAnswer],
    [
      'None of the above.',
      'both above',
      'Both A and B',
      'The first two answers',
      'The last two options',
      'Options 1 and 2',
      'Answers A, B and C are correct',
    ].map((text) => [text, 'points at nothing']),
  );
  testValid([inAnswer], ['The first option', 'Both 1 and 2']);
  testValid([inAnswers], ['- a: 1\n- b: 2', '- 1: one\n- 2: two']);
  testMistakes(
    'answer-order',
    [inAnswers],
    [
      ['→- (b) old\n- (a) new', 'these labels'],
      ['→- 1) old\n- 2) new', 'these labels'],
      ['→- **A.** old\n- **B.** new', 'these labels'],
      ['→- A: old\n- B: new', 'these labels'],
      ['→- Option 1: old\n- Option 2: new', 'these labels'],
    ],
  );
  testMistakes(
    'answer-marked',
    [inAnswers],
    [['→- [ ] old\n- [ ] new', 'these boxes', unsafe('- old\n- new')]],
  );
  testFixes([
    mistake(
      'a zero-width space',
      'answer-repeated',
      'unsafe',
      inAnswers('- old\n- new'),
      /$/,
      '- o\u200bld\n',
    ),
    mistake(
      'an escape',
      'answer-repeated',
      'unsafe',
      inAnswers('- `a_b`\n- new'),
      /$/,
      '- a\\_b\n',
    ),
  ]);
  testValid(
    [inAnswer, inGameAnswer],
    [
      '2 * 3 * 4',
      '\\*args',
      'a\\_b',
      'C:\\temp',
      '*very* first',
      'un**believ**able',
      '`a*b*c`',
      'all of these',
      'the code above',
      '#1',
    ],
  );
  testValid(
    [practice],
    [
      'Set A is small, B is large. Take ???.\n\n- Both A and B\n- Neither',
      'Take ???.\n\n- A. Lovelace\n- G. Hopper',
    ],
  );
});

describe('brackets in code', () => {
  const code = (language, text) => inContent(fenced(language, text));
  const mistakes = (language, ...rows) =>
    testMistakes('code-brackets', [(text) => code(language, text)], rows);
  const valid = (language, ...texts) => testValid([(text) => code(language, text)], texts);
  mistakes(
    'js',
    ['a(b(1);', 'this ( never closes'],
    ['a();\n→b());', 'this ) closes nothing'],
    ['if (a) {\n→  b[0;\n}', 'this [ never closes'],
  );
  mistakes(
    'python',
    ['print(")", a  # )', 'this ( never closes'],
    ['print("Loading..."', 'this ( never closes'],
    ['raise Error("missing name"', 'this ( never closes'],
    ['>>> a\n1\n→>>> len(a\n', 'this ( never closes'],
  );
  for (const tag of ['python3', 'c++', 'C#', 'golang', 'kt', 'rs', 'mysql', 'jsx'])
    mistakes(tag, ['a(b(1);', 'this ( never closes']);
  mistakes('rust', ["fn a<'b>(c: &'b str {}", 'this ( never closes']);
  valid('python', '>>> pd.Interval(0, 5)\n(0, 5]', '>>> f(1,\n... 2)');
  valid('r', '> cut(3,\n+ c(0, 5))\n[1] (0,5]');
  valid('jsx', 'const a = (\n  <p>\n    Hi :)\n  </p>\n);', 'if (a > b) // ends with </p>');
  valid('rust', 'let a = r#"("b"#;', 'let a = "(\n";');
  valid('lua', 'a = [==[ ]] ( ]==]');
  valid('csharp', '#region 1) Fields');
  valid('sql', 'SELECT (SELECT a FROM #b);', "SELECT (a #> '{b}');", 'SELECT 1; # :)');
  mistakes('css', ['→p {\n  top: 0;', 'this { never closes']);
  valid(
    'js',
    "a('(', `[${b}`); // :)",
    'a.split(/[(]/);',
    'const b = a / 2 / (3);',
    'if (a) {\n  // ...',
    '/* ( */ f(...a);',
    '1) a();\n2) b();',
    'a(; // SyntaxError',
  );
  valid('python', '"""\n(\n"""', "print('it\\'s (')");
  valid('bash', 'case $a in\n  b) ls;;\nesac');
  valid('', 'a :)');
  testValid(
    [inContent],
    [
      `${fenced('js', 'if (a) {')}\n\nThen:\n\n${fenced('js', '  b();\n}')}`,
      `${fenced('r', 'f(x,')}\n\nThen:\n\n${fenced('r', 'f(x, y)')}`,
      `This is wrong:\n\n${fenced('js', 'a(')}`,
    ],
  );

  const asked = (text, answer) => `${fenced('js', text)}\n\n${answer}\n- other`;
  testMistakes(
    'code-brackets',
    [practice],
    [[asked('→log(???)', '- `size(`'), 'With the correct answer filled in']],
  );
  testValid(
    [practice],
    [
      asked('log(???', '- `size())`'),
      asked('get("???")', "- 'name'"),
      asked('get(???)', "- '('"),
      asked('// ???', '- “a”'),
    ],
  );
  testMistakes(
    'code-curly-quotes',
    [practice],
    [[asked('a = ???;', '→- “b”'), 'curly quotes', unsafe(asked('a = ???;', '- "b"'))]],
  );
  testMistakes(
    'look-alike',
    [(text) => code('python', text), (text) => code('', text)],
    [['if a:\n→\u00a0\u00a0b()', 'fails when it is copied', unsafe('if a:\n  b()')]],
  );
  valid('python', 'print("1\u00a0km")');
});

const TABLE = '| A | B |\n| --- | --- |\n| 1 | 2 |';
const PICTURE = '[A queue](https://example.org/queue.png)';
const LINK = "links:\n  - '[Queues](https://example.com/queues)'";
testFixes([
  mistake(
    'a divider under the heading',
    'section-rule-malformed',
    'unsafe',
    lesson(),
    'First',
    '---\n\nFirst',
  ),
  mistake(
    'text under a table',
    'table-pipe',
    'unsafe',
    lesson(`${TABLE}\n\nText.`),
    '\n\nText',
    '\nText',
  ),
  mistake('a picture with no !', 'link-address', 'unsafe', lesson(`!${PICTURE}`), '![', '['),
  mistake('no links', 'link-key', 'unsafe', lesson(), 'enki', 'enki\nlinks:'),
  ["a template's link", 'link-url', 'absent', inYaml(LINK.replace('/queues', ''))],
]);
testValid(
  [inContent],
  [`See ${PICTURE} here.`, `- ${PICTURE}`, '[Logo](https://example.org/wiki/File:A.png)'],
);
testValid([inYaml], [LINK, 'links: []']);
