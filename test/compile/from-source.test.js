import { compile } from '../../src/index.js';
import { lesson, practice, section } from '../support/lessons.js';

function json(text, options) {
  const result = compile(text, options);
  expect(result.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return result.json;
}

const answer = (text, correctIndex = null) => ({
  text,
  correct: correctIndex !== null,
  correctIndex,
});
const correct = (question) =>
  json(practice(question)).practice.answers.flatMap(({ text, correct }) => (correct ? [text] : []));

test('every section has its key and its shape', () => {
  const text = lesson(
    'A queue[1].',
    section('Game Content', 'left:right'),
    section('Practice', 'In ???, out ???.\n\n- back\n- front\n- side'),
    section('Revision', '???\n\n* yes\n* no'),
    section('Quiz', '### Who is *next*?\n\nPick.\n\n- oldest\n- newest'),
    section('Footnotes', '[1: FIFO]\nFirst in.'),
    section('Exercise', 'Build one.'),
  ).replace('author: enki', 'type: refactor');
  expect(json(text)).toEqual({
    metadata: { type: 'refactor' },
    headline: 'Queues',
    content: 'A queue[1].\n',
    gameContent: 'left:right\n',
    practice: {
      rawText: 'In ???, out ???.\n\n- back\n- front\n- side\n',
      question: 'In ???, out ???.\n',
      answers: [answer('back', 0), answer('front', 1), answer('side')],
    },
    revision: {
      rawText: '???\n\n* yes\n* no\n',
      question: '???\n',
      answers: [answer('yes', 0), answer('no')],
    },
    quiz: {
      rawText: '### Who is *next*?\n\nPick.\n\n- oldest\n- newest\n',
      headline: 'Who is *next*?',
      question: 'Pick.\n',
      answers: [answer('oldest', 0), answer('newest')],
    },
    footnotes: {
      rawText: '[1: FIFO]\nFirst in.\n',
      items: [{ number: 1, name: 'FIFO', text: 'First in.' }],
    },
    exercise: { rawText: 'Build one.\n', question: 'Build one.\n' },
  });
});

test('the older formats differ only in headline, content and footnotes', () => {
  const text = lesson('A[1].', section('Footnotes', '[1: FIFO]\nFirst in.'));
  const standard = json(text);
  const items = [{ number: '1', name: ' FIFO', text: '\nFirst in.\n' }];
  const six = { ...standard, footnotes: { ...standard.footnotes, items } };
  expect(json(text, { format: 'enki-6' })).toEqual(six);
  expect(json(text, { format: 'enki-10' })).toEqual({
    ...six,
    headline: { rawText: 'Queues' },
    content: { rawText: 'A[1].\n' },
  });
});

test("text is the author's own", () => {
  const text = '    indented\n\nC:\\temp \\* __bold__ &amp;  \n> quote\n```js\na\n```\n\n\n+ item';
  expect(json(lesson(`\n${text}\n\n`)).content).toBe(`${text}\n`);
});

test.each([
  ['two gaps side by side', '??????', 2],
  ['a gap in a code block and one in prose', '???\n\n```\n`???`\n```', 2],
  ['no gap in inline code', '??? `???`', 1],
  ['no gap where it is escaped', '??? \\???', 1],
  ['gaps in a table and a quote', '| a |\n| - |\n| ??? |\n\n> ???', 2],
])('%s', (_, question, gaps) => {
  expect(correct(`${question}\n\n- a\n- b\n- c`)).toEqual(['a', 'b'].slice(0, gaps));
});

test('earlier lists, and items with a gap, stay in the question', () => {
  const question = 'Given:\n\n- one\n- two\n\nThen:\n\n- add with ???\n';
  expect(json(practice(`${question}- push\n- pop`)).practice).toMatchObject({
    question,
    answers: [answer('push', 0), answer('pop')],
  });
});

test("text above a Quiz's headline stays in the question", () => {
  const rawText = 'Look.\n\n### Which?\n\nPick.\n\n- a\n';
  expect(json(lesson('A.', section('Quiz', rawText))).quiz).toMatchObject({
    rawText,
    headline: 'Which?',
    question: 'Look.\n\nPick.\n',
  });
});

test('an answer loses its bullet and the indentation under it', () => {
  expect(correct('???\n\n- ```js\n  a();\n    b();\n  ```\n- c')).toEqual([
    '```js\na();\n  b();\n```',
  ]);
});

test('a footnote may start on its line, hold colons, and show a label in code', () => {
  const text = '[1:std::queue] In C++.\n\n```\n[2: no]\n```\n[3: Deque]\n\nBoth ends.';
  expect(json(lesson('A[1][3].', section('Footnotes', text))).footnotes.items).toEqual([
    { number: 1, name: 'std::queue', text: 'In C++.\n\n```\n[2: no]\n```' },
    { number: 3, name: 'Deque', text: 'Both ends.' },
  ]);
});

test.each([
  ["'[a[0]](https://example.org/a_(b)){video}'", 'a[0]', 'https://example.org/a_(b)', 'video'],
  [
    '>-\n    [Two\n    words](https://example.org/a\n    b){ article }',
    'Two words',
    'https://example.org/ab',
    'article',
  ],
  ["'[A](https://example.org)'", 'A', 'https://example.org', 'website'],
  ['https://docs.example.org/a', 'docs.example.org', 'https://docs.example.org/a', 'website'],
])('the link %s is read', (typed, name, url, nature) => {
  const text = lesson().replace('author: enki', `links:\n  - ${typed}`);
  expect(json(text).metadata.links).toEqual([{ name, url, nature }]);
});

test('a glossary entry and a lone question', () => {
  const rawText = '# `Queue`\n\nA line.\n';
  expect(json(rawText, { type: 'glossary' })).toEqual({
    rawText,
    headline: '`Queue`',
    content: 'A line.',
  });
  const question = { rawText: '???\n\n- a\n', question: '???\n', answers: [answer('a', 0)] };
  expect(json('## Revision\n\n???\n\n- a\n', { type: 'question' })).toEqual({ revision: question });
  expect(json('???\n\n- a\n', { type: 'question' })).toEqual({ question });
});
