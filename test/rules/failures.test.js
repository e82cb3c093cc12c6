/** A rule of the test's own throws, in each place where a rule's code runs. */
import { RULES } from '../../src/rules/all.js';
import { check, checkAll, runnerOf } from '../../src/rules/check.js';
import { HOME_URL } from '../../src/version.js';
import { failuresAmong } from '../support/failures.js';
import { brief, lesson } from '../support/lessons.js';
import { documentOf } from '../support/fixing.js';

function fail() {
  throw new TypeError('No such\nthing');
}
const failsOn = (word) => (document) => document.source.text.includes(word) && fail();
const runner = (parts) =>
  runnerOf([{ name: 'faulty', severity: 'warning', check() {}, ...parts }, ...RULES]);
const TEXT = lesson('Take the the job.');
const problemsOf = (parts, text = TEXT, options = {}) =>
  check(documentOf(text), options, runner(parts));
const levels = (level) => ({ levels: new Map([['faulty', level]]) });
const LATER = '11 warning word-repeated';

test('it is an error of that file alone, and the other rules go on', () => {
  const jobs = [TEXT, lesson()].map((text) => ({ document: documentOf(text), options: {} }));
  const [first, second] = checkAll(jobs, runner({ check: failsOn('job') }));
  expect([brief(first), second]).toEqual([['1 error faulty', LATER], []]);
  expect(failuresAmong(first)).toEqual([first[0]]);
  expect(first[0].message).toContain(`${HOME_URL}/issues`);
  expect(first[0].message).toMatch(
    /"faulty" failed \(TypeError: No such thing\).*not a mistake in this file.*not fully checked/,
  );
});

test('the ways on that the message names work', () => {
  const [{ message }] = problemsOf({ check: fail });
  const [comment] = /# compile-json: off [\w-]+/.exec(message);
  const excused = problemsOf({ check: fail }, TEXT.replace('enki', `enki ${comment}`));
  expect(failuresAmong(excused)).toEqual([]);
  expect(brief(problemsOf({ check: fail }, TEXT, levels('off')))).toEqual([LATER]);
  expect(problemsOf({ check: fail }, TEXT, levels('warning'))[0].severity).toBe('warning');
});

test('a required rule offers no way on, and after a fatal one nothing is read', () => {
  const problems = problemsOf({ check: fail, required: true, fatal: true });
  expect(brief(problems)).toEqual(['1 error faulty']);
  expect(problems[0].message).not.toContain('off');
});

test("the rule's own warning at the top of the file does not hide it", () => {
  function warnAndFail(_, context) {
    context.report({ at: { start: 0, end: 0 }, message: '' });
    fail();
  }
  expect(brief(problemsOf({ check: warnAndFail }))).toEqual([
    '1 error faulty',
    '1 warning faulty',
    LATER,
  ]);
});

test('after an onlyIf that throws, the rule still runs', () => {
  const report = ({ source }, context) => context.report({ at: source.lineRange(4), message: '' });
  expect(brief(problemsOf({ onlyIf: fail, check: report }))).toEqual([
    '1 warning faulty',
    '5 warning faulty',
    LATER,
  ]);
  expect(brief(problemsOf({ onlyIf: fail, check: fail }))).toEqual(['1 error faulty', LATER]);
  expect(brief(problemsOf({ onlyIf: fail }, TEXT, levels('off')))).toEqual([LATER]);
});

test.each([
  ['on the repaired text', ['# Broken'], ['1 error faulty', '5 error faulty', LATER]],
  ['while the repair is applied', null, ['1 error faulty', '5 error faulty']],
])('a failure %s is reported', (_, insert, expected) => {
  function repairs(document, context) {
    failsOn('Broken')(document);
    const [at, repair] = [document.source.lineRange(4), [{ line: 4, remove: 1, insert }]];
    context.report({ at, message: '', severity: 'error', repair });
  }
  expect(brief(problemsOf({ check: repairs }))).toEqual(expected);
});

describe('a fix whose trial throws is not offered', () => {
  const fixOf = (parts) => problemsOf(parts).find(({ rule }) => rule === 'word-repeated').fix;
  test('though it is where nothing throws', () => expect(fixOf({})).toBeDefined());
  test.each([
    ['a rule throws on the fixed text', { check: failsOn('Take the job') }],
    ['a rule throws on both texts', { check: fail }],
  ])('where %s', (_, parts) => expect(fixOf(parts)).toBeUndefined());

  test('where the fixed text cannot be read', () => {
    const document = Object.assign(documentOf(TEXT), { edited: fail });
    expect(check(document).map(({ rule, fix }) => [rule, fix])).toEqual([
      ['word-repeated', undefined],
    ]);
  });
});
