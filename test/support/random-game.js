import { fenced, rounds } from './games.js';

export const READ_TYPES = ['fillTheGap', 'evaluateThis', 'bugSpot', 'tetris'];

/** Lines that mean something in some game, or nearly do. */
// prettier-ignore
export const GAME_LINES = [
  '', '', '', '---', '---', '%exp', '%exp', '%', '%', '```', '```', '```js', '```true', '```false',
  '- a', '- b', 'text', 'a ??? b', '//fix', 'left:right', '-', '-c', '  more', '    deep', '  //fix',
  '````', '~~~', '``', 'text```', '--', '***', '\u200b---', '\u200b', '  %exp', '  %', '%exp text',
  '%epx', '%%', 'text%', '<!--', '-->', '<!-- note -->', '=======', '## Heading', '> quote', '\t',
];

const some = ({ below }, least, most, make) =>
  Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));

export const randomLines = (random, least, most) =>
  some(random, least, most, () => random.pick(GAME_LINES));

const CODE = [
  'n = 0',
  '    n += 1',
  '\treturn *a*',
  '# note',
  '- x',
  '> y',
  '<b>',
  'a_b_c \\*',
  '1. z',
];
const ANSWERS = ['`a`', '1. E', '...', '-2', '*b*', '> c', '# d', '[e]', '100%'];
const EXPLANATIONS = [
  null,
  'Why.',
  'Up 5%',
  'Two:\n\n- one\n- two',
  'As in:\n\n~~~js\na % b\n~~~\n\nSee?',
];

const explained = (text, { explanation }) =>
  explanation === null ? text : `${text}\n%exp\n${explanation}\n%`;

function choiceRound(random) {
  const parts = some(random, 1, 3, () => some(random, 1, 2, () => random.pick(CODE)).join('\n'));
  const correct = Math.max(1, parts.length - 1);
  const texts = random.shuffle(ANSWERS).slice(0, correct + 1 + random.below(3));
  const round = {
    language: random.pick([null, 'js', 'plain-text']),
    code: parts.join('???'),
    parts,
    answers: texts.map((text, index) => ({
      text,
      correct: index < correct,
      correctIndex: index < correct ? index : null,
    })),
    explanation: random.pick(EXPLANATIONS),
  };
  const bullet = random.pick(['-', '*']);
  const answers = texts.map((text) => `${bullet} ${text}\n`).join('');
  return [round, explained(`${fenced(round.language ?? '', round.code)}\n\n${answers}`, round)];
}

function bugRound(random) {
  const lines = some(random, 1, 5, () => ({
    text: random.pick(CODE),
    bug: false,
    correction: null,
  }));
  for (const line of some(random, 1, 2, () => random.pick(lines)))
    Object.assign(line, { bug: true, correction: `${line.text};` });
  const round = { lines, explanation: random.pick(EXPLANATIONS) };
  const code = lines.map(({ text, bug, correction }) => (bug ? `${text}\n//${correction}` : text));
  return [round, explained(code.join(random.pick(['\n', '\n\n'])), round)];
}

function tetris(random) {
  const sides = random.shuffle(['left', 'right', ...some(random, 0, 2, () => 'right')]);
  const groups = sides.map((side, group) =>
    some(random, 1, 3, (index) => ({
      text: `${random.pick(ANSWERS)} ${group}.${index}`,
      side,
      explanation: random.pick(EXPLANATIONS),
    })),
  );
  const fences = groups.map((items) =>
    fenced(items[0].side === 'right', items.map((item) => explained(item.text, item)).join('\n')),
  );
  const [left, right] = random.pick([
    ['false', 'true'],
    ['a_b', '*c*'],
  ]);
  return {
    text: [...(left === 'false' ? [] : [`${left}:${right}`]), ...fences].join('\n\n'),
    json: { type: 'tetris', labels: { left, right }, rounds: groups.flat() },
  };
}

/** Valid Game Content, and the JSON that it was written from. */
export function randomGame(random, type) {
  if (type === 'tetris') return tetris(random);
  const made = some(random, 1, 4, () => (type === 'bugSpot' ? bugRound : choiceRound)(random));
  return {
    text: rounds(...made.map(([, text]) => text)),
    json: { type, rounds: made.map(([round]) => round) },
  };
}
