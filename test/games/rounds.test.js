import { compile, getCompiler, parse } from '../../src/index.js';
import { fenced, game, rounds } from '../support/games.js';

const STRUCTURED = { format: 'structured' };
const { compileSync } = getCompiler('insight', STRUCTURED);
const PROMPT = fenced('js', 'jobs.???();');

/** The game's JSON, which must be the same with CRLF and from a tree. */
function played(type, content) {
  const text = game(type, content);
  const { json, problems } = compile(text, STRUCTURED);
  expect(problems).toEqual([]);
  const crlf = text.replaceAll('\n', '\r\n');
  expect(compile(crlf, STRUCTURED).json).toEqual(json);
  for (const each of [text, crlf]) expect(compileSync(parse(each)).game).toEqual(json.game);
  return json.game;
}

const answer = (text, correctIndex = null) => ({
  text,
  correct: correctIndex !== null,
  correctIndex,
});
const line = (text, correction = null) => ({ text, bug: correction !== null, correction });

test.each(['fillTheGap', 'evaluateThis'])('%s has a prompt, answers and an explanation', (type) => {
  const content = rounds(
    `${fenced('js title', '???.???()')}\n\n- \`jobs\`\n- \`shift\`\n- \`pop\`\n\n%exp\nThe oldest.\n%`,
    `${fenced('', '1 + 1\n\n  + 1')}\n* 3\n* 2`,
  );
  expect(played(type, content)).toEqual({
    type,
    rounds: [
      {
        language: 'js',
        code: '???.???()',
        parts: ['', '.', '()'],
        answers: [answer('`jobs`', 0), answer('`shift`', 1), answer('`pop`')],
        explanation: 'The oldest.',
      },
      {
        language: null,
        code: '1 + 1\n\n  + 1',
        parts: ['1 + 1\n\n  + 1'],
        answers: [answer('3', 0), answer('2')],
        explanation: null,
      },
    ],
  });
});

test.each([
  [
    'what Markdown takes for blocks',
    '- 1. E\n- ...\n- -2\n- --\n- # a',
    ['1. E', '...', '-2', '--', '# a'],
  ],
  ['blank lines between them', '- a\n\n- b', ['a', 'b']],
  ['a second line', '- a\n  b\n- c', ['a\nb', 'c']],
  ['a gap', '- ???\n- b', ['???', 'b']],
  ['comments among them', '- a <!-- new -->\n<!-- - old -->\n- b\n\n<!-- more -->', ['a', 'b']],
  ['a comment in their code', '- a\n- `b <!-- c -->`', ['a', '`b <!-- c -->`']],
])('answers with %s', (_, list, texts) => {
  const [{ answers }] = played('fillTheGap', `${PROMPT}\n\n${list}`).rounds;
  expect(answers.map(({ text }) => text)).toEqual(texts);
});

test('a comment that is a whole answer stays its text, with a warning', () => {
  const { json, problems } = compile(game('fillTheGap', `${PROMPT}\n\n- <!-- a -->\n- b`), {
    format: 'structured',
  });
  expect(json.game.rounds[0].answers[0].text).toBe('<!-- a -->');
  expect(problems).toMatchObject([{ rule: 'game-answer-empty', severity: 'warning' }]);
});

test.each(['a: 1\n---\nb: 2', '%exp\n%', '- a\n- b', '## Practice'])(
  'a prompt may show %j',
  (code) => {
    const found = played('evaluateThis', `${fenced('text', code)}\n\n- yes\n- no`).rounds;
    expect(found.map((round) => round.code)).toEqual([code]);
  },
);

test.each([
  'Two:\n\n- one\n- two',
  `As in:\n\n${fenced('yaml', 'a: 1\n---\n%')}\n\nSee?`,
  'Up by 5%',
  '    indented',
])('an explanation may be %j', (text) => {
  const content = rounds(`${PROMPT}\n\n- a\n- b\n\n%exp\n${text}\n%`, `${PROMPT}\n\n- c\n- d`);
  expect(played('fillTheGap', content).rounds.map(({ explanation }) => explanation)).toEqual([
    text,
    null,
  ]);
});

