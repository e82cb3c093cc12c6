import { compile } from '../../src/index.js';
import { lesson, practice, QUESTION, section } from '../support/lessons.js';
import { slip, testFixes } from '../support/mending.js';

const TEXT = 'First in, first out.';
const REVISED = lesson(TEXT, section('Practice', QUESTION), section('Revision', QUESTION));
const EXERCISE = lesson(TEXT, section('Exercise', 'Build one.'));
const NOTED = lesson('A queue[1].', section('Footnotes', '[1: FIFO]\nFirst in.'));
const CODE = lesson(
  '```js\nshift();\n```\n\nThat takes the oldest item.',
  section('Practice', QUESTION),
);
const yaml = (text) => lesson().replace('author: enki', () => `author: enki\n${text}`);
const link = (text) => yaml(`links:\n  - ${text}`);
const LINK = '[Queues](https://example.org/q){article}';

describe('sections', () => {
  testFixes([
    slip('a letter lost', 'unknown-section', 'safe', EXERCISE, 'Exercise', 'Exrcise'),
    slip(
      'another word over a question',
      'unknown-section',
      'safe',
      practice(),
      'Practice',
      'Practise',
    ),
    slip('a plural', 'unknown-section', 'unsafe', EXERCISE, 'Exercise', 'Exercises'),
    slip('another word over prose', 'unknown-section', 'unsafe', lesson(), 'Content', 'Contest'),
    slip(
      'any name over a question',
      'unknown-section',
      'unsafe',
      practice(),
      'Practice',
      'Homework',
    ),
    slip(
      'any name over prose',
      'unknown-section',
      'unsafe',
      lesson(`${TEXT}\n\n---\n\n### More\n\nText.`),
      '###',
      '##',
    ),
    slip('### over a question', 'section-heading', 'safe', practice(), '## P', '### P'),
    slip('### over prose', 'section-heading', 'unsafe', EXERCISE, '## E', '### E'),
    slip(
      'no divider over a question',
      'section-rule-missing',
      'safe',
      REVISED,
      '---\n\n## R',
      '## R',
    ),
    slip(
      'no divider over prose',
      'section-rule-missing',
      'unsafe',
      EXERCISE,
      '---\n\n## E',
      '## E',
    ),
    slip('two dashes', 'section-rule-malformed', 'safe', EXERCISE, '---\n\n## E', '--\n\n## E'),
    slip(
      'a key after the dashes',
      'section-rule-malformed',
      'unsafe',
      REVISED,
      '---\n\n## R',
      '---q\n\n## R',
    ),
    slip(
      'dashes after text',
      'section-rule-malformed',
      'unsafe',
      EXERCISE,
      '.\n\n---\n\n## E',
      '.---\n\n## E',
    ),
    ...['# Practice', '### Try it', '**Practice**', 'Practice:'].map((title) =>
      slip(
        `a question under ${title}`,
        'question-in-content',
        'unsafe',
        practice(),
        '---\n\n## Practice',
        title,
      ),
    ),
    slip(
      'a Quiz under a misspelt title',
      'question-in-content',
      'unsafe',
      lesson(TEXT, section('Quiz', '### Which?\n\n- a\n- b')),
      '---\n\n## Quiz',
      '## Quizz',
    ),
    slip('a second Practice', 'duplicate-section', 'unsafe', REVISED, 'Revision', 'Practice'),
    slip(
      'a second Content',
      'duplicate-section',
      'unsafe',
      lesson('One.\n\nTwo.'),
      'Two.',
      section('Content', 'Two.'),
    ),
    [
      'a third question',
      'duplicate-section',
      'absent',
      `${REVISED}\n${section('Practice', QUESTION)}\n`,
    ],
    slip('no Content heading', 'stray-text', 'unsafe', practice(), '---\n\n## Content\n\n', ''),
    slip('only its divider', 'stray-text', 'unsafe', practice(), '## Content\n\n', ''),
    slip('an empty section', 'empty-section', 'unsafe', lesson(), /$/, '\n---\n\n## Footnotes\n'),
    slip(
      'a question under its own title',
      'question-in-content',
      'unsafe',
      practice(),
      '---\n\n## Practice',
      '## Try it',
    ),
    slip(
      'a question under "Question"',
      'question-in-content',
      'unsafe',
      practice(),
      '## Practice',
      '### Question',
    ),
    slip(
      'a question under a divider',
      'question-in-content',
      'unsafe',
      practice(),
      '## Practice\n\n',
      '',
    ),
  ]);
});

