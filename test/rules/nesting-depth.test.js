import { check } from '../../src/rules/check.js';
import { Document } from '../../src/lesson/document.js';
import { fastReader } from '../../src/lesson/markdown/fast-reader.js';
import { Source } from '../../src/lesson/source.js';
import { lesson } from '../support/lessons.js';

/** A short paragraph may nest as it likes. */
const LONG = 'A long way in. '.repeat(40);

function columnsTooDeep(text) {
  const document = new Document(new Source(lesson(LONG + text)), 'lesson', fastReader);
  return check(document)
    .filter(({ rule }) => rule === 'nesting-depth')
    .map(({ column }) => column);
}

test.each(['[', '<!--', '<?', '<!a'])('%s may be open 32 times, not 33', (opener) => {
  const level = `${opener} x `;
  expect(columnsTooDeep(level.repeat(32))).toEqual([]);
  expect(columnsTooDeep(level.repeat(33))).toHaveLength(1);
});

test('the problem is on the bracket that passes the limit', () => {
  expect(columnsTooDeep('['.repeat(33))).toEqual([LONG.length + 33]);
});

test('brackets that close, or stand in code, are no levels', () => {
  expect(columnsTooDeep(`${'[a] '.repeat(40)}\`${'['.repeat(40)}\``)).toEqual([]);
});
