import { compile } from '../../src/index.js';
import { lesson, practice, QUESTION, section } from '../support/lessons.js';
import { mistake, testFixes } from '../support/fixing.js';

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
    mistake('a letter lost', 'unknown-section', 'safe', EXERCISE, 'Exercise', 'Exrcise'),
    mistake(
      'another word over a question',
      'unknown-section',
      'safe',
      practice(),
      'Practice',
      'Practise',
    ),
    mistake('a plural', 'unknown-section', 'unsafe', EXERCISE, 'Exercise', 'Exercises'),
    mistake('another word over prose', 'unknown-section', 'unsafe', lesson(), 'Content', 'Contest'),
    mistake(
      'any name over a question',
      'unknown-section',
      'unsafe',
      practice(),
      'Practice',
      'Homework',
    ),
    mistake(
      'any name over prose',
      'unknown-section',
      'unsafe',
      lesson(`${TEXT}\n\n---\n\n### More\n\nText.`),
      '###',
      '##',
    ),
    mistake('### over a question', 'section-heading', 'safe', practice(), '## P', '### P'),
    mistake('### over prose', 'section-heading', 'unsafe', EXERCISE, '## E', '### E'),
    mistake(
      'no divider over a question',
      'section-rule-missing',
      'safe',
      REVISED,
      '---\n\n## R',
      '## R',
    ),
    mistake(
      'no divider over prose',
      'section-rule-missing',
      'unsafe',
      EXERCISE,
      '---\n\n## E',
      '## E',
    ),
    mistake('two dashes', 'section-rule-malformed', 'safe', EXERCISE, '---\n\n## E', '--\n\n## E'),
    mistake(
      'a key after the dashes',
      'section-rule-malformed',
      'unsafe',
      REVISED,
      '---\n\n## R',
      '---q\n\n## R',
    ),
    mistake(
      'dashes after text',
      'section-rule-malformed',
      'unsafe',
      EXERCISE,
      '.\n\n---\n\n## E',
      '.---\n\n## E',
    ),
    ...['# Practice', '### Try it', '**Practice**', 'Practice:'].map((title) =>
      mistake(
        `a question under ${title}`,
        'question-in-content',
        'unsafe',
        practice(),
        '---\n\n## Practice',
        title,
      ),
    ),
    mistake(
      'a Quiz under a misspelt title',
      'question-in-content',
      'unsafe',
      lesson(TEXT, section('Quiz', '### Which?\n\n- a\n- b')),
      '---\n\n## Quiz',
      '## Quizz',
    ),
    mistake('a second Practice', 'duplicate-section', 'unsafe', REVISED, 'Revision', 'Practice'),
    mistake(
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
    mistake('no Content heading', 'stray-text', 'unsafe', practice(), '---\n\n## Content\n\n', ''),
    mistake('only its divider', 'stray-text', 'unsafe', practice(), '## Content\n\n', ''),
    mistake(
      'an empty section',
      'empty-section',
      'unsafe',
      lesson(),
      /$/,
      '\n---\n\n## Footnotes\n',
    ),
    mistake(
      'a question under its own title',
      'question-in-content',
      'unsafe',
      practice(),
      '---\n\n## Practice',
      '## Try it',
    ),
    mistake(
      'a question under "Question"',
      'question-in-content',
      'unsafe',
      practice(),
      '## Practice',
      '### Question',
    ),
    mistake(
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
    mistake('no space', 'headline-missing', 'unsafe', lesson(), '# Q', '#Q'),
    mistake(
      'a # that may belong to the word',
      'headline-missing',
      'unsafe',
      lesson().replace('Queues', 'include'),
      '# i',
      '#i',
    ),
    mistake('no #', 'headline-missing', 'unsafe', lesson(), '# Q', 'Q'),
    ['no title', 'headline-missing', 'absent', lesson().replace('# Queues\n\n', '')],
    mistake(
      'under the section',
      'headline-misplaced',
      'unsafe',
      lesson(),
      /(# Queues\n\n)(---\n\n## Content\n\n)/,
      '$2$1',
    ),
    mistake('a second', 'duplicate-headline', 'unsafe', lesson('### More\n\nText.'), '###', '#'),
    mistake(
      'the same again',
      'duplicate-headline',
      'unsafe',
      lesson(),
      TEXT,
      `# Queues\n\n${TEXT}`,
    ),
  ]);
});

