import { changedQuestions } from '../../src/changes/changed-questions.js';
import { answerKeyLine } from '../../src/changes/answer-key-line.js';
import { compareLessons } from '../../src/changes/lessons.js';
import { compile } from '../../src/index.js';
import { Document } from '../../src/lesson/document.js';
import { fastReader } from '../../src/lesson/markdown/fast-reader.js';
import { Source } from '../../src/lesson/source.js';
import { askedIn } from '../../src/questions/asked.js';
import { fenced, game, rounds } from '../support/games.js';
import { freeForm, lesson, practice, section } from '../support/lessons.js';

const jsonOf = (text) => compile(text, { format: 'structured' }).json;
const foundIn = (before, after) => compareLessons(jsonOf(before), jsonOf(after));
const between = (before, after) => foundIn(before, after).map(({ change }) => change);
const nameOf = ({ kind, flipped, uncertain, parts }) =>
  flipped ? 'flipped' : uncertain ? 'uncertain' : (parts?.join('+') ?? kind);
const kinds = (before, after) => between(before, after).map(nameOf).join(' ');

const asked = (prompt, answers) =>
  `${prompt}\n\n${[...answers.split(' '), 'wrong'].map((text) => `- ${text}`).join('\n')}`;
const inPractice = (prompt, answers) => practice(asked(prompt, answers));
const inRound = (prompt, answers) => game('fillTheGap', asked(fenced('js', prompt), answers));
const PLACES = {
  Practice: inPractice,
  code: (prompt, answers) => inPractice(`Fill in:\n\n${fenced('js', prompt)}`, answers),
  Quiz: (prompt, answers) =>
    lesson(undefined, section('Quiz', asked(`### Q\n\n${prompt}`, answers))),
  round: inRound,
};

describe.each(Object.entries(PLACES))('gaps in %s', (_, write) => {
  test.each([
    ['Pour from the ??? and sip from the ???.', 'Sip from the ??? and pour from the ???.', 'b a'],
    [
      'At home we always pour at ??? and sip at ???',
      'At home we always sip at ??? and pour at ???',
      'b a',
    ],
    ['??? is hot, ??? is cold.', '??? is cold, ??? is hot.', 'b a'],
    ['Heat ???, fill ???, lift ???.', 'Heat ???, lift ???, fill ???.', 'a c b'],
    ['??? heats, ??? fills and ??? lifts.', '??? fills, ??? lifts and ??? heats.', 'b c a'],
    ['a = ???\n\nb = ???', 'b = ???\n\na = ???', 'b a'],
    ['x + ???;\n\nx - ???;', 'x - ???;\n\nx + ???;', 'b a'],
    ['pot.???(1)\n\nlog(???)', 'log(???)\n\npot.???(1)', 'b a'],
    ['zip(???, ???)\n\nmap(???, ???)', 'map(???, ???)\n\nzip(???, ???)', 'c d a b'],
    ['+AND is ???\n\n+OR is ???', '+OR is ???\n\n+AND is ???', 'b a'],
    [
      'Pot lid: ???\nPot base: ???\nOld cup: ???',
      'Pot lid: ???\nOld cup: ???\nPot base: ???',
      'a c b',
    ],
    ['(???, ???), # pot\n\n(???, ???), # cup', '(???, ???), # cup\n\n(???, ???), # pot', 'c d a b'],
    ['t1 = ???\nt2 = ???\nt3 = ???', 't1 = ???\nt3 = ???\nt2 = ???', 'a c b'],
    ['1. ??? heats\n2. ??? fills', '1. ??? fills\n2. ??? heats', 'b a'],
    ['To pour:\n\n???\n\nTo sip:\n\n???', 'To sip:\n\n???\n\nTo pour:\n\n???', 'b a'],
  ])('%j as %j flips, unless the answers follow', (before, after, following) => {
    const answers = following.split(' ').sort().join(' ');
    expect(kinds(write(before, answers), write(after, answers))).toBe('flipped wording');
    expect(kinds(write(before, answers), write(after, following))).toBe('wording');
  });

  test.each([
    ['Pour from teh ??? and sip from the ???.', 'Pour from the ??? and sip from the ???.'],
    ['Pour at ??? and sip at ???.', 'Pour in ??? and sip in ???.'],
    ['Use a ???, then take the ???.', 'Use the ???, then take a ???.'],
    ['Use ??? for tea and ??? for milk.', 'For tea use ???, and for milk use ???.'],
    ['Pour ??? into ???', 'First, pour ??? slowly, into ???'],
    ['var a = ???;\n\nvar b = ???;', 'let a = ???;\n\nlet b = ???;'],
    ['pour(???);\n\npour(???);', 'tip(???);\n\ntip(???);'],
    ['??? ???', 'Brew: ??? ???'],
  ])('%j as %j keeps its key, and a swap of its answers flips it', (before, after) => {
    expect(kinds(write(before, 'a b'), write(after, 'a b'))).toBe('wording');
    expect(kinds(write(before, 'a b'), write(after, 'b a'))).toBe('flipped wording');
  });

  test.each([
    ['Pour ???; sip ???.', 'Drink ???; serve ???.'],
    ['Pour at the ??? and sip from the ???.', 'It comes from the ??? and lands at the ???.'],
    ['x = ???\n\ny = ???', 'y = ???\n\nz = ???'],
    ['f(???)\n\nis 3\n\ng(???)\n\nis 4', 'f(???)\n\nis 4\n\ng(???)\n\nis 3'],
  ])('%j as %j leaves the fit in doubt, whatever the order of the answers', (before, after) => {
    for (const answers of ['a b', 'b a'])
      expect(kinds(write(before, 'a b'), write(after, answers))).toBe('uncertain wording');
    expect(kinds(write(before, 'a a'), write(after, 'a a'))).toBe('wording');
  });

  test.each([
    ['Heat ???, fill ???.', 'Rinse ???, heat ???, fill ???.', 'n a b', 'key'],
    ['Heat ???, fill ???.', 'Rinse ???, heat ???, fill ???.', 'a b n', 'flipped'],
    ['Heat ???, fill ???.', 'Fill ???, heat ???, rinse ???.', 'b a n', 'key'],
    ['Call the ??? method, with ???.', 'Call the ??? of the ??? method, with ???.', 'n a b', 'key'],
    ['Heat ???, fill ???.', 'Fill ???.', 'b', 'key'],
    ['f(???)\ng(???)', 'f(???)\nf(???)\ng(???)', 'n a b', 'key'],
    ['f(???)\ng(???)', 'f(???)\nf(???)\ng(???)', 'a n b', 'key'],
    ['Heat ???, fill ???.', 'Fill it up ???, heat it up ???, rinse ???.', 'b a n', 'uncertain'],
    ['Heat ???, fill ???.', 'Fill ???.', 'a', 'flipped'],
  ])('%j as %j with the answers %j is %s', (before, after, answers, kind) => {
    expect(kinds(write(before, 'a b'), write(after, answers))).toBe(`${kind} wording`);
  });
});

