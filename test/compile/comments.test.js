import { compile, getCompiler, parse } from '../../src/index.js';
import { keyOf } from '../support/answer-key.js';
import { fenced, game } from '../support/games.js';
import { lesson, practice, QUESTION, section } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const FORMATS = ['standard', 'structured', 'enki-10', 'enki-6'];
const NOTE = '<!-- a note -->';
const WHOLE = lesson(
  'First in[1].',
  section('Practice', QUESTION),
  section('Quiz', `### Which?\n\n${fenced('js', 'jobs.???()')}\n\n- shift\n- pop`),
  section('Footnotes', '[1: FIFO]\nFirst out.'),
);
const REVISION = section('Revision', QUESTION);

const viaTree = (text, { type = 'insight', format } = {}) =>
  getCompiler(type, { format }).compileSync(parse(text, { type }));
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

describe.each([
  ['above the front matter', '---\nauthor', `${NOTE}\n---\nauthor`],
  ['above the headline', '# Queues', `${NOTE}\n\n# Queues`],
  ['under the headline', '# Queues', `# Queues\n\n${NOTE}`],
  ['between a divider and its heading', '## Practice', `${NOTE}\n\n## Practice`],
  ['around a section', '---\n\n## Quiz', `<!--\n${REVISION}\n-->\n\n---\n\n## Quiz`],
  ['around all but its divider', '## Quiz', `<!--${REVISION.slice(4)}\n-->\n\n---\n\n## Quiz`],
  ['between the answers', '- newest', `${NOTE}\n- newest`],
  ['around an answer', '- newest', '<!--\n- eldest\n-->\n- newest'],
  ['after the answers', '- newest', `- newest\n\n${NOTE}`],
  ['under an answer', '- oldest', `- oldest\n  ${NOTE}`],
  ['at the end of an answer', '- oldest', `- oldest ${NOTE}`],
  ['with a gap in it', '- pop', '- pop\n<!-- ??? -->'],
  ['above the first footnote', '[1: FIFO]', `${NOTE}\n\n[1: FIFO]`],
])('a comment %s', (_, plain, commented) => {
  const text = WHOLE.replace(plain, commented);
  const texts = [text, text.replaceAll('\n', '\r\n')];

  test('is not in the JSON of compile, of a build or of a tree', () => {
    expect(text).toContain('<!--');
    for (const format of FORMATS) {
      const { json } = compile(WHOLE, { format });
      expect(buildHere({ 'a.md': text }, { format }).json['a.md']).toEqual(json);
      for (const each of texts) {
        expect(compile(each, { format })).toEqual({ json, problems: [] });
        expect(viaTree(each, { format })).toEqual(viaTree(WHOLE, { format }));
      }
    }
  });

  test('is not in the answer key', () => {
    expect(keyOf(text)).toContain('<ins><b>oldest</b></ins>');
    expect(keyOf(text)).toBe(keyOf(WHOLE));
  });

  test("leaves the tree's positions on the text as given", () => {
    for (const each of texts) {
      const leaves = descendants(parse(each)).filter(({ type }) =>
        ['text', 'questionGap', 'questionCodeSegment'].includes(type),
      );
      expect(leaves.length).toBeGreaterThan(10);
      for (const { value, position } of leaves) {
        const { start, end } = position;
        expect(each.slice(start.offset, end.offset).replaceAll('\r', '')).toBe(value);
        const line = each.split(/\r?\n/)[start.line - 1];
        expect(line.slice(start.column - 1).startsWith(value.split('\n')[0])).toBe(true);
      }
    }
  });
});

test('a comment in Content or in the text of a question stays', () => {
  const text = lesson(`Text.\n\n${NOTE}`, section('Practice', `${NOTE}\n\n${QUESTION}`));
  for (const json of [compile(text).json, viaTree(text)]) {
    expect(json.content).toBe(`Text.\n\n${NOTE}\n`);
    expect(json.practice.question).toContain(NOTE);
  }
});

test.each([
  ['question', QUESTION, QUESTION.replace('- newest', `${NOTE}\n- newest`)],
  ['glossary', '# Queue\n\nA line.\n', `${NOTE}\n\n# Queue\n\nA line.\n`],
])('a %s on its own is read past its comment', (type, plain, commented) => {
  const { json } = compile(plain, { type });
  expect(compile(commented, { type })).toEqual({ json, problems: [] });
  expect(viaTree(commented, { type })).toEqual(json);
});

test('a section in a comment is no part of the game above it', () => {
  const plain = game('bugSpot', 'jobs.add(x)\n//jobs.append(x)');
  const text = `${plain}\n<!--\n${REVISION}\n-->\n`;
  const options = { format: 'structured' };
  expect(compile(text, options)).toEqual(compile(plain, options));
  expect(viaTree(text, options)).toEqual(viaTree(plain, options));
});

test('a tree that was made elsewhere may have comments among its sections and after its answers', () => {
  const tree = parse(practice());
  tree.children.at(-1).children.push({ type: 'html', value: NOTE });
  tree.children.splice(2, 0, { type: 'html', value: NOTE });
  expect(getCompiler('insight').compileSync(tree)).toEqual(compile(practice()).json);
});
