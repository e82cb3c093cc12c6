import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { shownText } from '../../src/lesson/shown.js';
import { fenced, game } from '../support/games.js';
import { practice } from '../support/lessons.js';
import { documentOf } from '../support/fixing.js';
import { gameOf } from '../../src/lesson/game/read.js';
import { random } from '../support/random.js';

test.each([
  ['`shift()`', 'shift()'],
  ['`` `a` ``', '`a`'],
  ['`push` and `pop`', 'push and pop'],
  ['`a*b*` or `c``d`', 'a*b* or c``d'],
  ['` a ` and `b', 'a and `b'],
  ['**never** `null`', 'never null'],
  ['\\*args \\<b\\>', '*args <b>'],
  ['2 * 3 * 4', '2 * 3 * 4'],
  ['2*3*4', '234'],
  ['snake_case_name', 'snake_case_name'],
  ['`&lt;` is &lt;', '&lt; is <'],
  ['[the *docs*](https://example.org) <https://a.org>', 'the docs https://a.org'],
  ['<li> ![a](b.png)', '<li> ![a](b.png)'],
  ['~~old~~ ~/bin', 'old ~/bin'],
  ['two\n  lines', 'two lines'],
  ['```js\na *b*\n  c\n```', 'a *b*\n  c'],
])('%j shows as %j', (text, shown) => {
  expect(shownText(text)).toBe(shown);
});

test('any mix of code, emphasis and escapes shows as the text of its tree', () => {
  const dice = random(1);
  const pieces = ['a', 'b', ' ', '.', '*', '*', '**', '_', '`', '`', '``', '\\', '&amp;', '[c](d)'];
  for (let round = 0; round < 1000; round++) {
    const text = `x ${Array.from({ length: 7 }, () => dice.pick(pieces)).join('')} x`;
    // remark-parse departs from CommonMark where a mark touches another mark.
    if (/[*]{3}|[*]_|_[*]|\\[*_][*_]/.test(text)) continue;
    expect([text, shownText(text)]).toEqual([text, toString(fromMarkdown(text))]);
  }
});

test('a question and a round with the same text are the same choice', () => {
  const text = `${fenced('js', '???.???()')}\n\n- \`jobs\`\n- *shift*\n- pop`;
  const choices = [
    documentOf(practice(text)).questions[0],
    gameOf(documentOf(game('fillTheGap', text))).rounds[0],
  ];
  for (const { parts, correct, answers, asking } of choices) {
    expect([parts.length, correct, asking.formats]).toEqual([3, 2, ['fill-in-the-gap']]);
    expect(answers).toMatchObject([
      { text: '`jobs`', shown: 'jobs', correct: true },
      { text: '*shift*', shown: 'shift', correct: true },
      { text: 'pop', shown: 'pop', correct: false },
    ]);
  }
});
