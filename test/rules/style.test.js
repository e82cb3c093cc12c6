import { fenced } from '../support/games.js';
import { lesson, QUESTION, section, workout } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';
import { inYamlOfPractice } from '../support/places.js';

const withRule = (rule, files, more = '', options = {}) =>
  buildHere({ 'compile-json.yml': `rules:\n  ${rule}: warning\n${more}`, ...files }, options);
const placesOf = ({ problems }) => problems.map(({ file, line }) => `${file}:${line}`);

const FITS = 'x'.repeat(44);

test.each([
  ['code-line-length', lesson(fenced('js', `${FITS}\n${FITS}x\n${FITS}  `)), [13]],
  ['code-line-length', lesson(fenced('js', `  ${FITS}`)), [12]],
  ['code-line-length', lesson(fenced('js', '😀'.repeat(44))), []],
  ['code-line-length', lesson(`1. A\n\n   \`\`\`js\n   ${FITS}\n    ${FITS}\n   \`\`\``), [15]],
  ['code-line-length', lesson(`> \`\`\`js\n> ${FITS}\n> \`\`\``), []],
  ['code-line-length', lesson(`A:\n\n    ${FITS}\n    ${FITS}x`), [14]],
  ['code-line-length', lesson(`${FITS} \`${FITS}x\``), []],
  ['code-language-missing', lesson(`${fenced('', 'a')}\n\n${fenced('js', 'b')}`), [11]],
  ['code-language-missing', lesson('> ~~~ \n> a\n> ~~~'), [11]],
  ['code-language-missing', lesson('A:\n\n    indented'), []],
  ['question-settings-missing', lesson(undefined, section('Revision', QUESTION)), [15]],
  ['question-settings-missing', inYamlOfPractice('practiceQuestion:'), [15]],
  ['question-settings-missing', inYamlOfPractice('practiceQuestion: { context: relative }'), []],
  ['question-settings-missing', lesson(undefined, section('Quiz', '### A?\n\nB?\n\n- a\n- b')), []],
])('%s (%#)', (rule, text, lines) => {
  for (const end of ['\n', '\r\n']) {
    const { found } = withRule(rule, { 'a.md': text.replaceAll('\n', end) });
    expect(found).toEqual(lines.map((line) => `a.md:${line} warning ${rule}`));
  }
});

test('a misspelt key for the settings is one mistake', () => {
  const files = { 'a.md': inYamlOfPractice('practiseQuestion:\n  context: relative') };
  expect(withRule('question-settings-missing', files).found).toEqual([
    'a.md:2 warning metadata-key',
  ]);
});

test('a slug is held to its characters, for a file, a folder and a slug key', () => {
  const { problems } = withRule('slug-characters', {
    'Big Queues/README.md': workout('es6-queues', 'café_openNow'),
    'Big Queues/es6-queues.md': lesson(),
    'Big Queues/café_openNow.md': lesson(),
    'stacks/README.md': 'name: Stacks\nslug: Stacks\ninsights: []\n',
  });
  expect(
    problems.map(({ file, line, message }) => [file, line, /as in "(.*?)"/.exec(message)[1]]),
  ).toEqual([
    ['Big Queues/README.md', 1, 'big-queues'],
    ['Big Queues/café_openNow.md', 1, 'cafe-open-now'],
    ['stacks/README.md', 2, 'stacks'],
  ]);
});

describe('slug-duplicate', () => {
  const twins = { 'js/intro.md': lesson(), 'py/intro.md': lesson() };

  test('each of two lessons names the other', () => {
    expect(withRule('slug-duplicate', twins).problems).toMatchObject([
      { file: 'js/intro.md', message: expect.stringContaining('"py/intro.md"') },
      { file: 'py/intro.md', message: expect.stringContaining('"js/intro.md"') },
    ]);
  });

  test('two workouts may not share a name, but a workout and a course may', () => {
    const result = withRule('slug-duplicate', {
      'js/loops/README.md': 'name: A\ninsights: []\n',
      'py/loops/README.md': 'name: B\ninsights: []\n',
      'loops/README.md': 'name: C\nsections: {}\n',
    });
    expect(placesOf(result)).toEqual(['js/loops/README.md:1', 'py/loops/README.md:1']);
  });

  test('a lesson that this run does not choose still counts', () => {
    const chooses = (path) => path.startsWith('js/');
    expect(placesOf(withRule('slug-duplicate', twins, '', { chooses }))).toEqual(['js/intro.md:1']);
  });

  test('an ignored file and a glossary entry do not', () => {
    const files = { ...twins, 'glossary/intro.md': '# Intro\n\nA start.\n' };
    expect(withRule('slug-duplicate', files, 'ignore: [py]\n').problems).toEqual([]);
  });
});
