import fc from 'fast-check';
import { applyEdits, lastUpTo, Source } from '../../src/lesson/source.js';

test('lastUpTo finds what a plain search finds, also among equal numbers', () => {
  const rising = fc.array(fc.nat(20)).map((numbers) => numbers.toSorted((a, b) => a - b));
  const agrees = (numbers, value) =>
    lastUpTo(numbers, value) === numbers.findLastIndex((number) => number <= value);
  fc.assert(fc.property(rising, fc.integer({ min: -1, max: 21 }), agrees), { seed: 5 });
});

test('a line runs from its offset to its end, and one outside the text is empty at the very end', () => {
  const source = new Source('ab\r\n\nc');
  const read = (line) => [source.line(line), source.offset(line), source.lineEnd(line)];
  expect([-1, 0, 1, 2, 3].map(read)).toEqual([
    ['', 5, 5],
    ['ab', 0, 2],
    ['', 3, 3],
    ['c', 4, 5],
    ['', 5, 5],
  ]);
});

test.each([
  [
    'in any order',
    [
      [2, 1, 'X'],
      [0, 0, 'YZ'],
    ],
    'YZabX',
  ],
  ['past the last line', [[5, 0, 'X']], 'abcX'],
  ['that delete past the last line', [[1, 9, '']], 'a'],
  [
    'but for one that overlaps',
    [
      [0, 2, 'X'],
      [1, 1, 'Y'],
    ],
    'Xc',
  ],
])('edits apply %s', (_, rows, expected) => {
  const edits = rows.map(([line, remove, text]) => ({ line, remove, insert: [...text] }));
  expect(applyEdits([...'abc'], edits, ({ insert }) => insert).join('')).toBe(expected);
});
