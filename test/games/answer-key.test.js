import MarkdownIt from 'markdown-it';
import { keyOf } from '../support/answer-key.js';
import { fenced, game, rounds } from '../support/games.js';
import { freeForm, practice, QUESTION, section } from '../support/lessons.js';

const blocksOf = (text) =>
  keyOf(text)
    .trim()
    .split(/(?<=<\/(?:p|pre)>)\n\n/);

test('a correct answer stands in its gap, or under a prompt that has none', () => {
  const content = rounds(
    `${fenced('js', '???.???()')}\n\n- \`jobs\`\n- shift\n- pop\n- \`at\``,
    `${fenced('js', '1 + 1')}\n\n- 2\n- 11`,
  );
  expect(blocksOf(game('evaluateThis', content))).toEqual([
    '<p><b>Round 1</b></p>',
    '<pre><ins><b>jobs</b></ins>.<ins><b>shift</b></ins>()</pre>',
    '<p>Wrong answers: <code>pop</code>, <code>at</code></p>',
    '<p><b>Round 2</b></p>',
    '<pre>1 + 1\n<ins><b>2</b></ins></pre>',
    '<p>Wrong answers: <code>11</code></p>',
  ]);
});

test('a bug is struck out, above its correction', () => {
  expect(blocksOf(game('bugSpot', 'if a\n//if a:\n  run()\nend\n//'))).toEqual([
    '<p><b>Round 1</b></p>',
    '<pre><del>if a</del>\n<ins><b>if a:</b></ins>\n  run()\n<del>end</del></pre>',
  ]);
});

test('each side lists its items, and the questions of the lesson follow', () => {
  const content = `stack:queue\n\n${fenced('true', 'bus\nshop')}\n\n${fenced('false', 'undo')}`;
  expect(blocksOf(game('tetris', content, section('Practice', QUESTION))).slice(0, 4)).toEqual([
    '<p><b>Game</b></p>',
    '<p>Goes left, to <code>stack</code>: <code>undo</code></p>',
    '<p>Goes right, to <code>queue</code>: <code>bus</code>, <code>shop</code></p>',
    '<p><b>Practice</b>, picked from options (fill-in-the-gap)</p>',
  ]);
});

test('a question says how it is asked, and a free-form one shows its rubric', () => {
  const typed = practice().replace(
    'author: enki',
    'practiceQuestion:\n  formats: [type-in-the-gap, <b>]',
  );
  expect(blocksOf(typed)[0]).toBe(
    '<p><b>Practice</b>, typed (type-in-the-gap) or asked as "&lt;b&gt;"</p>',
  );
  expect(blocksOf(freeForm('hints: [<i>]'))).toEqual([
    '<p><b>Practice</b>, written freely (free-form)</p>',
    '<pre>Why is a queue fair?\n<ins><b>It keeps the order.</b></ins></pre>',
    '<p>Expected point: <code>Nobody jumps ahead.</code></p>',
    '<p>Hints: <code>&lt;i&gt;</code></p>',
  ]);
});

test('a game without rounds has no key', () => {
  expect(keyOf(game('refactor', 'Any text.'))).toBe('');
});

const MARKUP = '</pre></code><img src=x> [a](b) *c*';

test.each([
  [
    'fillTheGap',
    `${fenced('', `${MARKUP}\n\n${MARKUP} ???`)}\n\n- ${MARKUP}\n- ${MARKUP}\n\n  ${MARKUP}`,
  ],
  ['bugSpot', `a ${MARKUP}\n//${MARKUP}\n//\n//${MARKUP}\nb ${MARKUP}`],
  ['tetris', `a ${MARKUP}:b\n\n${fenced('true', MARKUP)}`],
])('the text of %s stays text in the summary', (type, content) => {
  const html = new MarkdownIt({ html: true }).render(keyOf(game(type, content)));
  expect(html).toContain('&lt;img src=x&gt; [a](b) *c*');
  expect(html).not.toMatch(/<(?:img|a|em)\b/);
});
