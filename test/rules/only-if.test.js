import { RULES } from '../../src/rules/all.js';
import { check } from '../../src/rules/check.js';
import { KNOWN } from '../../src/rules/support/known.js';
import { documentOf } from '../support/mending.js';
import { USUAL_LESSONS, withOneSlip } from '../support/one-slip.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';

const GROUPED = RULES.filter(
  ({ mayApply, kinds = ['lesson'] }) => mayApply && kinds.includes('lesson'),
);

const examples = () =>
  RULES.filter(({ fatal }) => !fatal).flatMap(({ example }) =>
    Object.values(example.wrong.files()).filter(
      (text) => typeof text === 'string' && text.length < 5000,
    ),
  );

function randomLessons() {
  const dice = random(3);
  return Array.from({ length: 300 }, () => randomLesson(dice));
}

test.each([
  ["the rules' examples", examples],
  ['random lessons', randomLessons],
  ['usual lessons with one slip', withOneSlip],
])('in %s, a rule that is passed over would have found nothing', (_, texts) => {
  const found = [];
  let passedOver = 0;
  for (const text of texts()) {
    const document = documentOf(text);
    for (const { name, check, mayApply } of GROUPED) {
      if (mayApply(document)) continue;
      passedOver++;
      check(document, {
        known: KNOWN,
        erred: () => false,
        report: () => found.push({ name, text }),
      });
    }
  }
  expect(found.slice(0, 3)).toEqual([]);
  expect(passedOver).toBeGreaterThan(1000);
});

test('a usual lesson is passed over by all groups, but for those on what it holds', () => {
  for (const text of USUAL_LESSONS) {
    const document = documentOf(text);
    expect(check(document)).toEqual([]);
    const run = GROUPED.filter(({ mayApply }) => mayApply(document)).map(({ name }) => name);
    expect(run.filter((name) => !name.startsWith('footnote-'))).toEqual([]);
  }
});
