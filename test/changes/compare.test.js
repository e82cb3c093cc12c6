import { compareCurricula } from '../../src/index.js';
import { TEA, titled } from '../support/curriculum.js';
import { fenced, game, rounds } from '../support/games.js';
import { freeForm, lesson, MISSPELT, practice, section } from '../support/lessons.js';

const between = (before, after) =>
  compareCurricula({ 'a.md': before }, { 'a.md': after }).changes.map(
    ({ file, ...change }) => (expect(file).toBe('a.md'), change),
  );
const asking = (prompt, ...answers) =>
  practice(`${prompt}\n\n${answers.map((text) => `- ${text}`).join('\n')}`);
const brief = ({ changes }) =>
  changes.map(({ file, kind, names, from }) => [file, kind, names ?? from ?? []].flat().join(' '));
const inTea = (files) => brief(compareCurricula(TEA, { ...TEA, ...files }));
const edited = (path, from, to) => ({ [path]: TEA[path].replace(from, to) });

describe('a key', () => {
  test('is given as shown, before and after', () => {
    expect(
      between(asking('It is ???.', '`hot`', 'frozen'), asking('It is ???.', 'frozen', '`hot`')),
    ).toEqual([
      { kind: 'key', section: 'practice', before: ['hot'], after: ['frozen'], flipped: true },
    ]);
  });

  test.each([
    ['two answers swap their gaps', ['??? ???', 'a', 'b', 'c'], ['??? ???', 'b', 'a', 'c'], true],
    ['a wrong answer replaces the correct one', ['???', 'a', 'b', 'c'], ['???', 'b', 'c'], true],
    ['a new answer pushes the correct one out', ['???', 'a', 'b'], ['???', 'n', 'a', 'b'], true],
    ['the correct answer is reworded', ['???', 'a', 'b'], ['???', 'n', 'b'], false],
    [
      'one of two equal answers is reworded',
      ['??? ???', 'a', 'a', 'b'],
      ['??? ???', 'a', 'n', 'b'],
      false,
    ],
    ['a new gap comes first', ['x ???', 'a', 'b'], ['??? ???', 'n', 'a', 'b'], false],
    [
      'a gap is lost and its answer stays',
      ['??? ???', 'a', 'b', 'c'],
      ['??? x', 'a', 'b', 'c'],
      true,
    ],
  ])('where %s, flipped is known', (_, before, after, flipped) => {
    expect(between(asking(...before), asking(...after))[0]).toMatchObject({ kind: 'key', flipped });
  });
});

test.each([
  [
    'a prompt',
    practice(),
    practice().replace('item', 'job'),
    { kind: 'question', parts: ['wording'] },
  ],
  [
    'a wrong answer',
    practice(),
    practice().replace('newest', 'last'),
    { kind: 'question', parts: ['wrong answers'] },
  ],
  [
    'the type of an answer',
    practice(),
    practice().replace('oldest', '`oldest`'),
    { kind: 'question' },
  ],
  [
    'a new question with its settings',
    lesson().replace('author: enki', '{}'),
    freeForm(),
    { kind: 'question-added', section: 'practice' },
  ],
  ['a question that goes', practice(), lesson(), { kind: 'question-removed' }],
  ['a rubric', freeForm(), freeForm('hints: [Think.]'), { kind: 'settings', keys: ['rubric'] }],
  ['a headline', lesson(), titled('Lines'), { kind: 'text', section: 'headline' }],
  ['an address', lesson('[a](https://a.org/1)'), lesson('[a](https://a.org/2)'), { kind: 'text' }],
  ['emphasis', lesson('A word.'), lesson('A *word*.'), { kind: 'text' }],
  ['a break', lesson('One\ntwo.'), lesson('One  \ntwo.'), { kind: 'text' }],
  [
    'indentation in code',
    lesson(fenced('py', 'a\nb')),
    lesson(fenced('py', 'a\n  b')),
    { kind: 'text' },
  ],
  ['spaces in inline code', lesson('`a b`'), lesson('`a  b`'), { kind: 'text' }],
  [
    'an escaped footnote mark',
    lesson('Hot[1][1]', section('Footnotes', '[1: Hot]\nVery.')),
    lesson('Hot\\[1][1]', section('Footnotes', '[1: Hot]\nVery.')),
    { kind: 'text', section: 'content' },
  ],
  [
    'an escaped link',
    lesson('[a]\n\n[a]: https://a.org'),
    lesson('\\[a]\n\n[a]: https://a.org'),
    { kind: 'text' },
  ],
  ['escaped emphasis', lesson('A *word*.'), lesson('A \\*word\\*.'), { kind: 'text' }],
  ['italics that become bold', lesson('*_a_*'), lesson('**a**'), { kind: 'text' }],
  ['the start of a list', lesson('1. a'), lesson('2. a'), { kind: 'text' }],
  ['a sign', lesson('1 < 2'), lesson('1 > 2'), { kind: 'text' }],
  ['an author', lesson(), lesson().replace('enki', 'tea'), { kind: 'metadata', keys: ['author'] }],
  [
    'the headline of a quiz',
    lesson(undefined, section('Quiz', '### Who?\n\n- a\n- b')),
    lesson(undefined, section('Quiz', '### Why?\n\n- a\n- b')),
    { kind: 'question', section: 'quiz' },
  ],
  ['a new error', lesson(), MISSPELT, { kind: 'broken' }],
  ['its fix', MISSPELT, lesson(), { kind: 'mended' }],
])('%s is one change', (_, before, after, change) => {
  expect(between(before, after)).toMatchObject([change]);
});

