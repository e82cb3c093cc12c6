import { compile } from '../../src/index.js';
import { fenced, game, rounds } from '../support/games.js';
import { brief, lesson, QUESTION, section } from '../support/lessons.js';
import { afterFixes } from '../support/fixing.js';
import { buildHere } from '../support/pipeline.js';

const FIRST = `${fenced('js', 'queue.???();')}\n\n- shift\n- pop\n\n%exp\nThe oldest leaves.\n%`;
const SECOND = `${fenced('js', 'queue.???(job);')}\n\n- push\n- slice`;
const THIRD = `${fenced('plain-text', 'Who waits?')}\n\n- the last\n- the first\n\n%exp\nIn order.\n%`;
const CHOICE = game('fillTheGap', rounds(FIRST, SECOND, THIRD));
const BUG = game(
  'bugSpot',
  rounds(
    'n = 0\nwhile jobs\n//while jobs:\n    n += 1\n%exp\nA colon.\n%',
    'jobs.add(x)\n//jobs.append(x)',
    'print jobs\n//print(jobs)\n%exp\nA call.\n%',
    'del(jobs)\n//jobs.clear()',
  ),
);
const TETRIS = game(
  'tetris',
  `stack:queue\n\n${fenced('false', 'plates\n%exp\nFrom the top.\n%\nundo')}\n\n${fenced('true', 'tickets\nprinter')}`,
);

const played = (text) => compile(text, { format: 'structured' }).json?.game;

/** Puts `wrong` in place of `right`. A `»` in it marks the line that must be reported. */
function plant(valid, right, wrong) {
  expect(valid).toContain(right);
  const marked = valid.replace(right, () => wrong);
  const line = marked.slice(0, marked.indexOf('»')).split('\n').length;
  return { text: marked.replace('»', ''), line };
}

const F = '```';

