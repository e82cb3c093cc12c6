import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { compile } from '../../src/index.js';
import { markRuns } from '../../src/lesson/markdown/emphasis.js';
import { game } from '../support/games.js';
import { brief, lesson, practice } from '../support/lessons.js';
import { ANYWHERE, inAnswer } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

const table = (row) => `| Sign | Use |\n| --- | --- |\n${row}`;

describe('backticks', () => {
  const words = 'no partner';
  testMistakes('backtick-unpaired', ANYWHERE, [
    ['Call `pop to take one.', words, unsafe('Call `pop` to take one.')],
    ['Call pop` to take one.', words, unsafe('Call `pop` to take one.')],
    ['Call `add(a, b).', words, unsafe('Call `add(a, b)`.')],
    ['Call add(a, b)` now.', words, unsafe('Call `add(a, b)` now.')],
    ['Take one (with `pop).', words, unsafe('Take one (with `pop`).')],
    ['Call ``pop` now.', 'at one end', unsafe('Call `pop` now.')],
    ['Call `pop`` now.', 'at one end', unsafe('Call `pop` now.')],
    ['Call `pop´ now.', words, unsafe('Call `pop` now.')],
    ["Call `pop' now.", words, unsafe('Call `pop` now.')],
    ['→Use `pop and\nthen `push`.', words, unsafe('Use `pop` and\nthen `push`.')],
    ['→Use pop`, and\nthen `push`.', words, unsafe('Use `pop`, and\nthen `push`.')],
    ['Use `pop` and\n→then `push.', words, unsafe('Use `pop` and\nthen `push`.')],
    ['A `Box<T> holds one.', words, unsafe('A `Box<T>` holds one.')],
    ['Add `1 to `"a"`.', words, unsafe('Add `1` to `"a"`.')],
    ['It gives `"first" now.', words, unsafe('It gives `"first"` now.')],
    ["It gives 'first'` now.", words, unsafe("It gives `'first'` now.")],
    ['It doesn`t wait.', 'apostrophe', unsafe("It doesn't wait.")],
    [table('→| `a | `b` |'), words, unsafe(table('| `a` | `b` |'))],
  ]);
  testMistakes(
    'backtick-unpaired',
    [inAnswer],
    [
      ['`git add .', words, unsafe('`git add .`')],
      ['git add .`', words, unsafe('`git add .`')],
    ],
  );
  testValid(ANYWHERE, [
    'Press ` to quote.',
    'The backtick (`) quotes.',
    'Press `` ` `` or \\`.',
    'Call `pop\nthe last`, and ``a ` b``.',
    'Part them with `, ` or ` - `.',
    'Two `Queue`s.',
  ]);
  testValid([inAnswer], ['`', '`;']);

  test('two stray backticks that pair up are found', () => {
    const text = ANYWHERE[0]('Use `pop and `push here.');
    expect(brief(compile(text).problems)).toEqual(['11 warning backtick-unpaired']);
  });

  test('no fix hides a gap between backticks', () => {
    const [problem, ...more] = compile(practice('Call `queue.???() and ???.\n\n- a\n- b')).problems;
    expect([problem.rule, problem.fix, more]).toEqual(['backtick-unpaired', undefined, []]);
  });
});

describe('names in double underscores', () => {
  const words = 'without its underscores';
  testMistakes(
    'name-as-bold',
    [...ANYWHERE, inAnswer],
    [
      ['__init__', 'as a bold "init"', unsafe('`__init__`')],
      ['Read a.b.__size__ first.', words, unsafe('Read `a.b.__size__` first.')],
      ['Set a=__proto__ first.', words, unsafe('Set a=`__proto__` first.')],
      ['Call __wait__() first.', words, unsafe('Call `__wait__()` first.')],
      ['Open app/__main__.py.', words, unsafe('Open `app/__main__.py`.')],
      ['Before `__init__` comes __new__.', words, unsafe('Before `__init__` comes `__new__`.')],
    ],
  );
  testValid(ANYWHERE, [
    'A queue is __fair__, and __all__ items leave.',
    'Do __not__ call `__init__`.',
    'Call \\_\\_init\\_\\_ or my__init__name.',
    'See [it](https://example.org/__init__.py).',
    'See https://example.org/my-app/__init__.py or https://example.org/#object.__init__ now.',
    'Take __first__/__last__.',
  ]);
});

