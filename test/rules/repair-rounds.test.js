import { compile } from '../../src/index.js';
import { practice } from '../support/lessons.js';

/** Each lone gap shows only once the one above it is repaired. */
function spareGapsReported(blankLines) {
  const text = practice(`Why ???\n\n${'???\n\n'.repeat(50)}- a${'\n'.repeat(blankLines)}`);
  const { json, problems } = compile(text);
  expect(json).toBeUndefined();
  return problems.filter(({ rule }) => rule === 'gap-spare').length;
}

test('the checker reads on past 30 mistakes that hide the next', () => {
  expect(spareGapsReported(9_000)).toBe(31);
});

test('a very long file is read again fewer times, and still fails', () => {
  expect(spareGapsReported(100_000)).toBe(3);
});
