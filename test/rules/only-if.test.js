import { RULES } from '../../src/rules/all.js';
import { KNOWN } from '../../src/rules/support/known.js';
import { documentOf } from '../support/mending.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';

test('a rule that is passed over would have found nothing', () => {
  const examples = RULES.filter(({ fatal }) => !fatal).flatMap(({ example }) =>
    Object.values(example.wrong.files()).filter(
      (text) => typeof text === 'string' && text.length < 5000,
    ),
  );
  const dice = random(3);
  const texts = [...examples, ...Array.from({ length: 300 }, () => randomLesson(dice))];
  const found = [];
  let passedOver = 0;
  for (const text of texts) {
    const document = documentOf(text);
    for (const { name, check, mayApply } of RULES) {
      if (!mayApply || mayApply(document)) continue;
      passedOver++;
      check(document, {
        known: KNOWN,
        erred: () => false,
        report: () => found.push({ name, text }),
      });
    }
  }
  expect(found).toEqual([]);
  expect(passedOver).toBeGreaterThan(1000);
});
