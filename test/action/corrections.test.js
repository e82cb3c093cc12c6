import fc from 'fast-check';
import { correctionsOf } from '../../src/action/feedback/suggestions/corrections.js';
import { check } from '../../src/rules/check.js';
import { applyFixes } from '../../src/rules/apply-fixes.js';
import { lesson, QUESTION, section } from '../support/lessons.js';
import { documentOf } from '../support/fixing.js';

const VALID = lesson(
  'A queue[1].\n\n```js\nqueue.shift();\n```',
  section('Practice', QUESTION),
  section('Revision', QUESTION),
  section('Footnotes', '[1: Queue]\nA line of items.'),
).split('\n');
const STRAY = ['', '---', '## Quiz', '##Revsion:', '```', 'Stray text.', '-oldest', '??', '# Two'];

const typo = fc.tuple(fc.nat(VALID.length), fc.nat(2), fc.subarray(STRAY, { maxLength: 2 }));

test('corrections share no line, and together give what all rounds of fixing give', () => {
  let corrected = 0;
  fc.assert(
    fc.property(fc.array(typo, { minLength: 1, maxLength: 5 }), fc.nat(3), (typos, parity) => {
      const lines = [...VALID];
      for (const [at, removed, added] of typos) lines.splice(at, removed, ...added);
      const text = lines.join('\n');
      const isInDiff = (line) => line % 3 !== parity;
      const corrections = correctionsOf(documentOf(text), { check, isInDiff });

      const shown = text.replace(/\n$/, '').split('\n');
      let below = shown.length + 1;
      for (const { first, last, insert } of corrections.toReversed()) {
        expect([first >= 1, first <= last, last < below]).toEqual([true, true, true]);
        shown.splice(first - 1, last - first + 1, ...insert);
        below = first;
      }
      const mended = applyFixes(text, documentOf(text), { check, unsafe: true }).text;
      expect(shown.join('\n').trimEnd()).toBe(mended.trimEnd());
      if (corrections.length > 0) corrected++;
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(corrected).toBeGreaterThan(750);
});
