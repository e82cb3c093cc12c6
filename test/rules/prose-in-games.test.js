import { compile } from '../../src/index.js';
import { fenced, game } from '../support/games.js';
import { IN_EXPLANATIONS, inGameAnswer, inPrompt } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

const table = (row) => `| Sign | Use |\n| --- | --- |\n${row}`;
const rulesOf = (text) => compile(text).problems.map(({ rule }) => rule);
const tetris = (items) => game('tetris', `${fenced('false', items)}\n\n${fenced('true', 'z')}`);

describe.each([
  ['backtick-unpaired', 'Call `pop now.', 'no partner', unsafe('Call `pop` now.')],
  ['emphasis-unpaired', 'It is **first.', '2 stars'],
  ['name-as-bold', 'Call __init__ now.', '__init__', unsafe('Call `__init__` now.')],
  ['tag-in-prose', 'A Box<T> holds one.', '<T>', unsafe('A `Box<T>` holds one.')],
  ['word-repeated', 'Take the the oldest item.', 'twice', unsafe('Take the oldest item.')],
  ['link-address', 'See [queues](#).', 'no address'],
  ['link-reference', 'See [the queues][page].', 'Nothing defines'],
  [
    'link-brackets',
    'See (queues)[https://example.org].',
    '[name](address)',
    unsafe('See [queues](https://example.org).'),
  ],
])('in explanations and answers', (rule, ...row) => {
  const places = rule === 'link-reference' ? IN_EXPLANATIONS : [...IN_EXPLANATIONS, inGameAnswer];
  testMistakes(rule, places, [row]);
});

describe('in explanations', () => {
  testMistakes('table-pipe', IN_EXPLANATIONS, [
    [table('→| `a|b` | either |'), 'pipe', safe(table('| `a\\|b` | either |'))],
  ]);
  testMistakes('word-repeated', IN_EXPLANATIONS, [
    ['\ufeffIt is is first.', 'twice', unsafe('\ufeffIt is first.')],
    ['One.\n\n- two\n→- the the third', 'twice', unsafe('One.\n\n- two\n- the third')],
  ]);
  testValid(IN_EXPLANATIONS, [
    'Call `pop`, **not** `a*b`.',
    'See [it][q].\n\n[q]: https://example.org',
  ]);
});

describe('in answers', () => {
  testMistakes('answer-html', [inGameAnswer], [['<li>', 'backticks', safe('`<li>`')]]);
  testValid([inGameAnswer], ['1. E', '...', '-2', '*', '**', '`', 'true true', '[object Object]']);
});

describe('in the code of prompts and explanations', () => {
  const places = [inPrompt, ...IN_EXPLANATIONS.slice(0, 2)];
  testMistakes('code-language', places, [
    [`→${fenced('pyhton', 'a')}`, '"python"', safe(fenced('python', 'a'))],
  ]);
  testMistakes('code-curly-quotes', places, [
    [fenced('js', '→add(“a”)'), 'straight', unsafe(fenced('js', 'add("a")'))],
  ]);
});

test('the code of bugSpot and the items of tetris are no prose', () => {
  const mistakes = 'the the `a **b Box<T> add(“a”)';
  expect(rulesOf(game('bugSpot', `${mistakes}\n//b`))).toEqual([]);
  expect(rulesOf(tetris(mistakes))).toEqual([]);
});

test('each explanation is read alone, as it is shown', () => {
  const text = tetris('a\n%exp\nA <b>first.\n%\nb\n%exp\nA second</b>.\n%');
  expect(rulesOf(text)).toEqual(['tag-in-prose', 'tag-in-prose']);
});

test('an explanation whose end is in doubt gets that problem alone', () => {
  expect(rulesOf(game('bugSpot', 'a\n//b\n\n%exp\nCall `pop now.'))).toEqual(['game-explanation']);
});

test('an indented explanation is not taken for code', () => {
  const text = inGameAnswer('last\n\n    %exp\n    Say it (“a”, “b”), as in f(“a”).\n    %');
  expect(rulesOf(text)).toEqual(['game-explanation-slip']);
});

test.each([
  ['long', 'A word. '.repeat(2100)],
  ['deep', `${'> '.repeat(40)}Text.`],
])('an explanation too %s to check says so, and the next is checked', (_, text) => {
  const { problems } = compile(tetris(`a\n%exp\n${text} Call \`pop.\n%\nb\n%exp\nIt is is.\n%`));
  expect(problems).toMatchObject([
    { rule: 'game-unchecked', severity: 'warning' },
    { rule: 'word-repeated' },
  ]);
});

test('the front-matter comment turns a rule off in the game too', () => {
  const text = inGameAnswer('`last');
  expect(rulesOf(text)).toEqual(['backtick-unpaired']);
  expect(
    rulesOf(text.replace('author:', '# compile-json: off backtick-unpaired\nauthor:')),
  ).toEqual([]);
});
