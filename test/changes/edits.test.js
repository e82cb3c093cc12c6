import { compareLessons } from '../../src/changes/lessons.js';
import { compile } from '../../src/index.js';
import { briefEdit, markedLines } from '../../src/report/changes/edits.js';
import { drawLine } from '../../src/report/marked.js';
import { fenced, game } from '../support/games.js';
import { numbered } from '../support/hard-files.js';
import { freeForm, lesson, practice, section } from '../support/lessons.js';

const jsonOf = (text) => compile(text, { format: 'structured' }).json;
const firstChange = (before, after) => compareLessons(jsonOf(before), jsonOf(after))[0];
const MARKS = {
  plain: (text) => text,
  former: (text) => `[-${text}-]`,
  current: (text) => `{+${text}+}`,
};
const shown = (before, after) =>
  markedLines(firstChange(before, after)).map((line) => drawLine(line, MARKS));
const asking = (prompt, ...answers) =>
  practice(`${prompt}\n\n${answers.map((text) => `- ${text}`).join('\n')}`);
const code = (text) => fenced('py', text);
const NOTE = section('Footnotes', '[1: Hot]\nNear boiling.');

describe('the marked lines', () => {
  test.each([
    [
      'a word beside rewrapping',
      'It is _very_\nhot tea.',
      'It is *very* hot\nmilk.',
      ['It is *very* hot [-tea-] {+milk+}.'],
    ],
    [
      'an indent beside a dropped word',
      `So very easy:\n\n${code('if hot:\n  wait()\npour()')}`,
      `So easy:\n\n${code('if hot:\n  wait()\n  pour()')}`,
      ['So [-very-] easy:', '', 'if hot:', '  wait()', '{+··+}pour()'],
    ],
    ['a tab', code('  a'), code('\ta'), ['[-··-] {+→+}a']],
    ['spaces in a string', code('f("a b")'), code('f("a  b")'), ['f("a[-·-] {+··+}b")']],
    ['a blank line in code', code('a\nb'), code('a\n\nb'), ['a', '{+↵+}', 'b']],
    [
      'a blank line that moved',
      code('a\n\nb\nc'),
      code('a\nb\n\nc'),
      ['a', '[-↵-]', 'b', '{+↵+}', 'c'],
    ],
    ['a break', 'One\ntwo.', 'One  \ntwo.', ['One[-·-] {+↵+}two.']],
    ['an unseen character', 'a\u00a0b', 'a b', ['a[-‹U+00A0›-] {+·+}b']],
    ['new emphasis', 'A hot pot here.', 'A *hot pot* here.', ['A [-hot pot-] {+*hot pot*+} here.']],
    ['a language', fenced('plain-text', 'a'), code('a'), ['```[-plain-text-] {+py+}', 'a']],
    [
      'one line of many',
      code(numbered(9, (n) => `  step(${n})`)),
      code(numbered(9, (n) => `  step(${n === 4 ? 'x' : n})`)),
      ['…', '  step(3)', '  step([-4-] {+x+})', '  step(5)', '…'],
    ],
  ])('show %s', (_, before, after, lines) =>
    expect(shown(lesson(before), lesson(after))).toEqual(lines),
  );

  test.each([
    [
      'an escaped footnote mark',
      lesson('Hot[1].', NOTE),
      lesson('Hot\\[1].', NOTE),
      ['Hot{+\\+}[1].'],
    ],
    [
      'answers that gained backticks',
      asking('Use ???', '--a', '--b'),
      asking('Use ???', '`--a`', '`--b`'),
      ['Use ???', 'Answer: [---a-] {+`--a`+}', 'Answer: [---b-] {+`--b`+}'],
    ],
    [
      'a new wrong answer',
      asking('???', 'a', 'b'),
      asking('???', 'a', 'c', 'b'),
      ['???', 'Answer: {+c+}'],
    ],
    [
      'answers whose gaps changed places',
      asking('Heat ???, fill ???.', 'a', 'b'),
      asking('Fill ???, heat ???.', 'a', 'b'),
      ['Fill [-b-] {+a+}, heat [-a-] {+b+}.'],
    ],
    [
      'only the gap that came',
      asking('Heat ???, fill ???.', 'a', 'b'),
      asking('Rinse ???, heat ???, fill ???.', 'n', 'a', 'b'),
      ['Rinse {+n+}, heat a, fill b.'],
    ],
    [
      'only the gap that went',
      asking('Heat ???, fill ???.', 'a', 'b', 'c'),
      asking('Heat it, fill ???.', 'b', 'c'),
      ['Heat [-a-], fill b.'],
    ],
    [
      'a key that may not fit',
      asking('Pour ???; sip ???.', 'a', 'b'),
      asking('Drink ???; serve ???.', 'a', 'b'),
      ['Before:', 'Pour [-a-]; sip [-b-].', 'After:', 'Drink {+a+}; serve {+b+}.'],
    ],
    ['a new question', lesson(), practice(), ['The {+oldest+} item leaves first.']],
    ['a removed question', practice(), lesson(), ['[-The oldest item leaves first.-]']],
    [
      'a moved question',
      practice(),
      practice().replace('Practice', 'Revision'),
      ['Section: [-Practice-] {+Revision+}', 'The ??? item leaves first.'],
    ],
    [
      'a flipped rubric',
      freeForm('acceptedAnswers: [Quick]'),
      freeForm('incorrectExamples: [Quick]'),
      ['[-Accepted-] {+Incorrect+}: Quick'],
    ],
    [
      'another faulty line',
      game('bugSpot', 'a\na\n//b'),
      game('bugSpot', 'a\n//b\na'),
      ['1: a {+← faulty: b+}', '2: a [-← faulty: b-]'],
    ],
    [
      'a number that became text',
      lesson().replace('enki', 'enki\nrank: 1'),
      lesson().replace('enki', 'enki\nrank: "1"'),
      ['rank: [-1-] {+"1"+}'],
    ],
  ])('show %s', (_, before, after, lines) => expect(shown(before, after)).toEqual(lines));

  test.each([
    ['lines', (word) => code(numbered(5000, (n) => `${word}${n}`))],
    ['words', (word) => numbered(1000, (n) => `same ${word}${n}`)],
    ['letters', (word) => word.repeat(5000)],
  ])('of a huge edit of %s are bounded, and have both versions', (_, write) => {
    const text = shown(lesson(write('pot')), lesson(write('cup'))).join('\n');
    expect(text.length).toBeLessThan(2000);
    expect(text).toMatch(/\[-[^]*pot[^]*\{\+[^]*cup[^]*…/);
  });
});

describe('the brief edit', () => {
  test.each([
    ['Use `var`, as var is old.', 'Use `let`, as let is old.', [['var', 'let']]],
    [code('var a = 1'), code('let a = 1'), [['var', 'let']]],
    ['So very easy.', 'So easy.', [['very', '']]],
    ["It's lid is on.", 'Its lid is on.', [["It's", 'Its']]],
    ['Call pour now.', 'Call `pour` now.', [['pour', '`pour`']]],
    [code('x = 1'), code('x = 2'), [['x = 1', 'x = 2']]],
    [code('pour()'), code('pour();'), [['pour()', 'pour();']]],
    [code('a\nlog(a, b)'), code('a\n  log(a, b)'), [['log(a, b)', '··log(a, b)']]],
  ])('of %j as %j is a replacement', (before, after, replacements) => {
    expect(briefEdit(firstChange(lesson(before), lesson(after)))).toEqual({ replacements });
  });

  test.each([
    ['So:', `So:\n\n${fenced('js', '// a number\nlet x')}`, 0, 5],
    ['So:\n\n- one', 'So:\n\n- one\n- two', 0, 1],
    ['Tea.', 'Tea. It is made with water that is nearly boiling.', 0, 9],
    ['One.\n\nTwo here.', 'Two here.\n\nOne.', 1, 1],
    ['One. Two.', 'One.\n\nTwo.', 0, 0],
  ])('of %j as %j is a size', (before, after, removedWords, addedWords) => {
    expect(briefEdit(firstChange(lesson(before), lesson(after)))).toEqual({
      removedWords,
      addedWords,
    });
  });

  test('of an answer key has the changed words, and of a flip the whole answers', () => {
    const before = asking('???', 'var a', 'var b');
    const briefOf = (...answers) => briefEdit(firstChange(before, asking('???', ...answers)));
    expect(briefOf('let a', 'var b')).toEqual({ replacements: [['var', 'let']] });
    expect(briefOf('var b', 'var a')).toEqual({ replacements: [['var a', 'var b']] });
  });
});