// prettier-ignore
const MISTAKES = [
  ['--- under %', CHOICE, '%\n\n---', '%\n»---', 'warning game-divider-slip', 'safe'],
  ['--- under code', BUG, 'append(x)\n\n---', 'append(x)\n»---', 'warning game-divider-slip', 'safe'],
  ['a zero-width space by ---', CHOICE, '%\n\n---', '%\n\n»\u200b---', 'warning game-divider-slip', 'safe'],
  ['two dashes', CHOICE, 'slice\n\n---', 'slice\n\n»--', 'warning game-divider-slip', 'safe'],
  ['spaced dashes', CHOICE, 'slice\n\n---', 'slice\n\n»- - -', 'warning game-divider-slip', 'unsafe'],
  ['an em dash', BUG, '%\n\n---', '%\n\n»\u2014', 'warning game-divider-slip', 'safe'],
  ['--- twice', CHOICE, '%\n\n---', '%\n\n---\n\n»---', 'warning game-divider-slip', 'safe'],
  ['--- at the end', CHOICE, 'order.\n%', 'order.\n%\n\n»---', 'warning game-divider-slip', 'safe'],
  ['--- between sides', TETRIS, `${F}true`, `»---\n\n${F}true`, 'warning game-divider-slip', 'safe'],
  ['--- among items', TETRIS, 'printer', '»---\nprinter', 'warning game-divider-slip', 'unsafe'],
  ['no --- after an explanation', CHOICE, '%\n\n---\n\n', '%\n\n»', 'error game-divider', 'unsafe'],
  ['no --- after answers', CHOICE, 'slice\n\n---\n\n', 'slice\n\n»', 'error game-divider', 'unsafe'],
  ['no --- between bugs', BUG, '%\n\n---\n\n', '%\n\n»', 'error game-divider', 'unsafe'],
  ['four dashes in bare code', BUG, 'append(x)\n\n---', 'append(x)\n\n»----', 'warning game-divider', 'unsafe'],
  ['--- above the answers', CHOICE, '- push', '»---\n\n- push', 'error game-divider', 'unsafe'],
  ['no %', CHOICE, '%exp\nThe oldest leaves.\n%', '»%exp\nThe oldest leaves.', 'error game-explanation', 'unsafe'],
  ['no % in a side', TETRIS, '%exp\nFrom the top.\n%\nundo', '»%exp\nFrom the top.\nundo\n%exp\nLast.\n%', 'error game-explanation', 'guess'],
  ['no %exp', CHOICE, '%exp\nThe oldest', '»The oldest', 'error game-explanation', 'unsafe'],
  ['%epx', CHOICE, '%exp', '»%epx', 'error game-explanation', 'unsafe'],
  ['% exp in bare code', BUG, '%exp', '»% exp', 'error game-explanation', 'unsafe'],
  ['%Exp in a side', TETRIS, '%exp', '»%Exp', 'error game-explanation', 'unsafe'],
  ['%%', CHOICE, 'leaves.\n%', 'leaves.\n»%%', 'error game-explanation', 'unsafe'],
  ['% after the text', CHOICE, 'The oldest leaves.\n%', '»The oldest leaves.%', 'error game-explanation', 'unsafe'],
  ['% twice', CHOICE, 'leaves.\n%', 'leaves.\n%\n»%', 'error game-explanation', 'unsafe'],
  ['a second explanation', CHOICE, 'leaves.\n%', 'leaves.\n%\n»%exp\nMore.\n%', 'error game-explanation'],
  ['text after %exp', CHOICE, '%exp\nThe', '»%exp The', 'warning game-explanation-slip', 'safe'],
  ['indented markers', CHOICE, '\n%exp\nThe oldest leaves.\n%', '  »%exp\n  The oldest leaves.\n  %', 'warning game-explanation-slip', 'safe'],
  ['a zero-width space by %', BUG, 'colon.\n%', 'colon.\n»%\u200b', 'warning game-explanation-slip', 'safe'],
  ['a zero-width space by //', BUG, '//print', '»\u200b//print', 'warning game-explanation-slip', 'safe'],
  ['an empty explanation', CHOICE, '- slice', '- slice\n\n»%exp\n%', 'warning game-explanation-slip', 'unsafe'],
  ['an open prompt', CHOICE, `${F}js\nqueue.???();\n${F}`, `»${F}js\nqueue.???();`, 'error game-fence', 'unsafe'],
  ['an unopened prompt', CHOICE, `${F}js\nqueue.???(job)`, '»queue.???(job)', 'error game-fence', 'guess'],
  ['a bare prompt', CHOICE, `${F}plain-text\nWho waits?\n${F}`, '»Who waits?', 'error game-fence', 'guess'],
  ['a spare fence', CHOICE, '- slice', `- slice\n»${F}`, 'error game-fence', 'unsafe'],
  ['an open side', TETRIS, `${F}true\ntickets\nprinter\n${F}`, `»${F}true\ntickets\nprinter`, 'error game-fence', 'unsafe'],
  ['fenced bare code', BUG, 'jobs.add(x)\n//jobs.append(x)', `»${fenced('py', 'jobs.add(x)\n//jobs.append(x)')}`, 'warning game-bare-code', 'unsafe'],
  ['no space after a dash', CHOICE, '- slice', '»-slice', 'error game-stray-text', 'unsafe'],
  ['text above a prompt', CHOICE, `${F}plain-text`, `»Think.\n\n${F}plain-text`, 'error game-stray-text'],
  ['text between sides', TETRIS, `${F}true`, `»More:\n\n${F}true`, 'error game-stray-text'],
  ['a rewritten tag', TETRIS, `${F}true`, `»${F}plain-text`, 'error game-side', 'unsafe'],
  ['a label as the tag', TETRIS, `${F}false`, `»${F}stack`, 'error game-side', 'unsafe'],
  ['one label', TETRIS, 'stack:queue', '»stack or queue', 'error game-side'],
  ['equal labels', TETRIS, 'stack:queue', '»queue:queue', 'error game-side'],
  ['labels that cross the tags', TETRIS, 'stack:queue', '»True:False', 'warning game-labels-crossed', 'guess'],
  ['one side', TETRIS, `${F}true`, `»${F}false`, 'warning game-one-side'],
  ['both sides', TETRIS, 'printer', 'printer\n»undo', 'error game-both-sides'],
  ['an item twice', TETRIS, 'printer', 'printer\n»tickets', 'warning game-repeat', 'unsafe'],
  ['an item twice, explained once', TETRIS, 'printer', 'printer\n»tickets\n%exp\nIn turn.\n%', 'warning game-repeat'],
  ['an answer twice', CHOICE, '- slice', '- slice\n»- slice', 'warning game-repeat', 'unsafe'],
  ['an answer twice, once as code', CHOICE, '- slice', '- slice\n»- `push`', 'warning game-repeat', 'unsafe'],
  ['only equal answers', CHOICE, '- slice', '»- push', 'warning game-repeat'],
  ['ticked boxes', CHOICE, '- push\n- slice', '- [ ] slice\n»- [x] push', 'error game-answer-marked', 'unsafe'],
  ['a word on a later answer', CHOICE, '- shift\n- pop', '- pop\n»- shift (correct)', 'error game-answer-marked', 'unsafe'],
  ['a check mark on the first', CHOICE, '- push', '»- push \u2705', 'warning game-answer-marked', 'unsafe'],
  ['one answer', CHOICE, SECOND, `»${SECOND.replace('\n- slice', '')}`, 'error game-too-few-answers'],
  ['more gaps than answers', CHOICE, `${F}js\nqueue.???(job)`, `»${F}js\n???.???(???)`, 'error game-too-few-answers'],
  ['an empty wrong answer', CHOICE, '- slice', '- slice\n»-', 'warning game-answer-empty', 'unsafe'],
  ['an empty correct answer', CHOICE, '- push', '»-\n- push', 'error game-answer-empty'],
  ['an unseen correct answer', CHOICE, '- push', '»- \u200b\n- push', 'error game-answer-empty'],
  ['an empty prompt', CHOICE, `${F}plain-text\nWho waits?`, `»${F}plain-text`, 'error game-empty'],
  ['no bug', BUG, 'jobs.add(x)\n//jobs.append(x)', '»jobs.add(x)', 'error game-bug-missing'],
  ['an indented //', BUG, '//jobs.append', '  »//jobs.append', 'error game-bug-missing', 'guess'],
  ['// above its line', BUG, 'jobs.add(x)\n//jobs.append(x)', '»//jobs.append(x)\njobs.add(x)', 'error game-bug-missing'],
  ['a spaced correction that changes nothing', BUG, 'print jobs\n//', '»print(jobs)\n// ', 'warning game-correction'],
  ['a correction that changes nothing', BUG, 'jobs.add(x)', '»jobs.append(x)', 'warning game-correction'],
  ['a conflict in a side', TETRIS, 'printer', '»<<<<<<< HEAD\nprinter\n=======\nprinter\nbus\n>>>>>>> more', 'error merge-conflict'],
  ['the end of a conflict', TETRIS, 'printer', 'printer\n»>>>>>>> more', 'error merge-conflict'],
  ['the middle of a conflict', BUG, '    n += 1', '    n += 1\n»=======', 'warning game-merge-mark', 'unsafe'],
  ['the type normal', TETRIS, 'type: tetris', '»type: normal # for now', 'error game-type', 'unsafe'],
  ['a quoted type', BUG, 'type: bugSpot', "»type: 'normal'", 'error game-type', 'unsafe'],
  ['an empty type', CHOICE, 'type: fillTheGap', '»type:', 'error game-type', 'unsafe'],
  ['choices as tetris', CHOICE, 'type: fillTheGap', '»type: tetris', 'error game-type', 'unsafe'],
  ['sides as bugSpot', TETRIS, 'type: tetris', '»type: bugSpot', 'error game-type', 'unsafe'],
  ['bugs as evaluateThis', BUG, 'type: bugSpot', '»type: evaluateThis', 'error game-type', 'unsafe'],
  ['a misspelt type', BUG, 'type: bugSpot', '»type: bug-spot', 'error game-type-misspelt', 'safe'],
  ['a misspelt section', BUG, '## Game Content', '»## Game Contnet', 'error unknown-section', 'safe'],
  ['another name for the section', BUG, '## Game Content', '»## Rounds', 'error unknown-section', 'unsafe'],
];

