import { compile } from '../../src/index.js';
import { failuresAmong } from '../support/failures.js';
import { readFiles, SAMPLE } from '../support/files.js';
import { practice } from '../support/lessons.js';
import { afterFixes } from '../support/fixing.js';
import { USUAL_LESSONS, withOneTypo } from '../support/one-typo.js';
import { random } from '../support/random.js';
import { tryTypo } from '../support/typo-property.js';

const LESSONS = [
  ...USUAL_LESSONS,
  ...Object.values(readFiles(SAMPLE)).filter((text) => text.startsWith('---')),
  practice('5 ??? 3 is 2, with find ???.\n\n- `-`\n- -name\n- `*`\n- -1\n- +x'),
];

test('after any typo of one character, no safe fix changes an answer key or loses an answer, and all fixes settle', () => {
  const dice = random(Number(process.env.SEED ?? 1));
  const results = Array.from({ length: 1200 }, () => {
    const original = dice.pick(LESSONS);
    const mistyped = withOneTypo(original, dice);
    expect(failuresAmong(compile(mistyped).problems)).toEqual([]);
    return { mistyped, ...tryTypo({ compile, afterFixes }, original, mistyped) };
  });
  expect(results.filter(({ faults }) => faults.length > 0).slice(0, 3)).toEqual([]);
  expect(results.filter(({ isFixed }) => isFixed).length).toBeGreaterThan(50);
  expect(results.filter(({ isGuessed }) => isGuessed).length).toBeGreaterThan(100);
});
