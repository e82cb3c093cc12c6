import { lesson, QUESTION, section } from './lessons.js';

const PREFIXES = ['> ', '>', '- ', '* ', '+ ', '1. ', '2) ', '  ', '    ', '\t', ' ', '-'];
const LINES = [
  ...['', '', '', '---', '--', '===', '***', '```', '```js', '````', '~~~', '# A', '### B', '- a'],
  ...['## Practice', '## Quiz', '## Footnotes', '## Revsion', '| a | b |', '|-|-|', '- | -', '-'],
  ...['<div>', '</div>', '<b>', '<!--', '-->', '<pre>', '</pre>', '[a]: /url', '[1]: b', 'a: b'],
  ...['[1: A]', '[2. B]', '<<<<<<< a', '=======', '>>>>>>> b', '\u2014', "c: 'd"],
];
const WORDS = [
  ...['text', ' ', ' ', '???', '??', '`', '``', '`a`', '[1]', '[a]', '[', ']', '![', '](b)', '\\'],
  ...['](b "c")', '<i>', '<a b="???">', '<', '>', '*', '_', '~~', '|', '&amp;', '\u00a0', '😀'],
  ...['<https://example.org/???>', '[q](https://enki.com/glossary/a/b)'],
];
const VALID = lesson(
  'A queue[1].\n\n```js\na();\n```',
  section('Practice', QUESTION),
  section('Quiz', `### Which?\n\n${QUESTION}`),
  section('Footnotes', '[1: FIFO]\nFirst in.'),
).split('\n');

function randomLine(dice) {
  const some = (most, items) =>
    Array.from({ length: dice.below(most + 1) }, () => dice.pick(items)).join('');
  return (
    (dice.below(2) ? '' : some(2, PREFIXES)) + (dice.below(2) ? dice.pick(LINES) : some(7, WORDS))
  );
}

/** A valid lesson with lines of Markdown's hard cases added, swapped in or taken out. */
export function randomLesson(dice) {
  const lines = [...VALID];
  for (let edits = 1 + dice.below(4); edits > 0; edits--) {
    const added = Array.from({ length: dice.below(5) }, () => randomLine(dice));
    lines.splice(dice.below(lines.length + 1), dice.below(3), ...added);
  }
  return lines.join(dice.pick(['\n', '\n', '\r\n']));
}