describe.each(MISTAKES)('%s', (_, valid, right, wrong, problem, fix) => {
  test('is one problem on its line, with LF or CRLF, and with a section below', () => {
    const { text, line } = plant(valid, right, wrong);
    for (const each of [text, text.replaceAll('\n', '\r\n')])
      expect(brief(compile(each).problems)).toEqual([`${line} ${problem}`]);
    const { problems } = compile(`${text}\n${section('Practice', QUESTION)}\n`);
    expect(problems.map((each) => each.line)).toEqual([line]);
  });

  // A "guess" is an unsafe fix that cannot know all that the valid game had, such as a fence's tag.
  test(`has ${fix ? `a fix: ${fix}` : 'no fix'}`, () => {
    const { text } = plant(valid, right, wrong);
    expect(afterFixes(text, false) !== text).toBe(fix === 'safe');
    expect(afterFixes(text, true) !== text).toBe(fix !== undefined);
    if (fix) expect(compile(afterFixes(text, true)).problems).toEqual([]);
    if (fix && fix !== 'guess') expect(played(afterFixes(text, true))).toEqual(played(valid));
    if (fix === 'safe' && problem.startsWith('warning'))
      expect(played(text)).toEqual(played(valid));
  });
});

test.each([
  ['the valid choices', CHOICE],
  ['the valid bugs', BUG],
  ['the valid sides', TETRIS],
  ['two gaps that take one word', game('fillTheGap', `${fenced('', '??? ???')}\n\n- a\n- a\n- b`)],
  ['answers that differ in case', game('evaluateThis', `${fenced('py', '1 < 2')}\n- True\n- true`)],
  ['--- under an answer', CHOICE.replace('slice\n\n---', 'slice\n---')],
  ['a bug of indentation', game('bugSpot', 'if jobs:\nrun()\n//    run()')],
  ['dashes in bare code', game('bugSpot', 'SELECT\n--\n* FORM jobs\n//* FROM jobs')],
  ['% as an item', game('tetris', `${fenced('false', '%\n+')}\n${fenced('true', '&&')}`)],
  [
    'a game about conflicts',
    game(
      'tetris',
      `${fenced('false', 'merge conflict')}\n${fenced('true', '<<<<<<< HEAD\n=======')}`,
    ),
  ],
  ['a round in a comment', game('fillTheGap', `${FIRST}\n\n<!--\n---\n\n${SECOND}\n-->`)],
  ['any text as bugScroll', game('bugScroll', '%exp\n\n---\n\n- a')],
])('%s: no problem', (_, text) => {
  expect(compile(text).problems).toEqual([]);
});