test('rewrapping beside an edit leaves the gaps as they are', () => {
  const before = inPractice('Pour it from the\n??? and sip from teh\n???.', 'a b');
  expect(kinds(before, inPractice('Pour it from the ??? and sip from the ???.', 'a b'))).toBe(
    'wording',
  );
});

describe.each([
  ['Practice', inPractice],
  ['a round', inRound],
])('answers in %s', (_, write) => {
  test.each([
    ['**tea** *tea*', '*tea* **tea**', 'flipped'],
    ['tea *tea*', '*tea* tea', 'flipped'],
    ['**tea** *tea*', '__tea__ _tea_', ''],
    ['**tea** *tea*', 'tea *tea*', 'key'],
    ['tea milk', '**tea** milk', 'answer style'],
    ['--hot --cold', '`--hot` `--cold`', 'answer style'],
    ['tea [a](https://a.org)', 'tea [a](https://b.org)', 'answer style'],
    ['tea milk', '`milk` tea', 'flipped answer style'],
  ])('%s as %s: %s', (before, after, expected) => {
    expect(kinds(write('Take ???', before), write('Take ???', after))).toBe(expected);
  });

  test('spaces count in code alone', () => {
    const spaced = (answer) => write('Take ???', 'x').replace('- x', `- ${answer}`);
    expect(kinds(spaced('a  b'), spaced('a b'))).toBe('');
    expect(kinds(spaced('`a  b`'), spaced('`a b`'))).toBe('key');
  });
});

