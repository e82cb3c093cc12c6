import { compile, parse } from '../../src/index.js';
import { withinTime } from '../../src/library/deadline.js';
import { brief, lesson, practice } from '../support/lessons.js';

const TWICE = practice('The ??? item leaves.\n\n- oldest\n- newest\n- newest');
const withKeys = (yaml) => lesson().replace('enki', `enki\n${yaml}`);

test.each([
  [undefined, ['21 warning answer-repeated'], true],
  ['error', ['21 error answer-repeated'], false],
  ['off', [], true],
])('compile with a rule set to %s', (level, expected, hasJson) => {
  const { json, problems } = compile(TWICE, { rules: { 'answer-repeated': level } });
  expect(brief(problems)).toEqual(expected);
  expect(json !== undefined).toBe(hasJson);
});

test('known names add to the usual ones, for that call alone', () => {
  const text = withKeys('tagz: enki\ncategory: puzzle');
  const known = { 'metadata-keys': ['tagz'], categories: ['puzzle'] };
  expect(compile(text, { known }).problems).toEqual([]);
  expect(compile(withKeys('category: tip'), { known }).problems).toEqual([]);
  expect(compile(text).problems).toHaveLength(2);
});

test.each([
  [{ rules: { 'gap-mising': 'off' } }, /Unknown rule "gap-mising". Did you mean "gap-missing"/],
  [{ rules: { 'gap-missing': 'warn' } }, /error, warning or off/],
  [{ rules: { 'yaml-syntax': 'off' } }, /cannot be lowered/],
  [{ rules: new Map([['gap-missing', 'off']]) }, /plain object/],
  [{ known: { metadataKeys: ['a'] } }, /Unknown list "metadataKeys". Use metadata-keys/],
  [{ known: { constructor: ['a'] } }, /Unknown list/],
  [{ known: { types: 'story' } }, /array of strings/],
])('compile refuses %j', (options, message) => {
  expect(() => compile(lesson(), options)).toThrow(message);
});

test.each(['\0', '<<<<<<< HEAD', '```'])('parse holds to the limits after %j', (typo) => {
  expect(() => parse(lesson(`${'> '.repeat(40)}Deep.\n\n${typo}`))).toThrow(/Line 11: .*nested/);
});

test('work that never ends is stopped, and the next is done', () => {
  const endless = () => {
    for (;;);
  };
  expect(withinTime(20, endless)).toBeUndefined();
  expect(withinTime(60_000, () => 'done')).toBe('done');
  expect(() => withinTime(60_000, () => JSON.parse('{'))).toThrow(/JSON/);
});