test.each([
  [
    'blank lines and indentation',
    'if a\n//if a:\n\n    *b* = 1',
    [line('if a', 'if a:'), line('    *b* = 1')],
  ],
  ['two bugs', 'a\n//b\nc\n//d', [line('a', 'b'), line('c', 'd')]],
  ['a space after //', 'else\n// else:', [line('else', 'else:')]],
  [
    'an indented correction',
    'run()\n//  run()\n a\n// b',
    [line('run()', '  run()'), line(' a', ' b')],
  ],
  ['a correction of two lines', 'a b\n//a\n//b', [line('a b', 'a\nb')]],
  ['a line that should go', 'a\n//', [line('a', '')]],
  [
    'comments',
    ' // why\n<!-- a -->\nb\n//c',
    [line(' // why'), line('<!-- a -->'), line('b', 'c')],
  ],
])('bugSpot with %s', (_, content, lines) => {
  expect(played('bugSpot', `${content}\n%exp\nWhy.\n%`)).toEqual({
    type: 'bugSpot',
    rounds: [{ lines, explanation: 'Why.' }],
  });
});

test('a comment that starts a round of bugSpot is code, also with a --- right under the round', () => {
  const text = game('bugSpot', rounds('a\n//b', '<!-- c -->\nd\n//e\n---\nf\n//g'));
  expect(compile(text, STRUCTURED).json.game.rounds[1].lines).toEqual([
    line('<!-- c -->'),
    line('d', 'e'),
  ]);
});

test('tetris has labels, and its sides may come in any order and again', () => {
  const sides = [
    fenced('true', 'bus\n%exp\nIn turn.\n%\n\n- shop'),
    fenced('false', 'undo'),
    fenced('true', 'mail'),
  ];
  expect(played('tetris', `a_stack : *a queue*\n\n${sides.join('\n\n')}`)).toEqual({
    type: 'tetris',
    labels: { left: 'a_stack', right: '*a queue*' },
    rounds: [
      { text: 'bus', side: 'right', explanation: 'In turn.' },
      { text: '- shop', side: 'right', explanation: null },
      { text: 'undo', side: 'left', explanation: null },
      { text: 'mail', side: 'right', explanation: null },
    ],
  });
  expect(played('tetris', sides.join('\n')).labels).toEqual({ left: 'false', right: 'true' });
});

test.each(['bugScroll', 'refactor'])('%s keeps its text and has no rounds', (type) => {
  expect(played(type, 'Any *text*.')).toEqual({ type, rounds: [] });
  expect(compile(game(type, 'Any *text*.'), STRUCTURED).json.gameContent).toBe('Any *text*.\n');
});

describe('a tree', () => {
  const withoutTypedLines = (tree) =>
    JSON.parse(
      JSON.stringify(tree, (key, value) =>
        key === 'typed' || key === 'position' ? undefined : value,
      ),
    );

  test('shows an edit in its rounds', () => {
    const tree = parse(game('fillTheGap', `${PROMPT}\n\n- a\n- b\n\n%exp\nWhy.\n%`));
    tree.children.at(-1).children[1].children.reverse();
    expect(compileSync(tree).game.rounds).toMatchObject([
      { answers: [answer('b', 0), answer('a')], explanation: 'Why.' },
    ]);
  });

  test.each([
    ['fillTheGap', rounds(`${PROMPT}\n\n- \`a\`\n- b\n\n%exp\nWhy.\n%`, `${PROMPT}\n\n- c\n- d`)],
    ['bugSpot', rounds('a[0] = _b\n//a[0] = b\n\n    c *= 2\n\n%exp\nA \\* b.\n%', 'd\n//e')],
    ['tetris', `a_:_b\n\n${fenced('false', 'c\n%exp\nWhy.\n%')}\n\n${fenced('true', '*d*')}`],
  ])('of %s that another parser made gives the same rounds', (type, content) => {
    const tree = withoutTypedLines(parse(game(type, content)));
    expect(compileSync(tree).game).toEqual(played(type, content));
  });
});
