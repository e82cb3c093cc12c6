/** A rule of the test's own offers each bad fix, so that the guard is held and not any real rule. */
import { RULES } from '../../src/rules/all.js';
import { check as checkWith, runnerOf } from '../../src/rules/check.js';
import { fenced, game } from '../support/games.js';
import { lesson, practice, section } from '../support/lessons.js';
import { applyFixes } from '../../src/rules/apply-fixes.js';
import { documentOf, afterFixes } from '../support/fixing.js';

/** Checks with one more rule, which reports each line that matches and calls its replacement safe. */
function withRule(pattern, replacement, severity = 'warning') {
  const trial = {
    name: 'trial',
    severity,
    check({ source }, context) {
      source.lines.forEach((text, line) => {
        if (!pattern.test(text)) return;
        const insert = replacement === null ? [] : [text.replace(pattern, replacement)];
        context.report({
          at: source.lineRange(line),
          message: '',
          fix: [{ line, remove: 1, insert }],
        });
      });
    },
  };
  const run = runnerOf([...RULES, trial]);
  return (document) => checkWith(document, {}, run);
}

const fixesOf = (text, check) =>
  check(documentOf(text))
    .filter(({ rule }) => rule === 'trial')
    .map(({ fix }) => fix && (fix.safe ? 'safe' : 'unsafe'));
const QUESTION = practice(
  'Take ??? and ??? in `q.pop()`.\n\n```js\nq.size\n```\n\n- a\n- b\n- c\n- d',
);

test.each([
  ['fixes its problem', QUESTION, /Take/, 'Get', 'safe'],
  ['leaves its problem', QUESTION, /Take/, 'Take!', undefined],
  ['makes a new problem there', QUESTION, /Take/, '`Get', undefined],
  [
    'makes one elsewhere',
    lesson('A[1].\n\n---\n\n## Footnotes\n\n[1: B]\nC.'),
    /A\[1]/,
    'A',
    undefined,
  ],
  ['drops a gap', QUESTION, / and \?{3}/, '', 'unsafe'],
  ['adds a gap', QUESTION, /Take/, '???', 'unsafe'],
  ['drops an answer', QUESTION, /^- d/, null, 'unsafe'],
  ['changes an answer', QUESTION, /^- a/, '- e', 'unsafe'],
  ['changes code in a block', QUESTION, /size/, 'length', 'unsafe'],
  ['changes inline code', QUESTION, /pop/, 'shift', 'unsafe'],
  ['makes two answers equal', practice('??? ???\n\n- ab\n- a\n- c'), /^- a$/, '- ab', 'unsafe'],
  [
    'changes a round',
    game('fillTheGap', `${fenced('js', 'x(???)')}\n\n- a\n- b`),
    /x\(/,
    'y(',
    'unsafe',
  ],
])('a fix that %s', (_, text, pattern, replacement, kind) => {
  expect(fixesOf(text, withRule(pattern, replacement))).toEqual([kind]);
});

test('fixes that are too many to try one by one are tried together', () => {
  const text = lesson('Take one item from the front of the line.\n\n'.repeat(300));
  expect(new Set(fixesOf(text, withRule(/Take/, 'Get')))).toEqual(new Set(['safe']));
  expect(new Set(fixesOf(text, withRule(/Take/, '`Get')))).toEqual(new Set([undefined]));
});

test('two fixes that do harm together are not both applied', () => {
  const text = practice('Take ???.\n\n- a\n- old b\n- old c');
  expect(
    applyFixes(text, documentOf(text), { check: withRule(/^- old/, null), unsafe: true }).text,
  ).toBe(text.replace('- old b\n', ''));
});

describe('a warning that waits for an error to be fixed', () => {
  const [valid, unpaired] = [fenced('js', 'take(job);'), fenced('js', 'take(job;')];

  test.each([
    ['code-brackets', 'answer-bullet', practice(`${unpaired}\n\n???\n\n- a\n-\`b\``)],
    ['answer-count', 'answer-bullet', practice('Take ???.\n\n-`a`')],
    [
      'footnote-unused',
      'fence-unclosed',
      lesson('```js\na();', section('Footnotes', '[1: A]\nB.')),
    ],
  ])('%s does not take away the fix of %s', (waiting, rule, text) => {
    const problems = checkWith(documentOf(text));
    expect(problems).toMatchObject([{ rule, fix: expect.anything() }]);
    expect(checkWith(documentOf(afterFixes(text, true)))).toMatchObject([{ rule: waiting }]);
  });

  test.each([
    ['alone', valid],
    ['beside one that was waiting', `${unpaired.replace('take', 'put')}\n\n${valid}`],
  ])("an error's fix that makes such a warning is refused, %s", (_, code) => {
    const fixTo = (text) => fixesOf(lesson(code), withRule(/take\(job\)/, text, 'error'));
    expect([fixTo('get(job)'), fixTo('get(job')]).toEqual([['unsafe'], [undefined]]);
  });
});
