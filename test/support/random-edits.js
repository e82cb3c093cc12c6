/** Pairs of versions of one lesson or game: the same one in two styles, and one with a random edit. */
import { fenced, game } from './games.js';
import { lesson, section } from './lessons.js';
import { randomGame, READ_TYPES } from './random-game.js';
import { random } from './random.js';

const WORDS = 'pot cup lid leaf water steam kettle tray spoon milk honey mint'.split(' ');
const CODE = ['if hot:', '    wait(2)', 'pour(cup, "a b")', '\tsip()', 'n = a * b', '# - note', ''];

const some = ({ below }, least, most, make) =>
  Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));

/** `dice` decides what a learner sees, and `style` only how that is typed. */
function writer(dice, style) {
  const word = () => dice.pick(WORDS);
  const around = (marks, text) => ((mark) => mark + text + mark)(style.pick(marks));
  const markup = [
    () => around(['*', '_'], word()),
    () => around(['**', '__'], `${word()} ${word()}`),
    () => around(['`', '``'], `${word()}(a,  b)`),
    () => `[${word()}](${style.pick(['https://example.org/a', '<https://example.org/a>'])})`,
    () => `${word()}[1]`,
    () => `${word()}${style.pick(['[7]', '\\[7]'])}`,
    () => `${word()} ${style.pick(['&', '&amp;', '\\&'])} ${word()}`,
    () => `${word()}${style.pick(['_', '\\_'])}${word()}`,
  ];
  const phrase = (spaces = [' ', ' ', '  ']) =>
    some(dice, 1, 5, () => (dice.below(3) ? word() : dice.pick(markup)()) + style.pick(spaces))
      .join('')
      .trim();
  const sentence = () => `${word()} ${phrase([' ', ' ', ' ', '  ', '\n'])} ${word()}.`;
  const code = (lines = some(dice, 1, 4, () => dice.pick(CODE))) => {
    const fence = style.pick(['```', '````', '~~~']);
    const typed = lines.map((line) => line + style.pick(['', '', ' ']));
    return [fence + dice.pick(['', 'py']), ...typed, fence].join('\n');
  };
  const list = (
    items,
    marker = (
      (bullet) => () =>
        bullet
    )(style.pick(['- ', '* ', '+   '])),
  ) =>
    items
      .map((item, at) => marker(at) + item.replaceAll('\n', `\n${' '.repeat(marker(at).length)}`))
      .join('\n');
  const blocks = [
    sentence,
    () => `${sentence()}${style.pick(['  \n', '\\\n'])}${sentence()}`,
    code,
    () => `### ${phrase()}${style.pick(['', ' ###'])}`,
    () => sentence().replace(/^/gm, style.pick(['> ', '>'])),
    () => `${sentence()}\n\n${list(some(dice, 1, 3, () => dice.pick([sentence, code])()))}`,
    () => {
      const step = style.below(2);
      const items = some(dice, 1, 3, sentence);
      return `${sentence()}\n\n${list(items, (at) => `${2 + at * step}. `)}`;
    },
    () => {
      const [pad, dashes] = [style.pick(['', ' ', '   ']), style.pick(['-', '-----'])];
      const row = (cell) => `|${pad}${cell()}${pad}|${pad}${cell()}${pad}|`;
      return [row(word), row(() => dashes), row(phrase)].join('\n');
    },
  ];
  function question(headline = '') {
    const names = dice.shuffle(WORDS);
    const gaps = some(dice, 1, 3, () => `${names.pop()} ???`);
    const prompt = dice.below(2) ? code(gaps) : `${sentence()} ${gaps.join(', ')}.`;
    const answer = () => around(dice.pick([[''], [''], ['`'], ['**', '__']]), names.pop());
    const answers = [...gaps.map(answer), ...style.shuffle(some(dice, 1, 3, answer))];
    return `${headline}${prompt}\n\n${list(answers)}`;
  }
  const settings = style.shuffle([
    `author: ${around(['', '"', "'"], word())}`,
    style.pick(['tags: [hot, green]', 'tags:\n  - hot\n  - green']),
    'practiceQuestion:\n  formats:\n    - fill-in-the-gap',
  ]);
  return lesson(
    some(dice, 1, 4, () => dice.pick(blocks)()).join(style.pick(['\n\n', '\n\n\n'])),
    section('Practice', question()),
    ...(dice.below(2) ? [section('Revision', question())] : []),
    ...(dice.below(3) ? [] : [section('Quiz', question(`### ${word()}?\n\n`))]),
    section('Footnotes', `[1: ${word()}]\n${sentence()}`),
  ).replace('author: enki', settings.join('\n'));
}

