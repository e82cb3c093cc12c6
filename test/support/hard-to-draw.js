import { fenced } from './games.js';
import { BLOCK, FILE, fill, numbered } from './hard-files.js';
import { lesson, practice, section } from './lessons.js';

/** The longest text that the page parses on its main thread. */
const AT_ONCE = 5900;
const blocks = (block) => fill(`${block}\n\n`, FILE);
const game = (type, text) =>
  lesson('Play.', section('Game Content', text)).replace('enki', `enki\ntype: ${type}`);
const footnotes = (text) => {
  const count = Math.floor(FILE / (text.length + 20));
  const all = Array.from({ length: count }, (_, n) => `[${n + 1}: a]\n${text}`);
  return lesson('a[1]', section('Footnotes', all.join('\n\n')));
};
const nested = (length) => `${fill('*a ', length / 2)}b${fill(' a*', length / 2)}`;
const manyGaps = `${fenced('js', fill('???\n', BLOCK))}\n\n${fill('- a\n', BLOCK)}`;

/** Lessons below the limits that compile, each built to be slow in its own way in a browser. */
export const HARD_TO_DRAW = {
  'coloured code': lesson(blocks(fenced('js', fill('a(1);', 2000)))),
  'code that is slow to colour': lesson(fenced('md', fill('[a*_', AT_ONCE))),
  'many lines of code': lesson(fenced('js', fill('a\n', FILE))),
  'nested emphasis': lesson(nested(AT_ONCE)),
  'long nested emphasis': lesson(nested(BLOCK)),
  images: lesson(fill('![a](https://example.org/a.png)\n\n', FILE / 2)),
  'a table of empty cells': lesson(
    `${fill('|a', 1400)}\n${fill('|-', 1400)}\n${fill('a\n', 3000)}`,
  ),
  'many picked gaps': practice(manyGaps),
  'many typed gaps': practice(manyGaps).replace(
    'enki',
    'enki\npracticeQuestion:\n  formats: [type-in-the-gap]\n  context: standalone',
  ),
  'long footnotes': footnotes(fenced('js', fill('a(1);', 2400))),
  'slow footnotes': footnotes(fill('*a _b ', AT_ONCE)),
  'many items': game(
    'tetris',
    `${fenced('false', 'a')}\n${fenced('true', numbered(40_000, String))}`,
  ),
  'many bugs': game('bugSpot', fill('a\n//b\n\n', FILE)),
  'long faulty lines': game('bugSpot', fill(`${fill('a(1);', 2400)}\n//b\n\n`, FILE)),
};