test.each(['tetris', 'refactor'])('%s needs Game Content', (type) => {
  const text = lesson().replace('author: enki', `author: enki\ntype: ${type}`);
  expect(brief(compile(text).problems)).toEqual(['3 error game-content-missing']);
});

test('an exercise has no Game Content', () => {
  const { problems } = compile(BUG.replace('bugSpot', 'exercise'));
  expect(brief(problems)).toContain('3 error game-type');
});

test('an underlined heading that names a section ends the game', () => {
  const { json } = compile(`${BUG}\n---\n\nExercise\n---\n\nBuild one.\n`);
  expect(json.exercise.question).toBe('Build one.\n');
});

test('a game with no rounds is one error on its heading', () => {
  for (const text of [game('bugSpot', ''), game('tetris', 'stack:queue')])
    expect(brief(compile(text).problems)).toEqual(['16 error game-empty']);
});

test('with no type, the heading is marked and the fix adds the type', () => {
  const text = TETRIS.replace('type: tetris\n', '');
  expect(brief(compile(text).problems)).toEqual(['15 error game-type']);
  expect(afterFixes(text, true)).toBe(TETRIS);
});

test('mistakes in several rounds are all reported', () => {
  const text = CHOICE.replace('leaves.\n%', 'leaves.')
    .replace('- slice\n', '')
    .replace('- the first', '- the first\n-');
  expect(compile(text).problems.map(({ rule }) => rule)).toEqual([
    'game-explanation',
    'game-too-few-answers',
    'game-answer-empty',
  ]);
});

test('two merge marks on one side are no repeated item', () => {
  const { problems } = compile(TETRIS.replace('printer', '=======\nprinter\n======='));
  expect(problems.map(({ rule }) => rule)).toEqual(['game-merge-mark', 'game-merge-mark']);
});

test('the most repeats that are reported hide no item on both sides', () => {
  const { problems } = compile(TETRIS.replace('printer', `${'tickets\n'.repeat(1500)}undo`));
  expect(problems).toHaveLength(1001);
  expect(problems.at(-1).rule).toBe('game-both-sides');
});

test('a type that the config adds keeps its text unread', () => {
  const { found, json } = buildHere(
    { 'compile-json.yml': 'known:\n  types: [memory]\n', 'a.md': game('memory', '%exp\n\n- a') },
    { format: 'structured' },
  );
  expect(found).toEqual([]);
  expect(json['a.md'].gameContent).toBe('%exp\n\n- a\n');
  expect(json['a.md']).not.toHaveProperty('game');
});

test.each(['standard', 'structured', 'enki-10', 'enki-6'])(
  'a broken game fails in %s',
  (format) => {
    expect(compile(CHOICE.replace('- pop\n', ''), { format }).json).toBeUndefined();
  },
);