function gameText(dice, style) {
  const type = dice.pick(READ_TYPES);
  const { text } = randomGame(dice, type);
  const restyled =
    type === 'bugSpot' || type === 'tetris'
      ? text.replaceAll('Why.', style.pick(['Why.', 'Why\\.']))
      : text.replace(/(?<=\n```\n\n)(?:[-*] .*\n)+/g, (answers) =>
          answers.replace(/^[-*]/gm, style.pick(['-', '*'])),
        );
  return game(type, restyled.replace(/^---$/gm, style.pick(['---', '\n---\n'])));
}

/** The text of a lesson or a game. With one `seed`, every `styleSeed` shows a learner the same. */
export const versionOf = (seed, styleSeed) =>
  (seed % 3 === 0 ? gameText : writer)(random(seed * 7919), random(styleSeed * 104729));

// prettier-ignore
const INSERTS = [
  ' ', '  ', '    ', '\t', '\n', '\n\n', '\\', '*', '**', '_', '`', '~~', '[1]', '\u00a0', '\u200b', '???',
  ' tea', 'tea ', 's', '1', '.', ';', '- ', '> ', '# ', '//', '|', '<b>', `\n\n${fenced('js', 'tea()')}\n\n`,
];

const EDITS = [
  (lines, at, { pick, below }) => {
    const column = pick([0, lines[at].length, below(lines[at].length), below(lines[at].length)]);
    return lines.with(at, lines[at].slice(0, column) + pick(INSERTS) + lines[at].slice(column));
  },
  (lines, at, { below }) =>
    lines.with(at, [...lines[at]].toSpliced(below(lines[at].length), 1).join('')),
  (lines, at, { pick }) => {
    const word = pick(lines[at].match(/\w+/g) ?? ['']);
    const marks = pick(['`', '*', '**']);
    return lines.with(at, lines[at].replace(word, pick(['tea', '', marks + word + marks])));
  },
  (lines, at) => lines.with(at, lines[at].replace(/\[1\]/, '\\[1]').replace(/```\w+/, '```sql')),
  (lines, at) => lines.toSpliced(at, 1),
  (lines, at) => lines.toSpliced(at, 0, lines[at]),
  (lines, at) => lines.toSpliced(at, 2, ...lines.slice(at, at + 2).reverse()),
  (lines, at, { pick }) =>
    lines.with(
      at,
      lines[at]
        .split(pick([', ', ' ', ':']))
        .reverse()
        .join(' '),
    ),
  (lines, at, { pick }) => {
    const parts = lines.join('\n').split('\n---\n');
    const [one, other] = [pick([...parts.keys()]), parts.length - 1];
    const edited =
      at % 2 ? parts.toSpliced(one, 1) : parts.with(one, parts[other]).with(other, parts[one]);
    return edited.join('\n---\n').split('\n');
  },
  (lines) =>
    lines.map(
      (line) => ({ '## Practice': '## Revision', '## Revision': '## Practice' })[line] ?? line,
    ),
];

/** The text with one or two small edits. It may no longer compile. */
export function edited(text, dice) {
  let lines = text.split('\n');
  for (let left = 1 + dice.below(2); left > 0; left--) {
    const at = dice.pick(
      [...lines.keys()].filter((index) => !/^(?:---|## .*|)$/.test(lines[index])),
    );
    if (at !== undefined) lines = dice.pick(EDITS)(lines, at, dice);
  }
  return lines.join('\n');
}
