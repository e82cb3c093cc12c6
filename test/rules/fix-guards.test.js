/** Each test fails when one guard on fixes is taken out. The rules' own guards are in their tables. */
import { compile } from '../../src/index.js';
import { Source } from '../../src/lesson/source.js';
import { check } from '../../src/rules/check.js';
import { Draft } from '../../src/rules/draft.js';
import { compatible } from '../../src/rules/fixes/trial.js';
import { editText, applyFixes } from '../../src/rules/apply-fixes.js';
import { lesson, practice, QUESTION, section } from '../support/lessons.js';
import { documentOf, afterFixes } from '../support/fixing.js';

const fixOf = (text, rule) => compile(text).problems.find((problem) => problem.rule === rule).fix;
const MISTAKE = 'The ??? item leaves.\n\n- oldest\n-`newest`';
const edit = (line, deleteCount, ...insert) => ({
  fix: { safe: true, edits: [{ line, deleteCount, insert }] },
});

test('a mistake that is certain alone is a guess below an open fence', () => {
  expect(fixOf(practice(MISTAKE), 'answer-bullet').safe).toBe(true);
  const text = lesson('```js\nshift();', section('Practice', MISTAKE));
  expect(fixOf(text, 'answer-bullet').safe).toBe(false);
  expect(afterFixes(text)).toBe(text);
});

test('a guess in one section makes guesses there, and not in the next', () => {
  const text = lesson('Text.', section('Homework', MISTAKE), section('Revision', MISTAKE));
  const guessed = lesson(
    'Text.',
    '---\n\n### Exercise\n\n##\u00a0More\n\nText.',
    section('Revision', MISTAKE),
  );
  expect(fixOf(text, 'answer-bullet').safe).toBe(true);
  expect(fixOf(guessed, 'answer-bullet').safe).toBe(true);
  const inGuessed = lesson('Text.', `## Practice\n\n${MISTAKE.replace('???', 'first')}`);
  expect(fixOf(inGuessed, 'section-rule-missing').safe).toBe(false);
  expect(fixOf(inGuessed, 'answer-bullet').safe).toBe(false);
});

test('a fix that rests on a safe one is safe, and both are applied', () => {
  const text = lesson(undefined, section('Practce', MISTAKE));
  expect(afterFixes(text)).toBe(practice(MISTAKE.replace('-`', '- `')));
});

test('no fix is offered on a line that a repair has changed, or across one that it took out', () => {
  const draft = new Draft(new Source('a\nb\nc\nd\ne'));
  draft.repair([
    { line: 0, remove: 1, insert: ['A', 'A2'] },
    { line: 2, remove: 1, insert: [] },
  ]);
  const on = (line, remove) => draft.originalEdits([{ line, remove, insert: ['x'] }]);
  expect(on(0, 1)).toBeUndefined();
  expect(on(2, 2)).toBeUndefined();
  expect(on(3, 2)).toEqual([{ line: 3, remove: 2, insert: ['x'] }]);
});

test('words that a repair invents never reach the file', () => {
  for (const text of [
    lesson().replace('# Queues\n\n', ''),
    '',
    '# Queues\n',
    lesson('A[1].', section('Footnotes', '[1]: https://example.org')),
  ])
    expect(afterFixes(text, true)).toBe(text);
});

test('neither side of a merge conflict is chosen', () => {
  const text = lesson('<<<<<<< HEAD\nOne.\n=======\nTwo.\n>>>>>>> other');
  expect(afterFixes(text, true)).toBe(text);
});

test('a name that another section has is not given twice', () => {
  const text = lesson('Text.', section('Revsion', QUESTION), section('Revison', QUESTION));
  expect(afterFixes(text)).toBe(text.replace('Revsion', 'Revision'));
});

test('a YAML fix is offered only if the YAML then reads', () => {
  const text = lesson().replace('enki', 'enki\ntags: [a, {b');
  expect(fixOf(text, 'yaml-syntax')).toBeUndefined();
});

test('of two fixes on one line, the first is applied', () => {
  const [first, sameLine, inside, next] = [
    edit(2, 2, 'x'),
    edit(2, 0, 'y'),
    edit(3, 1),
    edit(4, 1),
  ];
  expect(compatible([first, sameLine, inside, next])).toEqual([first, next]);
});

test('a fix that never settles leaves the text as it was', () => {
  const endless = () => [{ line: 1, ...edit(1, 0, 'x') }];
  expect(applyFixes('a', documentOf('a'), { check: endless })).toEqual({
    text: 'a',
    fixed: [],
    isSettled: false,
  });
});

test('a rule that is off fixes nothing', () => {
  const text = practice(MISTAKE);
  const levels = new Map([['answer-bullet', 'off']]);
  expect(
    applyFixes(text, documentOf(text), { check: (document) => check(document, { levels }) }).text,
  ).toBe(text);
});

test('the byte-order mark, each line end and a missing last one are kept', () => {
  expect(editText('\ufeffa\r\nb\nc\rd', [{ line: 1, remove: 1, insert: ['x', 'y'] }])).toBe(
    '\ufeffa\r\nx\ny\nc\rd',
  );
});

test('an overlong line gets its problem and no fix', () => {
  expect(fixOf(practice(`${'word '.repeat(500)}??.\n\n- a\n- b`), 'gap-two-marks')).toBeUndefined();
});
