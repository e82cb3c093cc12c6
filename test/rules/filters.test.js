import { RULES } from '../../src/rules/all.js';
import { check, runnerOf } from '../../src/rules/check.js';
import { plainProblem } from '../../src/rules/problem.js';
import { wellFormedProse } from '../../src/rules/prose/filters.js';
import { failuresAmong } from '../support/failures.js';
import { lesson } from '../support/lessons.js';
import { documentOf } from '../support/fixing.js';
import { USUAL_LESSONS, withOneTypo } from '../support/one-typo.js';
import { ANYWHERE, IN_EXPLANATIONS, inAnswer, inContent, inYaml } from '../support/places.js';
import { random } from '../support/random.js';
import { randomLesson } from '../support/random-lesson.js';
import { randomYaml } from '../support/random-yaml.js';

/** Some rules pass over plain YAML to save time, so here it does not count as plain. */
function withoutPlainYaml(document) {
  if (document.yaml) document.yaml.isPlain = false;
  return document;
}

const problemsOf = (text, unfiltered) =>
  check(unfiltered ? withoutPlainYaml(documentOf(text)) : documentOf(text), { unfiltered }).map(
    plainProblem,
  );
function differs(text) {
  const whole = problemsOf(text, true);
  expect(failuresAmong(whole)).toEqual([]);
  return JSON.stringify(problemsOf(text, false)) !== JSON.stringify(whole);
}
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

/** Every text that takes one piece from each list. */
const combinations = (...lists) =>
  lists.reduce((texts, list) => texts.flatMap((text) => list.map((piece) => text + piece)), ['']);
const PLACES = [...ANYWHERE, ...IN_EXPLANATIONS, inAnswer];
const anywhere = (fragments) =>
  fragments.flatMap((text) => [inContent(text), dice.pick(PLACES)(text)]);
const SENTENCE = 'The oldest job leaves first';

/** Each filtered rule's mistake in its many forms, since a wrong filter loses only some of those. */
const FORMS = {
  'word-repeated': anywhere(
    combinations(
      ['', 'Take ', '*', '\\_'],
      ['the', 'The', 'a', 'A'],
      [' ', '\n', ' \n  '],
      ['the', 'a'],
      ['', '.', ' old job from there'],
    ),
  ),
  'text-repeated': anywhere(
    combinations(
      ['', 'So. '],
      [SENTENCE, `\`???\` ${SENTENCE}`].flatMap((text) =>
        ['', '.', '!', ':'].flatMap((end) =>
          combinations(
            [text + end],
            [' ', '\n', '\n\n'],
            [text + end, text.replace(' ', '\n') + end],
          ),
        ),
      ),
      ['', ' Yes.'],
    ),
  ),
  'latex-formula': anywhere(
    combinations(
      ['', 'In '],
      ['\\( n^2 \\)', '\\[ n^2 \\]', '$n^2$', '$$\nn^2\n$$'],
      ['', ' steps'],
    ),
  ),
  'footnote-undefined': anywhere(combinations(['', 'A', '`a`'], ['[1]', '[12]'], ['', '.', '\nB'])),
  'code-curly-quotes': anywhere(
    [...'“”„‘’'].flatMap((mark) => [`\`a = ${mark}b\``, `\`\`\`js\nsay a${mark}\n\`\`\``]),
  ),
  'link-reference': anywhere(
    combinations(
      ['', '!'],
      ['[the docs]', '[a[1]]'],
      ['', '[]', '[docs]'],
      ['', '\n[docs]: https://a.org'],
    ),
  ),
  'chat-leftover': anywhere(
    combinations(
      ['Yes. '],
      [
        '[cite: 1]',
        '[citation:1]',
        '[web:1]',
        '[oaicite:1]',
        '【4:0†a】',
        'citeturn0search1',
        '\ue200a\ue201',
        '\n\nHope this helps!',
      ],
    ),
  ),
  'yaml-list': combinations(
    ['tags:\n'],
    ['  - a\n', '- a\n', '  '],
    ['', '\n'],
    ['', '   ', '    '],
    ['- b', '-b', '– b', '• b'],
  ).map(inYaml),
  'yaml-curly-quotes': combinations(['author: ', 'tags:\n  - '], [...'“”„‘’'], ['a’', 'a"']).map(
    inYaml,
  ),
  'yaml-comment': combinations(['notes:', 'tags:\n  -'], [' ', ' a ', ' a\t'], ['#b', '# b']).map(
    inYaml,
  ),
  'yaml-line-breaks': combinations(
    ['sampleCode: '],
    ['', '|\n  ', '>\n  '],
    ['a();'],
    ['\n  ', '\n\n  ', '\\n'],
    ['b();\n  c();', 'b();'],
  ).map(inYaml),
};

test.each([
  ["the rules' examples", () => examples],
  [
    'those with one typo',
    () =>
      [...examples, ...USUAL_LESSONS].flatMap((text) => times(20, () => withOneTypo(text, dice))),
  ],
  ['random lessons', () => times(200, () => randomLesson(dice))],
  ['random front matter', () => times(300, () => inYaml(randomYaml(dice)))],
  ['random prose', () => times(1500, () => inContent(times(6, () => dice.pick(PIECES)).join('')))],
])('with every filter off, %s have the same problems', (_, texts) => {
  expect(texts().filter(differs).slice(0, 3)).toEqual([]);
});

test.each(Object.entries(FORMS))('no filter loses a form of %s', (rule, texts) => {
  expect(texts.filter(differs).slice(0, 3)).toEqual([]);
  expect(texts.some((text) => problemsOf(text).some((found) => found.rule === rule))).toBe(true);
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
