import { compile } from '../../src/index.js';
import { practice } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';
import { inYaml, inYamlOfPractice } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

const URL = 'https://example.org/a';
const listed = (entry) => `links:\n  - '${entry}'`;
const marked = (entry) => `links:\n→  - '${entry}'`;
const VALID = unsafe(listed(`[A b](${URL}){video}`));
const exercise = (link) => `type: exercise\nlinkType: codepen\n${link}`;

describe('links', () => {
  testMistakes(
    'link-syntax',
    [inYaml],
    [
      [marked(`(A b)[${URL}]{video}`), 'swapped', VALID],
      [marked(`[A b](${URL})(video)`), 'not a link', VALID],
      [marked(`[A b](${URL}{video}`), 'not a link', VALID],
      [marked(`A b](${URL}){video}`), 'not a link', VALID],
      [marked(`[A b](${URL}){video`), 'not a link', VALID],
      [marked(`[A b][${URL}]{video}`), 'not a link', VALID],
      [marked(`[A](${URL}) [B](${URL})`), 'not a link'],
      [marked('nowhere'), 'not a link'],
      [`links: '[A b](${URL}){video}'`, 'must be a list', VALID],
    ],
    'error',
  );
  testMistakes(
    'link-url',
    [inYaml],
    [
      [marked('[A b](example.org/a){video}'), 'https://', VALID],
      [marked('[A b](https//example.org/a){video}'), 'https://', VALID],
      [marked(`[A b](https://${URL}){video}`), 'https://', VALID],
      [marked(`[A b](${URL}.){video}`), 'ends in "."', VALID],
      [marked(`[${URL}](A b){video}`), 'name goes first', VALID],
      [marked('[A b](#){video}'), 'no address'],
      [marked('[A b](TODO){video}'), 'not a web address'],
      [exercise('→link: example.org/a'), 'https://', unsafe(exercise(`link: ${URL}`))],
      [exercise(`→link: '[A](${URL})'`), 'bare address', unsafe(exercise(`link: '${URL}'`))],
    ],
  );
  testMistakes(
    'link-nature',
    [inYaml],
    [
      [marked(`[A](${URL}){vidoe}`), '"video"', safe(listed(`[A](${URL}){video}`))],
      [marked(`[A](${URL}){Article}`), '"article"', safe(listed(`[A](${URL}){article}`))],
      [marked(`[A](${URL}){vlog}`), '"blog"', unsafe(listed(`[A](${URL}){blog}`))],
    ],
  );
  testMistakes(
    'link-key',
    [inYaml],
    [
      [`→link:\n  - '[A b](${URL}){video}'`, 'Type "links"', VALID],
      [`link: '[A b](${URL}){video}'`, 'Type "links"', VALID],
      [`links: []\n→link: ${URL}`, 'Move it under "links"'],
      [exercise(`→link:\n  - ${URL}`), 'not a list'],
    ],
  );
  testMistakes(
    'exercise-link',
    [inYaml],
    [
      ['type: exercise', 'Add both'],
      [`→type: exercise\nlink: ${URL}`, '"linkType"'],
    ],
  );
  testValid([inYaml], [listed(URL), listed(`[A](${URL}_(b)){podcast}`), exercise(`link: ${URL}`)]);

  test.each([`${URL} "A title"`, `${URL} (A title)`, `<${URL}>`, `<${URL}> "A title"`])(
    'the url in (%s) is the address alone',
    (destination) => {
      const { json, problems } = compile(inYaml(listed(`[A](${destination}){video}`)));
      expect(json.metadata.links).toEqual([{ name: 'A', url: URL, nature: 'video' }]);
      expect(problems).toEqual([]);
    },
  );
});

describe('keys and values', () => {
  testMistakes(
    'metadata-key',
    [inYaml],
    [
      ['catgory: tip', '"category"', unsafe('category: tip')],
      ['Author: enki', '"author"', unsafe('author: enki')],
      ['author: enki\n→auhtor: other', '"author"'],
    ],
  );
  testMistakes(
    'metadata-value',
    [inYaml],
    [
      ['category: must know', '"must-know"', unsafe('category: must-know')],
      ['category: recipe', 'under "known"'],
      ['category: [tip]', 'one name'],
      ['→type: normal\n  - a', 'Unknown type "normal - a"'],
      ['category: -tip', '"tip"', unsafe('category: tip')],
      ["category: '“tip”'", 'Unknown category'],
      ['→tags: a\n  - b', 'is a list', unsafe('tags:\n  - a\n  - b')],
      ['tags: -a', 'is a list', unsafe('tags:\n  - a')],
      ['levels:\n→  - beginer', '"beginner"', safe('levels:\n  - beginner')],
      ['aspects: [Deep]', '"deep"', safe('aspects: [deep]')],
      ['levels:\n→  - expert', 'beginner, basic, medium or advanced'],
      ['levels: basic, medium', 'is a list', unsafe('levels:\n  - basic\n  - medium')],
      ['tags:\n→  - see: this', 'colon', unsafe("tags:\n  - 'see: this'")],
    ],
  );
  testValid([inYaml], ['difficulty: 3', 'tags: []\nlevels:', 'type: normal\naspects: [new, deep]']);
});