describe('a question in another section', () => {
  const [TEA, MILK] = [asked('Tea needs ???.', 'water'), asked('Milk comes in a ???.', 'jug')];
  const having = (sections) =>
    lesson(
      undefined,
      ...Object.entries(sections).map(([name, text]) =>
        section(name, name === 'Quiz' ? `### Do you know your drinks?\n\n${text}` : text),
      ),
    );
  const moves = (before, after) =>
    between(before, after).map(
      ({ kind, section: to, formerSection: from }) => `${from ?? kind} ${to}`,
    );

  test.each([
    ['Practice', 'Revision'],
    ['Practice', 'Quiz'],
    ['Revision', 'Quiz'],
  ])('has only moved, between %s and %s', (one, other) => {
    const [a, b] = [one, other].map((name) => name.toLowerCase());
    expect(moves(having({ [one]: TEA }), having({ [other]: TEA }))).toEqual([`${a} ${b}`]);
    expect(
      moves(having({ [one]: TEA, [other]: MILK }), having({ [one]: MILK, [other]: TEA })),
    ).toEqual([`${b} ${a}`, `${a} ${b}`]);
  });

  test('has its own edits reported', () => {
    const flipped = 'Tea needs ???.\n\n- wrong\n- water';
    expect(
      kinds(
        having({ Practice: TEA, Revision: MILK }),
        having({ Practice: MILK.replace('comes', 'is'), Revision: flipped }),
      ),
    ).toBe('section+wording flipped section');
  });

  test('has not moved when it is only edited to be like another', () => {
    const before = having({ Practice: TEA.replace('needs', 'wants'), Revision: TEA });
    expect(kinds(before, having({ Practice: TEA, Revision: TEA }))).toBe('wording');
  });

  test('is asked otherwise if its settings stay behind', () => {
    const moved = freeForm().replace('## Practice', '## Revision');
    expect(kinds(freeForm(), moved.replace('practiceQuestion', 'revisionQuestion'))).toBe(
      'section',
    );
    expect(kinds(freeForm(), moved)).toBe('section settings');
  });
});

describe('an item of a rubric', () => {
  const listed = (list, item = 'It is quick.') =>
    freeForm(`${list}:\n  - Other ${list}\n  - ${item}`);
  const PAIRS = ['requiredConcepts', 'acceptedAnswers'].flatMap((accepting) =>
    ['tooVagueExamples', 'incorrectExamples'].map((refusing) => [accepting, refusing]),
  );

  test.each(PAIRS)('flips between %s and %s', (accepting, refusing) => {
    const flip = { kind: 'key', section: 'practice', flipped: true, rubric: true };
    expect(between(listed(accepting), listed(refusing))[0]).toEqual({
      ...flip,
      before: ['It is quick.'],
      after: [],
    });
    expect(between(listed(refusing), listed(accepting, 'it is quick'))[0]).toEqual({
      ...flip,
      before: [],
      after: ['it is quick'],
    });
  });

  test('flips when it becomes the expected point', () => {
    const after = freeForm().replace('Nobody jumps ahead.', 'It is quick.');
    expect(kinds(listed('incorrectExamples'), after)).toBe('flipped settings');
  });

  test.each([
    [listed('acceptedAnswers'), listed('requiredConcepts')],
    [listed('tooVagueExamples'), listed('incorrectExamples')],
    [listed('hints'), listed('incorrectExamples')],
    [listed('acceptedAnswers', 'a < b'), listed('incorrectExamples', 'a > b')],
  ])('does not flip while it keeps its side (%#)', (before, after) => {
    expect(kinds(before, after)).toBe('settings');
  });
});

test.each([
  ['go()\ngo()\n//stop()', 'go()\n//stop()\ngo()', 'flipped'],
  ['a\ngo()\n//stop()', 'go()\nb\na\ngo()\n//stop()', 'wording'],
  ['go()\n//stop()\nb\ngo()', 'a\ngo()\nb\ngo()\n//stop()', 'flipped wording'],
  ['a\n//A\nb\n//B', 'b\n//B\na\n//A', 'wording+explanation'],
  ['a\n//A\nb', 'c\n//A\nb', 'key wording'],
])('the faulty lines of %j as %j: %s', (before, after, expected) => {
  expect(kinds(game('bugSpot', before), game('bugSpot', after))).toBe(expected);
});

const sides = (labels, left = '1', right = '2') =>
  game('tetris', `${labels}\n\n${fenced('false', left)}\n\n${fenced('true', right)}`);