test.each([
  ['bullets', practice(), practice().replaceAll('\n- ', '\n* ')],
  ['line ends', practice(), practice().replaceAll('\n', '\r\n')],
  ['wrapping', lesson('> One two\n> three.\n\n- a b'), lesson('> One\n> two three.\n\n- a\n  b')],
  ['marks of emphasis', lesson('*a* __b__'), lesson('_a_ **b**')],
  ['a padded table', lesson('a|b\n-|-\n1|2'), lesson('| a | b |\n| --- | --- |\n| 1 | 2 |')],
  ['the numbers of a list', lesson('1. a\n1. b'), lesson('1. a\n2. b')],
  ['fences', lesson('~~~js\na \n~~~'), lesson(fenced('js', 'a'))],
  ['an escaped index', lesson('a[0]'), lesson('a\\[0]')],
  ['an autolink', lesson('[https://a.org](https://a.org)'), lesson('<https://a.org>')],
  ['a character reference', lesson('a &amp; b'), lesson('a & b')],
  ['the order of wrong answers', asking('???', 'a', 'b', 'c'), asking('???', 'a', 'c', 'b')],
  [
    'YAML',
    lesson().replace('enki', 'enki\ntags: [a]'),
    lesson().replace('author: enki', "tags:\n  - a\nauthor: 'enki'"),
  ],
  ['an edit to what stays broken', MISSPELT, MISSPELT.replace('item', 'job')],
])('%s: no change, and the file is counted', (_, before, after) => {
  expect(
    compareCurricula({ 'a.md': before, 'b.md': lesson() }, { 'a.md': after, 'b.md': lesson() }),
  ).toEqual({
    changes: [],
    unchanged: ['a.md'],
    newQuestions: [],
    lost: [],
    gained: [],
  });
});

