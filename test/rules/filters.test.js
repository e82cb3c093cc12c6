import { RULES } from '../../src/rules/all.js';
import { check, runnerOf } from '../../src/rules/check.js';
import { plainProblem } from '../../src/rules/problem.js';
import { wellFormedProse } from '../../src/rules/prose/filters.js';
import { lesson } from '../support/lessons.js';
import { documentOf } from '../support/mending.js';
import { USUAL_LESSONS, withOneKeySlipped } from '../support/one-slip.js';
import { inContent, inYaml } from '../support/places.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';
import { randomYaml } from '../support/random-yaml.js';

const problemsOf = (text, unfiltered) => check(documentOf(text), { unfiltered }).map(plainProblem);
const differs = (text) =>
  JSON.stringify(problemsOf(text, false)) !== JSON.stringify(problemsOf(text, true));
const times = (count, make) => Array.from({ length: count }, make);

const FILTERED = RULES.filter(({ onlyIf, skips }) => onlyIf ?? skips);
const examples = FILTERED.flatMap(({ example }) => [example.wrong, example.right])
  .flatMap((sample) => Object.values(sample.files()))
  .filter((text) => text.startsWith('---'));
const PIECES = [
  'a',
  'the',
  ' ',
  ' ',
  '\n',
  '`b`',
  '*c*',
  '**d**',
  '_e_',
  '[1]',
  '[f](https://g.org)',
  ...'`*_[]()<>|!/&',
];
const dice = random(3);

test.each([
  ["the rules' examples", () => examples],
  [
    'those with one key slipped',
    () =>
      [...examples, ...USUAL_LESSONS].flatMap((text) =>
        times(20, () => withOneKeySlipped(text, dice)),
      ),
  ],
  ['random lessons', () => times(200, () => randomLesson(dice))],
  ['random front matter', () => times(300, () => inYaml(randomYaml(dice)))],
  ['random prose', () => times(1500, () => inContent(times(6, () => dice.pick(PIECES)).join('')))],
])('with every filter off, %s have the same problems', (_, texts) => {
  expect(texts().filter(differs).slice(0, 3)).toEqual([]);
});

test('a rule sees all prose unless it skips some, and a wrong filter shows in that comparison', () => {
  const text = lesson('Read [here](https://example.org).');
  const trial = {
    name: 'link-text',
    severity: 'warning',
    check(_, context) {
      for (const passage of context.passages())
        if (passage.text.includes('[here]')) context.report({ at: passage.at(0, 1), message: '' });
    },
  };
  const found = (filter) =>
    [false, true].map(
      (unfiltered) =>
        check(documentOf(text), { unfiltered }, runnerOf([{ ...trial, ...filter }])).length,
    );
  expect(found({})).toEqual([1, 1]);
  expect(found({ skips: wellFormedProse })).toEqual([0, 1]);
  expect(found({ onlyIf: () => false })).toEqual([0, 1]);
});