describe('the settings of a question', () => {
  const settings = (text) => `practiceQuestion:\n${text}`;
  const [FORMATS, CONTEXT] = ['  formats:\n    - fill-in-the-gap', '  context: relative'].map(
    settings,
  );
  testMistakes(
    'question-settings',
    [inYamlOfPractice],
    [
      [settings('→  context: relatve'), '"relative"', safe(CONTEXT)],
      [settings('→  context: alone'), 'standalone or relative'],
      [settings('  formats:\n→    - fill-in-the-gaps'), '"fill-in-the-gap"', safe(FORMATS)],
      [settings('→  formats: fill-in-the-gap'), 'is a list', unsafe(FORMATS)],
      [settings('→  format:\n    - fill-in-the-gap'), '"formats"', unsafe(FORMATS)],
      [settings('→context: relative'), 'not indented', unsafe(CONTEXT)],
      [settings('→  category: tip'), 'Take away its indentation'],
      ['practiceQuestion: relative', 'holds the keys'],
    ],
  );
  testMistakes(
    'question-settings-unused',
    [inYamlOfPractice],
    [['→revisionQuestion:\n  context: relative', 'no Revision section']],
  );

  const typed = (question) =>
    practice(`${question}\n\n- a\n- b`).replace(
      'author: enki',
      settings('  formats: [type-in-the-gap]'),
    );
  testMistakes(
    'typed-gap',
    [typed],
    [
      ['Call ???.', 'no input field'],
      ['```js\n???();\n```\n\n→It gives ???.', 'no input field'],
      ['Call:\n\n→    ???();', 'no input field'],
    ],
  );
  testValid([typed], ['```js\n???();\n```']);
});

describe('YAML that is misread', () => {
  const TAGS = unsafe('tags:\n  - a\n  - b');
  testMistakes(
    'yaml-list',
    [inYaml],
    [
      ['tags:\n→  -a\n  -b', 'not as a list', TAGS],
      ['tags:\n→  – a\n  – b', 'en dash', TAGS],
      ['tags:\n  - a\n→    - b', 'Line up', TAGS],
      ['tags:\n  - a\n\n→    - b', 'Line up', unsafe('tags:\n  - a\n\n  - b')],
    ],
  );
  testMistakes(
    'yaml-curly-quotes',
    [inYaml],
    [
      ['category: “tip”', 'Curly quotes', unsafe("category: 'tip'")],
      ['tags:\n→  - ‘a’', 'Curly quotes', unsafe("tags:\n  - 'a'")],
    ],
  );
  testMistakes(
    'yaml-curly-quotes',
    [inYaml],
    [[`links:\n→  - ‘[A b](${URL}){video}’`, 'Curly quotes', VALID]],
    'error',
  );
  testMistakes(
    'yaml-comment',
    [inYaml],
    [
      ["notes: It's our #1 tip", '"#1 tip" is dropped', unsafe("notes: 'It''s our #1 tip'")],
      ['notes: Start with # here', 'dropped', unsafe("notes: 'Start with # here'")],
      ['tags:\n→  - #queues', 'dropped', unsafe("tags:\n  - '#queues'")],
    ],
  );
  testValid(
    [inYaml],
    [
      'notes: Done # for now',
      'notes: Done #todo more',
      "notes: 'Our #1 tip'",
      'notes: C# and F#',
      'notes: ‘push’ and ‘pop’',
      'notes: one - two\nweight: -1',
      'notes: |\n  -a\n  -b',
    ],
  );

  test('a manifest is checked for it too', () => {
    const { found } = buildHere({
      'README.md': 'name: A\ndescription: The #1 way\ninsights: []\n',
    });
    expect(found).toEqual(['README.md:2 warning yaml-comment']);
  });
});
