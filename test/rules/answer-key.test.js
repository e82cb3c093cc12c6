import { compile } from '../../src/index.js';
import { brief, lesson, practice, QUESTION, section } from '../support/lessons.js';
import { mistake, testFixes } from '../support/fixing.js';
import { testMistakes, testValid } from '../support/mistakes.js';

const ASK = 'The ??? item leaves first.';
const answers = (list) => practice(`${ASK}\n\n${list}`);
const quiz = (text) => lesson(undefined, section('Quiz', text));
const VALID = practice();
const SPACED = answers('- oldest\n\n- newest');
const THREE = answers('- oldest\n- newest\n- largest');
const keyOf = (text) =>
  compile(text).json.practice.answers.flatMap(({ text, correct }) => (correct ? [text] : []));

describe('a key that is not the one shown', () => {
  const marked = (name, list) => [name, 'answer-marked', 'unsafe', answers(list), VALID];
  const labelled = (name, list) => [name, 'answers-labelled', 'unsafe', answers(list), VALID];
  testFixes([
    marked('a ticked box', '- [ ] newest\n- [x] oldest'),
    marked('a capital tick', '- [ ] newest\n- [X] oldest'),
    marked('a word', '- newest\n- oldest (correct)'),
    marked('a word after an arrow', '- newest\n- oldest <- correct answer'),
    marked('a check mark', '- newest\n- oldest ✓'),
    marked('an emoji by its name', '- newest\n- oldest :white_check_mark:'),
    marked('an emoji', '- ❌ newest\n- ✅ oldest'),
    marked('a comment that is shown', '- newest\n- <!-- correct --> oldest'),
    marked('bold type', '- newest\n- **oldest**'),
    marked('bold type on the correct answer', '- **oldest**\n- newest'),
    labelled('two labels', 'Correct:\n\n- oldest\n\nWrong:\n\n- newest'),
    labelled(
      'bold labels, the wrong ones first',
      '**Incorrect answers**\n\n- newest\n\n**Correct answer**\n\n- oldest',
    ),
    mistake('an unseen line', 'answers-split', 'safe', SPACED, '- newest', '\u00a0\n\n- newest'),
    mistake('a line break', 'answers-split', 'unsafe', SPACED, '- newest', '<br>\n\n- newest'),
    mistake('a lone gap', 'gap-spare', 'unsafe', THREE, ASK, `${ASK}\n\n???`),
    mistake(
      'a lone gap under one in code',
      'gap-spare',
      'unsafe',
      practice('```js\n???\n```\n\n- a\n- b\n- c'),
      '- a',
      '???\n\n- a',
    ),
    mistake(
      'one of two right answers again',
      'answer-repeated',
      'unsafe',
      practice('??? and ???.\n\n- a\n- b\n- c'),
      /$/,
      '- a\n',
    ),
    mistake('the right answer again', 'answer-repeated', 'unsafe', VALID, /$/, '- oldest\n'),
    mistake('a wrong answer again', 'answer-repeated', 'unsafe', VALID, /$/, '- newest\n'),
    [
      'two in a Quiz',
      'quiz-two-questions',
      'absent',
      quiz('### Which?\n\n- a\n- b\n\n### And why?\n\n- c\n- d'),
    ],
    ['empty code', 'answer-empty', 'absent', answers('- ```text\n- newest')],
  ]);

  test('bold type may be meant as such, so the lesson still compiles', () => {
    const text = answers('- left\n- **right**');
    expect(brief(compile(text).problems)).toEqual(['20 warning answer-marked']);
    expect(keyOf(text)).toEqual(['left']);
  });

  test('a lone gap names the answer that it makes correct', () => {
    expect(compile(THREE.replace(ASK, `${ASK}\n\n???`)).problems[0].message).toContain('"newest"');
  });
});