test.each([
  ['odd:even', 'Even:Odd', true],
  ['odd:even', 'even numbers:odd numbers', true],
  ['list:tuple', 'Tuples:Lists', true],
  ['mutable:immutable', 'Immutable:Mutable', true],
  ['==:===', '===:==', true],
  ['mutable:immutable', 'Mutable:Immutable', false],
  ['tea:other', 'tea:not tea', false],
  ['odd:even', 'left:right', false],
])('whether the labels %s as %s have changed places is %s', (before, after, isCrossed) => {
  expect(kinds(sides(before), sides(after))).toBe(isCrossed ? 'flipped flipped labels' : 'labels');
  if (isCrossed) expect(kinds(sides(before), sides(after, '2', '1'))).toBe('order labels');
});

describe('rounds', () => {
  const [POT, CUP, LID] = ['pot', 'cup', 'lid'].map((name) =>
    asked(fenced('js', `${name}.???()`), `${name}1 ${name}2`),
  );
  const playing = (...each) => game('fillTheGap', rounds(...each));

  test.each([
    [playing(POT.replace('js', 'sql'), CUP, LID), 'language'],
    [playing(CUP, POT, LID.replace('()', '();')), 'wording order'],
    [playing(CUP, LID), 'question-removed'],
    [playing(POT, CUP, LID).replace('wrong\n\n---', 'wrong\n\n--- \u200b'), 'text'],
    [playing(POT, CUP, LID).replace('wrong\n\n---', 'wrong\n\n***'), 'text'],
    [playing(POT, CUP, LID).replace('wrong\n\n---', 'wrong\n\n\n---'), ''],
  ])('an edit beside the answers is reported as what it is (%#)', (after, expected) => {
    expect(kinds(playing(POT, CUP, LID), after)).toBe(expected);
  });

  test('a marker that the app would miss is a change', () => {
    const explained = (marker) => playing(`${POT}\n\n${marker}\nWhy.\n%`);
    expect(kinds(explained('  %exp'), explained('%exp'))).toBe('text');
  });
});

test.each([
  [
    'swapped gaps',
    inPractice('Heat ???, fill ???, lift ???.', 'a b c'),
    inPractice('Heat ???, lift ???, fill ???.', 'a b c'),
    '- b',
  ],
  ['a doubt', inPractice('x = ???, y = ???', 'a b'), inPractice('y = ???, z = ???', 'a b'), '- a'],
  ['a new last gap', inPractice('Heat ???', 'a'), inPractice('Heat ???, fill ???', 'a b'), '- b'],
  ['a lost last gap', inPractice('Heat ???, fill ???', 'a b'), inPractice('Heat ???', 'a'), '- a'],
  ['a styled answer', inPractice('??? ???', 'x *a* a'), inPractice('??? ???', 'x a *a*'), '- a'],
  [
    'an item that a rubric accepts',
    freeForm('incorrectExamples: [Quick]'),
    freeForm('acceptedAnswers:\n  - Fair\n  - Quick'),
    '      - Quick',
  ],
  [
    'an item that a rubric refuses',
    freeForm('acceptedAnswers: [Quick]'),
    freeForm('incorrectExamples: Quick'),
    '    incorrectExamples: Quick',
  ],
  ['a faulty line', game('bugSpot', ' a\na\n//b'), game('bugSpot', ' a\n//b\na'), ' a'],
  ['crossed labels', sides('odd:even'), sides('Even:Odd'), '1'],
])('the line of %s', (_, before, after, line) => {
  const document = new Document(new Source(after), 'lesson', fastReader);
  const version = { curriculum: { documentAt: () => document } };
  expect(after.split('\n')[answerKeyLine(version, between(before, after)[0]) - 1]).toBe(line);
});

test.each([
  ['a new answer style', inPractice('???', 'a'), inPractice('???', '`a`'), ['practice']],
  ['a move', practice(), practice().replace('Practice', 'Revision'), ['revision']],
  ['a rubric', freeForm('hints: [a]'), freeForm('acceptedAnswers: [a]'), ['practice']],
  ['a language', inRound('???', 'a'), inRound('???', 'a').replace('js', 'py'), ['game']],
  ['a new order', sides('a:b', '1\n3'), sides('a:b', '3\n1'), []],
  ['an explanation', sides('a:b'), sides('a:b', '1\n%exp\nWhy.\n%'), []],
])('the questions to ask again after %s', (_, before, after, sections) => {
  const wants = changedQuestions([{ files: [{ path: 'a.md', found: foundIn(before, after) }] }]);
  const places = askedIn(jsonOf(after)).filter(({ place }) => wants('a.md', place));
  expect(places.map(({ place }) => place.section)).toEqual(sections);
});
