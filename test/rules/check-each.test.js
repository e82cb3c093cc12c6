import { check, checkAll } from '../../src/rules/check.js';
import { plainProblem } from '../../src/rules/problem.js';
import { documentOf } from '../support/fixing.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';

test('documents of any kinds and levels get together the problems that each gets alone', () => {
  const dice = random(5);
  const levels = [
    undefined,
    new Map([['gap-missing', 'off']]),
    new Map([['look-alike', 'warning']]),
  ];
  const cases = Array.from({ length: 300 }, () => ({
    text: randomLesson(dice),
    kind: dice.pick(['lesson', 'lesson', 'glossary', 'question', 'manifest']),
    options: { levels: dice.pick(levels) },
  }));
  const alone = cases.map(({ text, kind, options }) => check(documentOf(text, kind), options));
  const together = checkAll(
    cases.map(({ text, kind, options }) => ({ document: documentOf(text, kind), options })),
  );
  const plain = (all) => all.map((problems) => problems.map(plainProblem));
  expect(plain(together)).toEqual(plain(alone));
  expect(new Set(alone.flat().map(({ rule }) => rule)).size).toBeGreaterThan(25);
  expect(alone.flat().filter(({ fix }) => fix).length).toBeGreaterThan(25);
});
