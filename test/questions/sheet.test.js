import fc from 'fast-check';
import { compile } from '../../src/index.js';
import { askedIn } from '../../src/questions/asked.js';
import { objectionIn } from '../../src/questions/objection.js';
import { misfit, readOpinion } from '../../src/questions/opinion.js';
import { fitsSheet, poseLesson, sheetOf } from '../../src/questions/sheet.js';
import { addressFault, completionsUrl } from '../../src/reader/endpoint.js';
import { OPINION_RULES } from '../../src/rules/opinion/all.js';
import { fenced, game } from '../support/games.js';
import { freeForm, lesson, practice, section } from '../support/lessons.js';

const rules = { 'answer-repeated': 'off', 'game-repeat': 'off', 'too-few-answers': 'off' };
function posed(text, file = 'a.md') {
  const { json, problems } = compile(text, { format: 'structured', rules });
  if (!json) throw new Error(JSON.stringify(problems));
  return poseLesson(file, json, askedIn(json).filter(fitsSheet));
}
const bullets = (answers) => answers.map((text) => `- ${text}`).join('\n');
const asking = (prompt, ...answers) => practice(`${prompt}\n\n${bullets(answers)}`);
const first = (text) => posed(text).questions[0];

describe('the sheet', () => {
  const TEXTS = ['a', 'b', '`a`', '**a**', 'push', '`pop()`', 'two words', 'é', '10', '9'];
  const FORMS = [
    (gaps, list) => practice(`Pick${' ???'.repeat(gaps)}.\n\n${list}`),
    (gaps, list) =>
      lesson('Text.', section('Quiz', `### Which?\n\n${'??? '.repeat(gaps)}\n\n${list}`)),
    (gaps, list) => game('fillTheGap', `${fenced('js', `f(${'???, '.repeat(gaps)})`)}\n\n${list}`),
  ];

  test("reordering a question's answers never changes it", () => {
    const orders = fc
      .array(fc.constantFrom(...TEXTS), { minLength: 3, maxLength: 7 })
      .chain((texts) =>
        fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })),
      );
    const gaps = fc.integer({ min: 1, max: 3 });
    fc.assert(
      fc.property(fc.constantFrom(...FORMS), gaps, orders, (form, number, both) => {
        const [one, other] = both.map((texts) => sheetOf([posed(form(number, bullets(texts)))]));
        expect(one.lessons[0].questions).toHaveLength(1);
        expect(JSON.stringify(other)).toBe(JSON.stringify(one));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('the correct option stands in each place about as often', () => {
    const places = [0, 0, 0];
    for (let number = 0; number < 300; number++)
      places[first(asking(`Number ${number} is ???.`, 'a', 'b', 'c')).blind.options.indexOf('a')]++;
    expect(Math.min(...places)).toBeGreaterThan(70);
  });

  test('an id follows what a learner sees, and neither the path nor the author', () => {
    const text = asking('It is ???.', 'a', 'b');
    const idOf = (...args) => posed(...args).questions[0].blind.id;
    expect(idOf(text.replace('enki', 'other'), 'moved/b.md')).toBe(idOf(text));
    const edits = [
      ['It is', 'That is'],
      ['- b', '- c'],
      ['# Queues', '# Stacks'],
      ['First in', 'Last in'],
      ['author: enki', 'practiceQuestion:\n  formats: [type-in-the-gap]'],
    ];
    const ids = [idOf(text), ...edits.map(([from, to]) => idOf(text.replace(from, to)))];
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('a round has its code in a fence, and a free-form question is left out', () => {
    expect(
      first(game('evaluateThis', `${fenced('js', '1 + 1')}\n\n- 2\n- 11`)).blind,
    ).toMatchObject({
      section: 'game',
      round: 1,
      prompt: '```js\n1 + 1\n```',
      picks: 1,
      typed: false,
    });
    expect(posed(freeForm()).questions).toEqual([]);
  });
});

/** What a reader who names options by their texts earns. */
function verdictOn(question, { pick, also = [], ...rest }) {
  const numbers = (texts) => texts.map((text) => question.blind.options.indexOf(text) + 1);
  const opinion = readOpinion({ id: '', pick: numbers(pick), also: also.map(numbers), ...rest });
  expect(misfit(opinion, question.blind)).toBeUndefined();
  const verdict = objectionIn(opinion, question);
  return verdict.rule ? `${verdict.rule.name} on ${verdict.answer}` : verdict;
}

describe('an opinion against the answer key', () => {
  const question = first(asking('??? then ???', 'a', 'b', 'c'));

  test.each([
    [{ pick: ['a', 'b'] }, 'agreed'],
    [{ pick: ['a', 'b'], sure: false }, 'agreed'],
    [{ pick: ['a', 'b'], also: [['a', 'b']], flaw: 'None.' }, 'agreed'],
    [{ pick: ['a', 'c'] }, 'key-disputed on 1'],
    [{ pick: ['b', 'a'], sure: false }, 'unsure'],
    [{ pick: ['b', 'a'], sure: false, flaw: 'Broken.' }, 'key-disputed on 0'],
    [{ pick: [], flaw: 'None is right.' }, 'key-disputed on 0'],
    [{ pick: ['a', 'b'], also: [['a', 'c']] }, 'answer-also-right on 2'],
    [{ pick: ['b', 'a'], also: [['a', 'b']], sure: false }, 'answer-also-right on 1'],
    [{ pick: ['a', 'b'], flaw: 'Broken.' }, 'question-flawed on 0'],
  ])('%j: %s', (opinion, verdict) => {
    expect(verdictOn(question, opinion)).toBe(verdict);
  });

  test('options that look the same are one answer, however often it is named', () => {
    const twice = first(asking('??? and ???', 'a', '`a`', 'b'));
    expect(verdictOn(twice, { pick: ['`a`', 'a'], also: [['a', 'a']] })).toBe('agreed');
  });

  test.each([
    [[1], 'has 1 option, but the question takes 2'],
    [[], 'has 0 options'],
    [[0, 1], 'has option 0, but the options are 1 to 3'],
    [[1, 4], 'has option 4'],
    [[2, 2], 'has option 2 more than once'],
  ])('the pick %j does not fit', (pick, fault) => {
    expect(misfit(readOpinion({ id: '', pick }), question.blind)).toContain(fault);
    expect(misfit(readOpinion({ id: '', pick: [1, 2], also: [pick] }), question.blind)).toContain(
      fault,
    );
  });

  test('a long flaw is cut short, and stays on one line', () => {
    const { flaw } = readOpinion({ id: '', pick: [1], flaw: 'word\n'.repeat(1000) });
    expect(flaw).toMatch(/^[word ]{200}…$/);
  });

  test.each([
    ['key-disputed', { pick: ['oldest'] }, { pick: ['oldest'] }],
    ['answer-also-right', { pick: ['a queue'], also: [['a pipe']] }, { pick: ['a queue'] }],
    ['question-flawed', { pick: ['`push`'], flaw: 'It is no call.' }, { pick: ['`push`'] }],
  ])('the examples of %s', (name, ofWrong, ofRight) => {
    const { wrong, right } = OPINION_RULES.find((rule) => rule.name === name).example;
    expect(verdictOn(first(wrong.files()['lesson.md']), ofWrong)).toContain(name);
    expect(verdictOn(first(right.files()['lesson.md']), ofRight)).toBe('agreed');
  });
});

describe('where an API key may go', () => {
  test.each([
    'https://example.org/v1',
    'http://localhost:11434/v1',
    'http://127.0.0.1:8080',
    'http://127.1/v1',
    'http://[::1]:8080/v1',
  ])('%s', (address) => expect(addressFault(address, true)).toBeUndefined());

  test.each([
    'http://example.org/v1',
    'http://localhost.example.org/v1',
    'http://127.0.0.1.example.org/v1',
    'http://192.0.2.1/v1',
    'http://[2001:db8::1]/v1',
  ])('not %s, which serves only with no key', (address) => {
    expect(addressFault(address, true)).toContain('must use https');
    expect(addressFault(address, false)).toBeUndefined();
  });

  test.each(['example.org/v1', 'localhost:8080', 'file:///v1', 'http://localhost@example.org/'])(
    '%s is no usable address',
    (address) => expect(addressFault(address, false)).toBeDefined(),
  );

  test.each([
    ['https://example.org/v1/', 'https://example.org/v1/chat/completions'],
    ['https://example.org/v1/chat/completions', 'https://example.org/v1/chat/completions'],
    ['https://example.org/a?v=1', 'https://example.org/a/chat/completions?v=1'],
  ])('%s leads to %s', (base, url) => expect(completionsUrl(base).href).toBe(url));
});
