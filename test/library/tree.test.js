import remarkParse from 'remark-parse';
import { unified } from 'unified';
import {
  compile,
  compilers,
  contentTypes,
  getCompiler,
  parse,
  remarkEnki,
} from '../../src/index.js';
import { differences } from '../support/compare.js';
import { readFiles, SAMPLE } from '../support/files.js';
import { lesson, practice, section } from '../support/lessons.js';

const { compileSync } = getCompiler(contentTypes.INSIGHT);
const text = (value) => ({ type: 'text', value });
const node = (type, ...children) => ({ type, children });
const paragraph = (...children) => node('paragraph', ...children);
const answers = (...items) => ({
  ...node(
    'list',
    ...items.map(([value, correct]) => ({ ...node('listItem', paragraph(text(value))), correct })),
  ),
  answers: true,
});
const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)));

function freeze(value) {
  if (typeof value === 'object' && value !== null)
    Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

describe('parse', () => {
  test('gives sections, gaps, code lines and answers, with positions', () => {
    const source = practice('Say ??? `???`\n\n```js\na.???()\n```\n\n- x\n- y\n- z');
    const [yaml, headline, content, question] = parse(source).children;
    expect(yaml).toMatchObject({ type: 'yaml', data: { parsedValue: { author: 'enki' } } });
    expect([headline.type, content.name, content.question]).toEqual([
      'headline',
      'Content',
      undefined,
    ]);
    const gap = (line, column) => ({ type: 'questionGap', position: { start: { line, column } } });
    const segment = (value) => ({ type: 'questionCodeSegment', value });
    expect(question).toMatchObject({
      name: 'Practice',
      question: true,
      children: [
        paragraph(text('Say '), gap(17, 5), text(' '), { type: 'inlineCode' }),
        node('questionCode', node('questionCodeLine', segment('a.'), gap(20, 3), segment('()'))),
        { answers: true, children: [{ correct: true }, { correct: true }, { correct: false }] },
      ],
    });
  });

  test('leaves ??? as text outside a question', () => {
    expect(parse(lesson('a ??? b')).children[2].children).toMatchObject([
      paragraph(text('a ??? b')),
    ]);
  });

  test('is remark-parse and remarkEnki, between which other plugins may stand', () => {
    const shout = () => (tree) => void (tree.children[1].children[0].value += '!');
    const processor = unified().use(remarkParse).use(shout).use(remarkEnki);
    expect(compileSync(processor.runSync(processor.parse(practice())))).toEqual({
      ...compile(practice()).json,
      headline: 'Queues!',
    });
  });

  test('refuses text past a limit', () => {
    expect(() => parse(lesson('> '.repeat(100)))).toThrow(/Line 11: .*nested/);
  });
});

describe('compileSync', () => {
  const samples = Object.entries(readFiles(SAMPLE)).filter(([path]) => !path.endsWith('README.md'));

  test.each(samples)('agrees with compile on %s, with or without positions', (path, source) => {
    const options = {
      type: path.startsWith('glossary') ? 'glossary' : 'insight',
      format: 'enki-10',
    };
    const tree = freeze(parse(source, options));
    const compiler = getCompiler(options.type, options);
    expect(differences(compiler.compileSync(tree), compile(source, options).json)).toEqual([]);
    expect(compiler.compileSync(withoutPositions(tree))).toEqual(compiler.compileSync(tree));
  });

  test.each([
    'A[1] and ~~old~~ *new* ``a`b``.',
    '| a    | b |\n| ---- | - |\n| `\\|` | c |',
    '1\\) No list.',
    '\\| a |\n\\| - |',
    'One  \ntwo \\*three\\* \\[1]: four',
  ])('prints %j as typed', (content) => {
    expect(compileSync(parse(lesson(content))).content).toBe(`${content}\n`);
  });

  test.each([
    [
      'a reference with no definition',
      [{ ...node('linkReference', text('1')), identifier: '1', referenceType: 'shortcut' }],
      '[1]',
    ],
    [
      'stars around spaces',
      [text('24 '), node('emphasis', text(' 60 ')), text(' 60')],
      '24 * 60 * 60',
    ],
    ['a list with brackets', [text('1) One\n2) Two')], '1) One\n2) Two'],
    ['a table under text', [text('Name\n| a |\n|---|')], 'Name\n| a |\n|---|'],
    ['indented code', [text('try:\n    run()')], 'try:\n    run()'],
    ['backticks in code', [{ type: 'inlineCode', value: '```' }], '```` ``` ````'],
  ])("prints the published parser's form of %s", (_, children, printed) => {
    expect(compilers.content(node('section', paragraph(...children)))).toEqual({
      content: `${printed}\n`,
    });
  });

  test('shows an edit, and takes `correct` as the tree gives it', () => {
    const tree = parse(practice('```\n???\n```\n\n- a\n- b'));
    const [code, list] = tree.children[3].children;
    code.children[0].children.push({ type: 'questionCodeSegment', value: '();' });
    list.children.reverse();
    expect(compileSync(tree).practice).toEqual({
      rawText: '```\n???();\n```\n\n- b\n- a\n',
      question: '```\n???();\n```\n',
      answers: [
        { text: 'b', correct: false, correctIndex: null },
        { text: 'a', correct: true, correctIndex: 0 },
      ],
    });
  });

  test('names a lone question after its heading', () => {
    const keys = (source) =>
      Object.keys(getCompiler('question').compileSync(parse(source, { type: 'question' })));
    expect(['## Revision\n\n???\n\n- a', '???\n\n- a'].flatMap(keys)).toEqual([
      'revision',
      'question',
    ]);
  });

  test.each([
    [node('root', { type: 'video' }), '"video" node at tree.children[0]: its type is unknown'],
    [node('root', { ...node('section'), name: 'Homework' }), '"section" node "Homework"'],
    [
      node('root', node('headline', { type: 'text' })),
      'tree.children[0].children[0]: its value is not a string',
    ],
    [node('root', { type: 'yaml' }), 'no data.parsedValue'],
    [parse(practice('???')), '"Practice" at tree.children[3] (line 13): it needs a list'],
    [parse(lesson('a', section('Content', 'b'))), 'already has "content" from an earlier node'],
    [null, 'it has no type'],
  ])('names the node of a bad tree (%#)', (tree, message) => {
    expect(() => compileSync(tree)).toThrow(message);
  });
});

test('each compiler works on a node built by hand', () => {
  const body = node('section', paragraph(text('[1: A]\nB.')));
  const quiz = node('section', node('questionHeadline', text('Which?')), answers(['a'], ['b']));
  expect(compilers.metadata({ type: 'yaml', data: { parsedValue: { a: 1 } } })).toEqual({
    metadata: { a: 1 },
  });
  expect(compilers.headline(node('headline', text('A')), { format: 'enki-10' })).toEqual({
    headline: { rawText: 'A' },
  });
  expect(compilers.footnotes(body).footnotes.items).toEqual([{ number: 1, name: 'A', text: 'B.' }]);
  expect(compilers.exercise(body).exercise.question).toBe('[1: A]\nB.\n');
  expect(
    compilers.question(node('section', answers(['a', true])), 'drill').drill.answers,
  ).toHaveLength(1);
  expect(
    compilers.glossary(node('root', { ...node('heading', text('A')), depth: 1 })).headline,
  ).toBe('A');
  expect(compilers.quiz(quiz).quiz).toMatchObject({
    rawText: '### Which?\n\n\n- a\n- b\n',
    answers: [{ correct: true }, { correct: false }],
  });
});

test('a wrong option throws, with the choices', () => {
  expect(() => getCompiler('lesson')).toThrow('insight, exercise, question, glossary');
  expect(() => compile('', { format: 'xml' })).toThrow('standard, structured, enki-10, enki-6');
});