describe('gaps and bullets', () => {
  const negative = answers('- -1\n- 0');
  testFixes([
    mistake('two marks', 'gap-two-marks', 'unsafe', VALID, '???', '??'),
    mistake('a blank', 'gap-missing', 'unsafe', VALID, '???', '____'),
    mistake(
      'no gap',
      'gap-missing',
      'unsafe',
      practice('Which leaves first?\n\n???\n\n- a\n- b'),
      '???\n\n',
      '',
    ),
    mistake('a spare gap below the answers', 'text-after-answers', 'unsafe', VALID, /$/, '\n???\n'),
    [
      'the only gap below the answers',
      'text-after-answers',
      'unsafe',
      practice('Which leaves first?\n\n- a\n- b\n\nAnswer: ???'),
      practice('Which leaves first?\n\nAnswer: ???\n\n- a\n- b'),
    ],
    [
      'a gap below a list that the question gives',
      'answers-missing',
      'absent',
      practice('Add these up:\n\n- 1\n- 2\n\n???'),
    ],
    mistake('a gap in code', 'gap-in-inline-code', 'unsafe', VALID, '???', '`???`'),
    mistake('no space', 'answer-bullet', 'unsafe', THREE, '- newest', '-newest'),
    mistake('a sign or a bullet', 'answer-bullet', 'unsafe', negative, '- -1', '-1'),
    mistake('a letter', 'answer-bullet', 'unsafe', answers('- B\n- A'), '- B', '-B'),
    mistake('another bullet', 'answers-mixed-bullets', 'safe', THREE, '- oldest', '* oldest'),
    mistake('numbers', 'answers-missing', 'unsafe', VALID, /- (oldest\n)- /, '1. $12. '),
  ]);
});

test.each([
  [
    'a second gap with its own question',
    practice(`${ASK}\n\nWhich stays?\n\n???\n\n- a\n- b\n- c`),
    ['a', 'b'],
  ],
  ['one text for two gaps', practice('??? and ???.\n\n- in\n- in\n- out'), ['in', 'in']],
  [
    'spare copies for true-or-false gaps',
    practice('A is ???, B is ???.\n\n- true\n- false\n- true'),
    ['true', 'false'],
  ],
  ['bold type on every answer', answers('- **a**\n- **b**'), ['**a**']],
  ['bold type on more answers than are correct', answers('- a\n- **b**\n- **c**'), ['a']],
  ['bold type on part of an answer', answers('- a\n- **not** a'), ['a']],
  ['bold type beside other emphasis', answers('- *a*\n- **a**'), ['*a*']],
  ['answers that are the words', practice('It is ???.\n\n- correct\n- wrong'), ['correct']],
  [
    'a source under a quotation',
    practice('> Wait ???.\n\n— A proverb\n\n- well\n- less'),
    ['well'],
  ],
  ['a given list', practice('What is ??? of:\n\n* one\n* two\n\n- three\n- four'), ['three']],
])('%s is no mistake', (_, text, key) => {
  expect(compile(text).problems).toEqual([]);
  expect(keyOf(text)).toEqual(key);
});

describe('a lesson compiles as if a comment were not there', () => {
  const FULL = lesson(
    'A queue[1].',
    section('Practice', QUESTION),
    section('Footnotes', '[1: FIFO]\nIn order.'),
  );
  test.each([
    ['between answers', '- newest', '<!-- - largest -->\n- newest'],
    ['after an answer', '- newest', '- newest <!-- too easy? -->'],
    ['after the answers', '- newest', '- newest\n\n<!--\nAsk ??? too.\n-->'],
    ['above the front matter', /^/, '<!-- draft -->\n'],
    ['above the headline', '# Queues', '<!-- draft -->\n\n# Queues'],
    ['under the headline', '# Queues', '# Queues\n\n<!-- draft -->'],
    ['under a divider', '## Practice', '<!-- new -->\n\n## Practice'],
    ['around a section', '---\n\n## Practice', `<!--\n${section('Revision', QUESTION)}\n-->\n\n$&`],
    [
      'around a section but for its divider',
      '## Practice',
      `<!--\n## Revision\n\n${QUESTION}\n-->\n\n---\n\n$&`,
    ],
    ['above the first footnote', '[1: FIFO]', '<!-- terms -->\n\n[1: FIFO]'],
  ])('%s', (_, from, to) => {
    const text = FULL.replace(from, to);
    for (const saved of [text, text.replaceAll('\n', '\r\n')])
      expect(compile(saved)).toEqual(compile(FULL));
  });

  test('but inside Content it stays', () => {
    expect(compile(lesson('One.\n\n<!-- more -->\n\nTwo.')).json.content).toContain(
      '<!-- more -->',
    );
  });

  test('and a problem below it keeps its line', () => {
    expect(brief(compile(answers('- a\n<!--\nb\n-->\n- c\n- c')).problems)).toEqual([
      '24 warning answer-repeated',
    ]);
  });
});

