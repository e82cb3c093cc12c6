import { compile } from '../../src/index.js';
import { game } from '../support/games.js';
import { brief, lesson, practice, QUESTION, section } from '../support/lessons.js';

const frontMatter = (yaml) => lesson().replace('author: enki', yaml);
const footnotes = (text) => lesson('A queue[1].', section('Footnotes', text));

/** In each text, ← marks a line that must get a problem, with its rule behind the arrow. */
const MISTAKES = {
  'an open fence, whose closing line is taken from the next block': lesson(
    '```js←fence-unclosed\na();\n\nText.',
    section('Practice', '```js\n???();\n```\n\n- a\n- b'),
  ),
  'an open fence over the answers': practice('```js←fence-unclosed\n???();\n\n- a\n- b'),
  'a fence closed twice': lesson(
    '```js\na();\n```\n```←fence-unclosed',
    section('Practice', QUESTION),
  ),
  'an open YAML quote': frontMatter(
    "links:\n  - '[A](https://example.org)←yaml-syntax\ntype: normal\ncategory: tip",
  ),
  'two YAML mistakes': frontMatter(
    "notes: a: b←yaml-syntax\nlinks:\n  - '[It's](https://example.org)'←yaml-syntax",
  ),
  'a nature in round brackets': frontMatter(
    "links:\n  - '[A](https://example.org)(video)'←link-syntax",
  ),
  'a tab in YAML': frontMatter('tags:\n\t- a←yaml-syntax'),
  'a link with no quotes': frontMatter('links:\n  - [A](https://example.org){video}←yaml-syntax'),
  'unclosed front matter': lesson().replace(
    '---\nauthor: enki\n---',
    '---←front-matter-unclosed\nauthor: enki',
  ),
  'a misspelt section whose rule is missing too': practice().concat(
    '\n## Revsion←section-rule-missing unknown-section\n\n',
    QUESTION,
    '\n',
  ),
  'a merge conflict in the front matter': frontMatter(
    '<<<<<<< HEAD←merge-conflict\ntype: normal\n=======\ntype: exercise\n>>>>>>> other',
  ),
  'one bullet with no space': practice('???\n\n- a\n-b←answer-bullet\n- c'),
  'an answer that is a rule': practice('a ??? b\n\n- ++\n- --←answer-bare-marker\n- c'),
  'a footnote as a link definition': footnotes('[1]: FIFO←footnote-syntax\nFirst in.'),
  'a footnote with no closing bracket': footnotes('[1: FIFO←footnote-syntax\nFirst in.'),
  'mistakes in every part': [
    '---\nauhtor: enki←metadata-key\nlinks:\n  - nowhere←link-syntax\n---',
    '# Queues',
    'Stray.←stray-text',
    section('Content', 'A queue[1].'),
    section('Practice←gap-missing', 'Which?\n\n- a\n- b'),
    section('Revsion←unknown-section', QUESTION),
    section('Quiz←answers-missing', '### Which?\n\nNone.'),
    section('Footnotes', '[1. FIFO]←footnote-syntax\nFirst in.\n'),
  ].join('\n\n'),
};

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s', (_, end) => {
  test.each(Object.entries(MISTAKES))('%s is reported at its cause alone', (_, marked) => {
    const expected = marked.split('\n').flatMap(
      (line, index) =>
        line
          .split('←')[1]
          ?.split(' ')
          .map((rule) => `${index + 1} ${rule}`) ?? [],
    );
    const { json, problems } = compile(marked.replace(/←.*/g, '').replaceAll('\n', end));
    expect(problems.map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
    expect(json).toBeUndefined();
  });
});

test.each([
  ['sections shown in a code block', lesson('````md\n---\n\n## Quiz\n\n```js\n```\n````')],
  ['a rule inside Content', lesson('One.\n\n---\n\nTwo.')],
  ['a subheading named like a section', lesson('### Practice\n\nOften.')],
  [
    'a section that is commented out',
    lesson(`Text.\n\n<!--\n${section('Practice', QUESTION)}\n-->`),
  ],
  ['an index in code', lesson('Take `list[1]`.\n\n    list[2]')],
  ['the ?? operator', practice('```js\nconst a = b ?? ???;\n```\n\n- 1\n- 2')],
  [
    'conflict markers that a lesson teaches',
    lesson('A merge conflict:\n\n```\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> x\n```'),
  ],
  ['anything in Game Content', game('refactor', '# a\n\nb[3] ???\n\n---\n\n- c')],
  [
    'a key and a nature of their own',
    frontMatter("difficulty: 3\nlinks:\n  - '[A](https://example.org){podcast}'"),
  ],
])('%s is no mistake', (_, text) => {
  expect(brief(compile(text).problems)).toEqual([]);
});

test.each([
  [practice().replace('## Practice', '##\u00a0Practice'), 'a non-breaking space (U+00A0)'],
  [practice().replace('---\n\n## Practice', '\u2014\n\n## Practice'), 'an em dash (U+2014)'],
  [practice('???\n\n\u2013 a\n\u2013 b'), 'an en dash (U+2013)'],
  [practice('\uff1f\uff1f\uff1f\n\n- a'), 'U+FF1F'],
])('a look-alike is named (%#)', (text, name) => {
  expect(compile(text).problems).toMatchObject([{ message: expect.stringContaining(name) }]);
});