describe('fences and HTML', () => {
  testFixes([
    mistake('no closing fence', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';'),
    ...[
      '![A queue](https://example.org/q.png)',
      '> Mind the order.',
      'Output:',
      '`shift` takes one, as `a = b` does.',
    ].map((next) =>
      mistake(
        `none before ${next}`,
        'fence-unclosed',
        'unsafe',
        CODE.replace('That', `${next}\n\nThat`),
        ';\n```',
        ';',
      ),
    ),
    mistake('a short one', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';\n``'),
    mistake('one of quotes', 'fence-unclosed', 'unsafe', CODE, ';\n```', ";\n'''"),
    mistake(
      'one joined to indented code',
      'fence-unclosed',
      'unsafe',
      CODE.replace('shift', '  shift'),
      ';\n```',
      ';```',
    ),
    mistake('one too many', 'fence-unclosed', 'unsafe', CODE, ';\n```', ';\n```\n```'),
    mistake(
      'a string in Python',
      'fence-unclosed',
      'unsafe',
      CODE.replace('shift();', "'''\na\n'''\nb;"),
      ';\n```',
      ';',
    ),
    mistake(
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
    mistake('a dot', 'footnote-syntax', 'safe', NOTED, '1:', '1.'),
    mistake('a link definition', 'footnote-syntax', 'safe', NOTED, '[1: FIFO]', '[1]: FIFO'),
    mistake('a bracket lost', 'footnote-syntax', 'unsafe', NOTED, 'FIFO]', 'FIFO'),
    mistake('no heading', 'footnotes-heading-missing', 'safe', NOTED, '## Footnotes\n\n', ''),
    mistake(
      'no divider either',
      'footnotes-heading-missing',
      'unsafe',
      NOTED,
      '---\n\n## Footnotes\n\n',
      '',
    ),
    mistake(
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
    mistake('no opening line', 'front-matter-start', 'unsafe', lesson(), '---\n', ''),
    mistake('a key before it', 'front-matter-start', 'unsafe', lesson(), /^/, 's'),
    mistake(
      'the headline above it',
      'front-matter-start',
      'unsafe',
      lesson(),
      /^([^]*?)\n# Queues\n/,
      '# Queues\n\n$1',
    ),
    mistake(
      'a fence around it all',
      'front-matter-start',
      'unsafe',
      CODE,
      /[^]+/,
      '```md\n$&```\n',
    ),
    mistake('no closing line', 'front-matter-unclosed', 'unsafe', lesson(), 'enki\n---', 'enki'),
    mistake(
      'a short closing line',
      'front-matter-unclosed',
      'safe',
      lesson(),
      'enki\n---',
      'enki\n--',
    ),
    mistake(
      'an unseen indent',
      'yaml-unseen-indent',
      'safe',
      yaml('tags:\n  - a\n  - b'),
      / {2}/g,
      '\u00a0\u00a0',
    ),
    mistake('tabs', 'yaml-syntax', 'unsafe', yaml('tags:\n  - a\n  - b'), / {2}/g, '\t'),
    mistake(
      'an item too far left',
      'yaml-syntax',
      'unsafe',
      yaml('tags:\n  - a\n  - b'),
      '  - b',
      ' - b',
    ),
    mistake(
      'the first key indented',
      'yaml-syntax',
      'unsafe',
      yaml('type: normal'),
      'author',
      ' author',
    ),
    mistake(
      'a later key indented',
      'yaml-syntax',
      'unsafe',
      yaml('type: normal'),
      'type',
      '  type',
    ),
    mistake('no colon', 'yaml-syntax', 'unsafe', link(`'${LINK}'\ntags:\n  - a`), 'tags:', 'tags'),
    mistake(
      'no space after a colon',
      'yaml-syntax',
      'unsafe',
      yaml('type: normal\ncategory: tip'),
      ': normal',
      ':normal',
    ),
    mistake('a star for a dash', 'yaml-syntax', 'unsafe', yaml('tags:\n  - a'), '- a', '* a'),
    mistake('no quotes', 'yaml-syntax', 'unsafe', link(`'${LINK}'`), /'/g, ''),
    mistake('no closing quote', 'yaml-syntax', 'unsafe', link(`'${LINK}'`), "}'", '}'),
    mistake(
      'an apostrophe',
      'yaml-syntax',
      'unsafe',
      link(`'${LINK.replace('Queues', "It''s")}'`),
      "''",
      "'",
    ),
    mistake('a colon in a value', 'yaml-syntax', 'unsafe', yaml("notes: 'To do: more'"), /'/g, ''),
    mistake(
      'a value twice',
      'yaml-duplicate-key',
      'unsafe',
      yaml('type: normal'),
      'type',
      'type: exercise\ntype',
    ),
    mistake(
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