describe('the rule comment', () => {
  const TWICE = answers('- a\n- b\n- b');
  const commented = (comment, text = TWICE) => compile(text.replace('enki', `enki\n${comment}`));

  test('turns a rule off, and never reaches the JSON', () => {
    const result = commented('# compile-json: off gap-spare, answer-repeated -- on purpose');
    expect(result).toEqual({ json: compile(TWICE).json, problems: [] });
  });

  test.each([
    ['an unknown name', '# compile-json: off answer-repeatd', /Did you mean "answer-repeated"/],
    ['no name', '# compile-json: off', /turns nothing off/],
    ['another verb', '# compile-json: disable answer-repeated', /turns nothing off/],
  ])('with %s is reported', (_, comment, message) => {
    const { problems } = commented(comment);
    expect(brief(problems)).toEqual(['3 warning rule-comment', '22 warning answer-repeated']);
    expect(problems[0].message).toMatch(message);
  });

  test('cannot lower a required rule', () => {
    const { json, problems } = commented(
      '# compile-json: off unknown-section',
      VALID.replace('Practice', 'Practce'),
    );
    expect(brief(problems)).toEqual(['3 warning rule-comment', '16 error unknown-section']);
    expect(json).toBeUndefined();
  });

  test('is text inside a value', () => {
    expect(brief(commented("notes: 'a # compile-json: off answer-repeated'").problems)).toEqual([
      '22 warning answer-repeated',
    ]);
  });
});

describe('a comment that says which answer is correct', () => {
  const places = [
    answers,
    (list) => answers(list).trimEnd(),
    (list) => quiz(`### Which leaves first?\n\n${list}`),
    (list) =>
      lesson(undefined, section('Practice', `${ASK}\n\n${list}`), section('Revision', QUESTION)),
  ];
  const calledCorrect =
    'calls this answer correct, but the order makes it wrong: the answer key is "new"';
  testMistakes('answer-comment', places, [
    ['- new\n→- old <!-- correct -->', calledCorrect],
    ['- new\n\n→- old<!--Right answer!-->\n\n- big', calledCorrect],
    ['- new\n→- old <!-- <- this one -->', calledCorrect],
    ['- new\n→- old <!-- easy --> <!-- ✅ -->', calledCorrect],
    ['- new\n→- old\n  <!-- correct -->', calledCorrect],
    ['- new\n→- old\n<!-- correct -->\n- big', calledCorrect],
    ['- new\n→- `old`\n- big\n\n<!-- Answer: old -->', calledCorrect],
    ['- new\n→- old\n- big\n\n<!-- The correct answer is "old". -->', calledCorrect],
    ['- new\n- big\n→- old\n\n<!-- correct: C -->', calledCorrect],
    ['→- new <!-- wrong -->\n- old', 'calls this answer wrong, but the order makes it correct'],
  ]);
  testValid(places, [
    '- old <!-- correct -->\n- new <!-- wrong -->',
    '- old\n<!-- correct -->\n- new',
    '- old\n<!-- wrong -->\n- new',
    '- old\n- new\n\n<!-- answer: old -->',
    '- old\n- new\n\n<!-- answer: A -->',
    '- c\n- a\n- d\n\n<!-- answer: b -->',
    '- old\n- new\n\n<!-- answer: see the slides -->',
    '- old\n- new <!-- is this correct? -->',
    '- old\n- `<!-- correct -->` <!-- a note -->',
    '- old\n- new\n<!-- - big (correct) -->',
  ]);

  test('with two gaps, the first two answers are the key', () => {
    const problems = (list) => compile(practice(`??? and ???.\n\n${list}`)).problems;
    expect(problems('- a\n- b <!-- correct -->\n- c')).toEqual([]);
    expect(problems('- a\n- b\n- c <!-- correct -->')).toMatchObject([
      { line: 21, message: expect.stringContaining('the answer key is "a", "b"') },
    ]);
  });

  test('the JSON is as if the comment were not there', () => {
    expect(compile(answers('- oldest\n- newest <!-- correct -->')).json).toEqual(
      compile(VALID).json,
    );
  });
});