describe('tables', () => {
  const words = 'Type \\|';
  testMistakes('table-pipe', ANYWHERE, [
    [table('→| `||` | or |'), words, safe(table('| `\\|\\|` | or |'))],
    [table('→| `a | b` | `c|d` |'), words, safe(table('| `a \\| b` | `c\\|d` |'))],
    [table('→| or | ``a|`b` `` |'), words, safe(table('| or | ``a\\|`b` `` |'))],
    [table('→| `*a|<b>` | or |'), words, safe(table('| `*a\\|<b>` | or |'))],
    [table('→| `a|b` |'), words, unsafe(table('| `a\\|b` |'))],
    ['→| `a|b` | c |\n|-|-|\n| d | e |', words, safe('| `a\\|b` | c |\n|-|-|\n| d | e |')],
    [table('→| a | b | or |'), '"or" is past the last column'],
  ]);
  testValid(ANYWHERE, [table('| `\\|` | or |'), table('| a | b | |'), 'Use `a | b`\nor `a || b`.']);
});

describe('emphasis', () => {
  const [one, two, touch] = ['One star', '2 stars', 'must touch'];
  testMistakes('emphasis-unpaired', ANYWHERE, [
    ['It is *fair** to all.', one],
    ['It is **fair* to all.', one],
    ['It is **fair***.', one],
    ['It is **fair to all.', two],
    ['It is fair** to all.', two],
    ['It is *fair to all.', one],
    ['It is fair* to all.', one],
    ['It is **`fair` to all.', two],
    ['It is __fair_ to all.', 'One underscore'],
    ['It is _fair* to all.', 'One underscore'],
    ['It is **fair**,\n→and **quick.', two],
    ['It is ** fair** to all.', touch, unsafe('It is **fair** to all.')],
    ['It is *very fair * to all.', touch, unsafe('It is *very fair* to all.')],
    ['It is _very fair _ to all.', touch, unsafe('It is _very fair_ to all.')],
    ['It is a ** function** too.', touch, unsafe('It is a **function** too.')],
    ['** Fair to all **', touch, unsafe('**Fair to all**')],
    ['**Note: **it is fair.', touch, unsafe('**Note:** it is fair.')],
    ['**Note:**it is fair.', touch, unsafe('**Note:** it is fair.')],
    [table('→| **a few | b |'), two],
  ]);
  testValid(ANYWHERE, [
    'Write function* or yield*, 2 * 3 * 4, x ** 2, x **= 2, O(n*m) and 2**8.',
    'Pass *args and **kwargs on *nix.',
    'A char* is a pointer, and A* a search.',
    'Match *.js, or src/**/*.ts.',
    'Import java.util.* first.',
    'Set _id, __dirname and snake_case.',
    'Set class_ too.',
    '*items',
    'Here *items packs them:\n\n```py\ndef f(*items)\n```',
    'A star (*) or "**" or \\*one.',
    'It is ***very*** fair, **so *very* fair**, and un*believ*able.',
    'See https://example.org/_a_/b_.',
    'It is free*.\n\n*For a month.',
  ]);
  testValid([inAnswer], ['*ptr', 'v2*', '**rest', '_blank']);

  test('marks pair as they do in markdown-it', () => {
    const markdown = new MarkdownIt();
    const parts = fc.array(fc.constantFrom('*', '**', '***', '_', '__', 'a', 'b ', ' ', '.', '('));
    fc.assert(
      fc.property(parts, (each) => {
        const text = `x ${each.join('')}`;
        const shown = markdown.renderInline(text).replace(/[^*_]/g, '');
        const spare = markRuns(text).map(({ marks, spare }) => marks.slice(0, spare));
        expect(spare.join('')).toBe(shown);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('repeated words', () => {
  testMistakes('word-repeated', ANYWHERE, [
    ['Take the the oldest.', '"the" is typed twice', unsafe('Take the oldest.')],
    ['The the oldest leaves.', '"The"', unsafe('The oldest leaves.')],
    ['It is **a a queue**.', '"a"', unsafe('It is **a queue**.')],
    ['→Take the\nthe oldest.', '"the"', unsafe('Take the oldest.')],
    ['It is in in the queue.', '"in"', unsafe('It is in the queue.')],
  ]);
  testValid(ANYWHERE, [
    'I know that that works, many many times.',
    'It prints `a a`, "woof woof" and [object Object].',
    'The add-on on the left, to to-do lists, the theory.',
    'Log in in time. What it is is a queue.',
    'Give plan A a try, la la la.',
    'Run node node.js, or see über ber.',
    table('| the | the |'),
  ]);
  testValid([inAnswer], ['true true', 'a a b']);

  test('a word of one letter is found at the very end of a file', () => {
    const { problems } = compile(lesson('Take a a').trimEnd());
    expect(problems.map(({ rule }) => rule)).toEqual(['word-repeated']);
  });
});

describe('HTML', () => {
  testMistakes('tag-in-prose', ANYWHERE, [
    ['A Box<T> holds one.', '"Box<T>"', unsafe('A `Box<T>` holds one.')],
    ['Use List<List<T>>.', '"<T>"', unsafe('Use `List<List<T>>`.')],
    ['Use Map<K, List<V>> here.', '"<V>"', unsafe('Use `Map<K, List<V>>` here.')],
    ['Open <name>.txt now.', '"<name>"', unsafe('Open `<name>.txt` now.')],
    ['Type <your name> here.', 'backticks', unsafe('Type `<your name>` here.')],
    ['End it with </div>.', '"</div>"', unsafe('End it with `</div>`.')],
    ['Use <p> and not `</p>`.', '"<p>"', unsafe('Use `<p>` and not `</p>`.')],
    ['<div> is a block.', '"<div>"', unsafe('`<div>` is a block.')],
  ]);
  testValid(ANYWHERE, [
    'Press <kbd>Q</kbd>,<br>then x<sup>2</sup>. <!-- more -->',
    'If a < b and c > d, or Map<K, V>, or \\<T>.',
    'See <https://example.org> and <img src="https://example.org/a.png">.',
    '<details>\n\nMore.\n\n</details>',
    '<hr>',
  ]);
  testMistakes(
    'answer-html',
    [inAnswer],
    [
      ['<hr>', 'backticks', safe('`<hr>`')],
      ['<br/>', 'backticks', safe('`<br/>`')],
      ['</p>', 'backticks', safe('`</p>`')],
      ['<a href="#">', 'backticks', safe('`<a href="#">`')],
      ['<!DOCTYPE html>', 'backticks', safe('`<!DOCTYPE html>`')],
      ['<b>bold</b>', 'backticks', unsafe('`<b>bold</b>`')],
      ['&pound;', 'the sign itself', unsafe('`&pound;`')],
      ['&#163;', 'the sign itself', unsafe('`&#163;`')],
      ['&nbsp;', 'the sign itself', unsafe('`&nbsp;`')],
    ],
  );
  testMistakes('tag-in-prose', [inAnswer], [['the <p> tag', '"<p>"', unsafe('the `<p>` tag')]]);
  testValid([inAnswer], ['<', '<=', '<>', '&&', '&lt;p&gt;', '&nosuch;', '<https://example.org>']);
});

test('the text of a game with no published syntax is no prose', () => {
  const text = game('refactor', 'the the `a **b Box<T> [a](#)\n\n```pyhton\na = “b”\n```');
  expect(compile(text).problems).toEqual([]);
});
