/** No safe fix drops a character that may be the author's own, or gives a text another role. */
import { compile } from '../../src/index.js';
import { fenced, game } from '../support/games.js';
import { freeForm, lesson, practice, section } from '../support/lessons.js';
import { afterFixes } from '../support/fixing.js';
import { ANYWHERE, IN_EXPLANATIONS } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

const asked = (answers) => practice(`What is it? ???\n\n${answers}`);
const round = (text) =>
  game('fillTheGap', `${fenced('js', 'size???')}\n\n- `.concat('`++`\n', text));
const tetris = (left, between = '') =>
  game('tetris', `${fenced('false', left)}\n${between}\n${fenced('true', 'ticket')}`);

test.each([
  ['an option', 'answer-bullet', asked('- a sort\n-delete removes each file\n- a search')],
  [
    'a lone dash before a number',
    'answer-bullet',
    freeForm().replace('- It keeps the order.', '– 5'),
  ],
  ['a line of a diff', 'answers-mixed-bullets', asked('+ new line\n- old line\n- no line')],
  ['a product', 'answers-mixed-bullets', asked('* 2\n- half\n- none')],
  ['an operator and its job', 'answers-mixed-bullets', asked('* repeats it\n- joins\n- splits')],
  ['a lone plus', 'answers-mixed-bullets', asked('+\n- minus\n- times')],
  ['a last answer of two dashes', 'game-divider-slip', round('- `+`\n--')],
  ['an item of two dashes', 'game-divider-slip', tetris('plate', '--')],
  ['a letter after a language', 'code-language', lesson(fenced('javascriptx', '  .shift()'))],
  ['a dot after a language', 'code-language', lesson(fenced('dockerfile. /app', 'RUN make'))],
  ['a letter after one in a round', 'code-language', round('- b').replace('```js', '```pythonn')],
  ['a longer word than %exp', 'game-explanation-slip', round('- b\n\n%explain the sum\n%')],
  ['text above empty marks', 'game-explanation-slip', tetris('plate\nIt is on top.\n%exp\n%')],
  [
    'a dot before a footnote name',
    'footnote-syntax',
    lesson('A file[1].', section('Footnotes', '[1 .env]\nIt holds settings.')),
  ],
])('%s is reported by %s, and --fix leaves it', (_, rule, text) => {
  expect(compile(text).problems.map((problem) => problem.rule)).toContain(rule);
  expect(afterFixes(text)).toBe(text);
});

test.each([
  ['* oldest', '- oldest'],
  ['* The oldest one', '- The oldest one'],
  ['+ `shift`', '- `shift`'],
  ['-`shift`', '- `shift`'],
])('the sign in %j can only be a bullet', (typed, meant) => {
  expect(afterFixes(asked(`${typed}\n- b\n- c`))).toBe(asked(`${meant}\n- b\n- c`));
});

describe('code that is joined to the name of its language', () => {
  const joined = (tag, code) => [
    `→${fenced(tag + code, 'run()')}`,
    `A line break is missing after "${tag}"`,
    unsafe(fenced(tag, `${code}\nrun()`)),
  ];
  testMistakes(
    'code-language',
    [...ANYWHERE, IN_EXPLANATIONS[0]],
    [
      joined('python', 'n = 3'),
      joined('python', 'import queue'),
      joined('javascript', 'take(job);'),
      joined('js', 'const a = 1'),
      joined('sql', 'SELECT name'),
      joined('html', '<ul>'),
      joined('bash', '$ ls'),
      joined('plain-text', 'A job waits'),
      [`→${fenced('javascript:', 'a')}`, 'Unknown', safe(fenced('javascript', 'a'))],
      [
        `→${fenced('javaScript with notes', 'a')}`,
        'Unknown',
        safe(fenced('javascript with notes', 'a')),
      ],
    ],
  );
  testValid(
    ANYWHERE,
    ['jsonc title="a"', 'python3 linenums', 'js{1,2}', 'shell-session', 'js:queue.js'].map((tag) =>
      fenced(tag, 'a'),
    ),
  );
});

describe('explanations', () => {
  testMistakes(
    'game-explanation-slip',
    [tetris],
    [
      [
        'plate\n→%exp\n%\nIt is on top.\nSo it goes first.\nundo',
        'the text below it is played as an item',
        unsafe('plate\n%exp\nIt is on top.\nSo it goes first.\n%\nundo'),
      ],
      [
        'plate\n→%exp\n%\nI came last.\n%exp\nOn top.\n%',
        'Write it, or delete',
        unsafe('plate\nI came last.\n%exp\nOn top.\n%'),
      ],
      ['plate\n→%exp ::after is last.\n%', 'next line', safe('plate\n%exp\n::after is last.\n%')],
      ['plate\n→%exp: On top.\n%', 'next line', safe('plate\n%exp\nOn top.\n%')],
    ],
  );
});
