/** Questions that can be answered without knowing the lesson. */
import { compile } from '../../src/index.js';
import { fenced, game } from '../support/games.js';
import { freeForm, lesson, practice, section } from '../support/lessons.js';
import { testMistakes, testValid } from '../support/mistakes.js';

const LONG = 'Each job waits for all that came before it';

describe('the length of the correct answer', () => {
  const asked = (answers) => `Why is it fair?\n\n???\n\n${answers}`;
  const PLACES = [
    (answers) => practice(asked(answers)),
    (answers) => lesson(undefined, section('Quiz', `### Why is it fair?\n\n${answers}`)),
    (answers) => game('evaluateThis', `${fenced('js', 'take()')}\n\n${answers}`),
  ];
  testMistakes('answer-giveaway', PLACES, [
    [`- ${LONG}\n- It is fast\n- It is small`, 'has 42 characters and no wrong one has over 11'],
    [`- \`${LONG}\`\n- \`${'x'.repeat(21)}\``, 'over 21'],
  ]);
  testValid(PLACES, [
    `- ${LONG}\n- It is fast\n- ${'x'.repeat(22)}`,
    `- It is fast\n- ${LONG}`,
    '- It keeps the order\n- Luck',
    '- [Order](https://example.org/queues/and/their/order)\n- Luck',
    '- `jobs.filter(isOld).forEach(job => run(job))`\n- `run()`',
    '- TypeError: jobs is not iterable in this place\n- 3',
    "- 'first', 'second', 'third', 'fourth'\n- 'first'",
  ]);
  testValid([practice], [`??? and ???\n\n- ${LONG}\n- so on\n- no more`]);
  testValid(
    [(answer) => freeForm().replace('It keeps the order.', answer)],
    [`${LONG}, however short it is.`],
  );
});

// A fix is offered only if it brings no new problem to light.
test.each([
  ['answer-bullet', `Why? ???\n\n- ${LONG}\n-\`luck\``],
  ['answer-repeated', `Why? ???\n\n- ${LONG}\n- Luck\n- ${LONG}`],
  ['gap-missing', `Why?\n\n- ${LONG}\n- Luck`],
])('a giveaway is reported beside %s, which keeps its fix', (rule, question) => {
  const { problems } = compile(practice(question));
  expect(problems.map((problem) => problem.rule).sort()).toEqual(['answer-giveaway', rule].sort());
  expect(problems.find((problem) => problem.rule === rule).fix).toBeDefined();
});

describe('hints', () => {
  const hinted = (hint) =>
    `acceptedAnswers: [FIFO, No job is passed over.]\nhints:\n  - Think.\n→  - ${hint}`;
  testMistakes(
    'question-rubric',
    [freeForm],
    [
      [hinted('It keeps the order.'), 'gives away the answer on line 29'],
      [hinted('Remember that it keeps order!'), 'on line 29'],
      [hinted('nobody jumps ahead'), 'on line 6'],
      [hinted('No job is passed over, is it?'), 'on line 7'],
      [hinted('FIFO.'), 'on line 7'],
    ],
  );
  testValid(
    [freeForm],
    [
      'What does it keep?',
      'Think of the order.',
      'Is it FIFO or LIFO?',
      'Can anybody jump ahead?',
    ].map((hint) => hinted(hint).replace('→', '')),
  );
});
