/** A problem that is found on a repaired line is marked on the characters that the author typed. */
import { compile } from '../../src/index.js';
import { Source } from '../../src/lesson/source.js';
import { Draft } from '../../src/rules/draft.js';
import { lesson, practice } from '../support/lessons.js';

const answers = (...lines) => practice(`Take ???.\n\n${lines.join('\n')}`);
const withoutMarks = (text) => text.replace(/[«»]/g, '');

/** The line of a position, with « and » around what it marks. */
function marked(text, { line, column, endColumn }) {
  const typed = text.split('\n')[line - 1];
  return `${typed.slice(0, column - 1)}«${typed.slice(column - 1, endColumn - 1)}»${typed.slice(endColumn - 1)}`;
}

test.each([
  ['gains a space', 'word-repeated', answers('- a', '-one «the the» x y')],
  ['loses a comment too', 'word-repeated', answers('- a', '-one «the the» x y <!-- b -->')],
  ['loses a box', 'word-repeated', answers('- [ ] a', '- [x] one «the the» x y')],
  ['moves down', 'backtick-unpaired', answers('- [ ] call «`»pop now', '- [x] b', '- [ ] c')],
  ['loses its label', 'word-repeated', answers('Wrong: b', 'Correct: one «the the» x y')],
  ['gains a #', 'word-repeated', lesson().replace('# Queues', 'On «the the» queue')],
  ['is split', 'metadata-key', lesson().replace('---\nauthor', '---«autor»')],
  [
    'is put in quotes',
    'link-nature',
    lesson().replace('author: enki', "links:\n  - [It's here](https://a.org){«webste»}"),
  ],
])('a line that %s: %s', (_, rule, expected) => {
  const text = withoutMarks(expected);
  const { json, problems } = compile(text);
  expect(json).toBeUndefined();
  expect(problems.filter((found) => found.rule === rule).map((at) => marked(text, at))).toEqual(
    expected.split('\n').filter((line) => line.includes('«')),
  );
});

test('a message names the line on which a moved answer was typed', () => {
  const text = answers('- [ ] a', '- [x] b', '- [ ] c', '- [ ] a');
  const { line, relatedLine } = compile(text).problems.find(
    ({ rule }) => rule === 'answer-repeated',
  );
  expect(line - relatedLine).toBe(3);
});

test.each([
  ['"a b «a» b"', 'a b «a» b'],
  ['«- one»', '«-one»'],
  ['- «one»', '- [x] «one»'],
  ['- a «[»b', '- [x] a «[»b'],
  ['a «new» c', 'a «old text» c'],
  ['- a«»b', '-a«»b'],
])('%s was typed as %s', (repaired, typed) => {
  const draft = new Draft(new Source(withoutMarks(typed)));
  draft.repair([{ line: 0, remove: 1, insert: [withoutMarks(repaired)] }]);
  const range = { start: repaired.indexOf('«'), end: repaired.indexOf('»') - 1 };
  expect(marked(withoutMarks(typed), draft.position(range))).toBe(typed);
});
