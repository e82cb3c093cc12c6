/** What pasting and editing leave behind. */
import { compile } from '../../src/index.js';
import { fenced } from '../support/games.js';
import { brief, lesson, practice, QUESTION, section } from '../support/lessons.js';
import { IN_EXPLANATIONS, inAnswer, inContent, inGameAnswer } from '../support/places.js';
import { testMistakes, testValid, unsafe } from '../support/mistakes.js';

describe('a headline that goes on below', () => {
  const inQuiz = (text) => lesson(undefined, section('Quiz', `${text}\n\n${QUESTION}`));
  const split = (typed, joined) => [typed, 'stops in mid-sentence', unsafe(joined)];
  testMistakes(
    'headline-split',
    [inQuiz],
    [
      split('### How well do you\nknow queues?', '### How well do you know queues?'),
      split('### A word on the\n\nFIFO order.', '### A word on the FIFO order.'),
      split(
        '### Test yourself on our\n\n`push`\n\n, \n\n`shift`\n\n and more!',
        '### Test yourself on our `push`, `shift` and more!',
      ),
      split('### Do you know\n\n`shift`\n\n?', '### Do you know `shift`?'),
    ],
  );
  test('a bare tag may be one of the pieces', () => {
    const { problems } = compile(inQuiz('### Do you know the\n\n<ol>\n\nelement?'));
    expect(brief(problems)).toEqual(['17 warning headline-split', '19 warning tag-in-prose']);
  });
  testValid(
    [inQuiz],
    [
      '### Do you know queues?\n\nnpm has one.',
      '### What a queue is for\n\nRead this with care.',
      '### Test your knowledge of queues\n\n`shift` takes an item.',
      '### Test your knowledge of npm\n\nnpm has a queue.',
      '### What does this print\n\n`take()`',
      '### Queues\n\n`shift`\n\nis a method.',
      '### Plan A',
    ],
  );
});

describe('text that stands twice', () => {
  const TEXT = 'The oldest job always runs first.';
  const STEP = `${TEXT}\n\n${fenced('js', 'take();')}`;
  testMistakes(
    'text-repeated',
    [inContent, IN_EXPLANATIONS[0]],
    [
      [
        `${TEXT}\n\n→${TEXT}  \n\nMore.`,
        'paragraph repeats the one on line',
        unsafe(`${TEXT}\n\nMore.`),
      ],
      [`${TEXT}\n\n→${TEXT.replace(' job', '\njob')}`, 'paragraph repeats', unsafe(TEXT)],
      [`${STEP}\n\n→${STEP}`, 'These 2 blocks repeat', unsafe(STEP)],
      [`* ${TEXT}\n→* ${TEXT}\n* More.`, 'paragraph repeats', unsafe(`* ${TEXT}\n* More.`)],
      [`Look. ${TEXT} ${TEXT} More.`, 'sentence repeats', unsafe(`Look. ${TEXT} More.`)],
      [`${TEXT}\n→${TEXT}`, 'sentence repeats', unsafe(TEXT)],
    ],
  );
  testValid(
    [inContent],
    [
      'Take one.\n\nTake one.',
      `${TEXT}\n\n${TEXT}\n\n${TEXT}`,
      `${TEXT} ${TEXT} ${TEXT}`,
      `${STEP}\n\n${STEP.replace('take', 'peek')}`,
      `${fenced('', TEXT)}\n\n${fenced('', TEXT)}`,
      `1. ${TEXT}\n2. ${TEXT}`,
      'Call `push` to add a job. Call `fill` to add a job.',
    ],
  );
  testValid(
    [practice],
    [
      'The next job to run is ???.\n\nThe next job to run is ???.\n\n- a\n- b',
      `??? and ???\n\n- ${TEXT}\n- ${TEXT}\n- Some other job runs first.`,
    ],
  );
});

describe('a gap mark in an answer', () => {
  testMistakes(
    'gap-in-inline-code',
    [inAnswer, inGameAnswer],
    [
      ['`???`', 'An answer has no gaps'],
      ['call `take(???)`', 'An answer has no gaps'],
    ],
  );
  testValid([inAnswer, inGameAnswer], ['`a ?? b`', '`<job at 0x????????>`']);
  testValid(
    [(content) => inAnswer('`job???`').replace('First in, first out.', content)],
    ['A wildcard stands for a letter.', 'Write `???` for what is not there yet.'],
  );
});