describe('headlines', () => {
  testFixes([
    slip('no space', 'headline-missing', 'unsafe', lesson(), '# Q', '#Q'),
    slip(
      'a # that may belong to the word',
      'headline-missing',
      'unsafe',
      lesson().replace('Queues', 'include'),
      '# i',
      '#i',
    ),
    slip('no #', 'headline-missing', 'unsafe', lesson(), '# Q', 'Q'),
    ['no title', 'headline-missing', 'absent', lesson().replace('# Queues\n\n', '')],
    slip(
      'under the section',
      'headline-misplaced',
      'unsafe',
      lesson(),
      /(# Queues\n\n)(---\n\n## Content\n\n)/,
      '$2$1',
    ),
    slip('a second', 'duplicate-headline', 'unsafe', lesson('### More\n\nText.'), '###', '#'),
    slip('the same again', 'duplicate-headline', 'unsafe', lesson(), TEXT, `# Queues\n\n${TEXT}`),
  ]);
});

describe('fences and HTML', () => {
  testFixes([
    slip('no closing fence', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';'),
    ...[
      '![A queue](https://example.org/q.png)',
      '> Mind the order.',
      'Output:',
      '`shift` takes one, as `a = b` does.',
    ].map((next) =>
      slip(
        `none before ${next}`,
        'fence-unclosed',
        'unsafe',
        CODE.replace('That', `${next}\n\nThat`),
        ';\n```',
        ';',
      ),
    ),
    slip('a short one', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';\n``'),
    slip('one of quotes', 'fence-unclosed', 'unsafe', CODE, ';\n```', ";\n'''"),
    slip(
      'one joined to indented code',
      'fence-unclosed',
      'unsafe',
      CODE.replace('shift', '  shift'),
      ';\n```',
      ';```',
    ),
    slip('one too many', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';\n```\n```'),
    slip(
      'a string in Python',
      'fence-unclosed',
      'unsafe',
      CODE.replace('shift();', "'''\na\n'''\nb;"),
      ';\n```',
      ';',
    ),
    slip(
      'an open comment',
      'html-unclosed',
      'unsafe',
      EXERCISE.replace(TEXT, `${TEXT}\n\n<!-- more -->`),
      ' -->',
      '',
    ),
  ]);
});

describe('footnotes', () => {
  testFixes([
    slip('a dot', 'footnote-syntax', 'safe', NOTED, '1:', '1.'),
    slip('a link definition', 'footnote-syntax', 'safe', NOTED, '[1: FIFO]', '[1]: FIFO'),
    slip('a bracket lost', 'footnote-syntax', 'unsafe', NOTED, 'FIFO]', 'FIFO'),
    slip('no heading', 'footnotes-heading-missing', 'safe', NOTED, '## Footnotes\n\n', ''),
    slip(
      'no divider either',
      'footnotes-heading-missing',
      'unsafe',
      NOTED,
      '---\n\n## Footnotes\n\n',
      '',
    ),
    slip(
      'a number twice',
      'footnote-number',
      'unsafe',
      `${NOTED.replace('[1].', '[1] or a stack[2].')}\n[2: LIFO]\nLast in.\n`,
      '[2:',
      '[1:',
    ),
  ]);
});

describe('front matter', () => {
  testFixes([
    slip('no opening line', 'front-matter-start', 'unsafe', lesson(), '---\n', ''),
    slip('a key before it', 'front-matter-start', 'unsafe', lesson(), /^/, 's'),
    slip(
      'the headline above it',
      'front-matter-start',
      'unsafe',
      lesson(),
      /^([^]*?)\n# Queues\n/,
      '# Queues\n\n$1',
    ),
    slip('a fence around it all', 'front-matter-start', 'unsafe', CODE, /[^]+/, '```md\n$&```\n'),
    slip('no closing line', 'front-matter-unclosed', 'unsafe', lesson(), 'enki\n---', 'enki'),
    slip(
      'a short closing line',
      'front-matter-unclosed',
      'safe',
      lesson(),
      'enki\n---',
      'enki\n--',
    ),
    slip(
      'an unseen indent',
      'yaml-unseen-indent',
      'safe',
      yaml('tags:\n  - a\n  - b'),
      / {2}/g,
      '\u00a0\u00a0',
    ),
    slip('tabs', 'yaml-syntax', 'unsafe', yaml('tags:\n  - a\n  - b'), / {2}/g, '\t'),
    slip(
      'an item too far left',
      'yaml-syntax',
      'unsafe',
      yaml('tags:\n  - a\n  - b'),
      '  - b',
      ' - b',
    ),
    slip(
      'the first key indented',
      'yaml-syntax',
      'unsafe',
      yaml('type: normal'),
      'author',
      ' author',
    ),
    slip('a later key indented', 'yaml-syntax', 'unsafe', yaml('type: normal'), 'type', '  type'),
    slip('no colon', 'yaml-syntax', 'unsafe', link(`'${LINK}'\ntags:\n  - a`), 'tags:', 'tags'),
    slip(
      'no space after a colon',
      'yaml-syntax',
      'unsafe',
      yaml('type: normal\ncategory: tip'),
      ': normal',
      ':normal',
    ),
    slip('a star for a dash', 'yaml-syntax', 'unsafe', yaml('tags:\n  - a'), '- a', '* a'),
    slip('no quotes', 'yaml-syntax', 'unsafe', link(`'${LINK}'`), /'/g, ''),
    slip('no closing quote', 'yaml-syntax', 'unsafe', link(`'${LINK}'`), "}'", '}'),
    slip(
      'an apostrophe',
      'yaml-syntax',
      'unsafe',
      link(`'${LINK.replace('Queues', "It''s")}'`),
      "''",
      "'",
    ),
    slip('a colon in a value', 'yaml-syntax', 'unsafe', yaml("notes: 'To do: more'"), /'/g, ''),
    slip(
      'a value twice',
      'yaml-duplicate-key',
      'unsafe',
      yaml('type: normal'),
      'type',
      'type: exercise\ntype',
    ),
    slip(
      'a list twice',
      'yaml-duplicate-key',
      'unsafe',
      yaml('tags:\n  - a\n  - b'),
      '  - b',
      'tags:\n- b',
    ),
  ]);
});

test.each([
  ['a range in a footnote', `${NOTED}\n[0, n - 1] are its places.\n`],
  ['a slice after a divider', lesson(`${TEXT}\n\n---\n\n[1:n] drops the first.`)],
  ['a list under a word like Quiz', lesson('## Quit\n\n### Ways to leave\n\n- save\n- drop')],
  ['a list under a subheading', lesson('## Uses\n\nSome are:\n\n- printers\n- routers')],
  ['an unseen space in folded text', yaml('notes: >-\n  One\n  \u00a0- two')],
  ['a rule comment as the last line of the front matter', yaml('# compile-json: off gap-spare')],
])('%s is no mistake', (_, text) => {
  expect(compile(text).problems).toEqual([]);
});