describe('in a game', () => {
  const round = (code, ...answers) =>
    `${fenced('js', code)}\n\n${answers.map((text) => `- ${text}`).join('\n')}`;
  const [ONE, TWO] = [round('one(???)', 'a', 'b'), round('second ??? here', 'c', 'd')];
  const choices = (...each) => game('fillTheGap', rounds(...each));
  const sides = (labels, left, right) =>
    game('tetris', `${labels}\n\n${fenced('false', left)}\n\n${fenced('true', right)}`);
  const SIDES = sides('odd:even', '1\n3', '2');

  test.each([
    [
      'a new round does not shift the others',
      choices(ONE, TWO),
      choices(round('quite new ???', 'x', 'y'), ONE, round('second ??? here', 'd', 'c')),
      [
        { kind: 'question-added', round: 1 },
        { kind: 'key', section: 'game', round: 3, flipped: true },
      ],
    ],
    [
      'a round that goes has its former number',
      choices(ONE, TWO),
      choices(ONE),
      [{ kind: 'question-removed', round: 2 }],
    ],
    [
      'another order is one change',
      choices(ONE, TWO),
      choices(TWO, ONE),
      [{ kind: 'question', parts: ['order'] }],
    ],
    [
      'a bug on another line is a flip',
      game('bugSpot', 'a = 1\n//a = 2\nb = 1'),
      game('bugSpot', 'a = 1\nb = 1\n//b = 2'),
      [{ kind: 'key', before: ['a = 1'], after: ['b = 1'], flipped: true }],
    ],
    [
      'another correction is no new key',
      game('bugSpot', 'a = 1\n//a = 2\nb = 1'),
      game('bugSpot', 'a = 1\n//a = 3\nb = 1'),
      [{ kind: 'question', parts: ['explanation'] }],
    ],
    [
      'an item on the other side is a flip',
      SIDES,
      sides('odd:even', '1', '2\n3'),
      [{ kind: 'key', after: ['even'], flipped: true }],
    ],
    [
      'a new label is one change',
      SIDES,
      sides('uneven:even', '1\n3', '2'),
      [{ kind: 'question', parts: ['labels'] }],
    ],
    [
      'labels that change places flip every item',
      SIDES,
      sides('even:odd', '1\n3', '2'),
      [...Array(3).fill({ kind: 'key', flipped: true }), { parts: ['labels'] }],
    ],
    [
      'text that is not read as rounds is text',
      game('refactor', 'a'),
      game('refactor', 'b'),
      [{ kind: 'text', section: 'game' }],
    ],
  ])('%s', (_, before, after, changes) => expect(between(before, after)).toMatchObject(changes));
});

describe('files and the tree', () => {
  const POTS = 'tea/start/pots/README.md';
  const WARM = 'tea/start/pots/warm.md';

  test.each([
    ['a dropped name', edited(POTS, '  - warm\n', ''), [`${POTS} unlisted warm`]],
    [
      'another order',
      edited(POTS, 'warm\n  - pour', 'pour\n  - warm'),
      [`${POTS} reordered pour warm brew`],
    ],
    ['another role', edited(POTS, 'exercises:\n', ''), [`${POTS} reordered warm pour brew`]],
    [
      'a cut chain of courses',
      edited('tea/start/README.md', 'next:\n  - tea:more\n', ''),
      ['tea/start/README.md unlisted more'],
    ],
    [
      'a deletion that breaks an untouched manifest',
      { [WARM]: undefined },
      [`${POTS} broken`, `${WARM} removed`],
    ],
    [
      'an archived lesson',
      { ...edited(POTS, '  - warm\n', ''), [WARM]: undefined, '.archived/warm.md': TEA[WARM] },
      [`${POTS} unlisted warm`, `${WARM} removed`],
    ],
    [
      'a config that ignores a lesson',
      { 'compile-json.yml': 'ignore: [tea/start/draft]\n' },
      ['tea/start/draft/idea.md removed'],
    ],
    ['a note', { 'CHANGELOG.md': '# Changes\n' }, []],
  ])('%s', (_, files, changes) => expect(inTea(files)).toEqual(changes));

  test('a move is found by its content, with its edits, and tells of a new slug', () => {
    const long = (answers) =>
      practice(`The ??? item leaves first.\n\n${answers}`).replace(
        'First in',
        'A queue keeps its items in the order that they came in',
      );
    const other = titled('Stacks', lesson('Plates on a pile.'));
    const { changes } = compareCurricula(
      {
        'x/a.md': long('- old\n- new'),
        'x/b.md': lesson(),
        'x/c.md': titled('Trees', lesson('Roots and leaves.')),
      },
      { 'y/line.md': long('- new\n- old'), 'y/b.md': lesson(), 'y/d.md': other },
    );
    expect(changes).toMatchObject([
      { file: 'x/c.md', kind: 'removed' },
      { file: 'y/b.md', kind: 'moved', from: 'x/b.md', slugChanged: false },
      { file: 'y/d.md', kind: 'added' },
      { file: 'y/line.md', kind: 'moved', from: 'x/a.md', slugChanged: true },
      { file: 'y/line.md', kind: 'key', flipped: true },
    ]);
  });
});
