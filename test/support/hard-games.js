import { game } from './games.js';
import { FILE, fill } from './hard-files.js';

const F = '```';
const PROMPT = `${F}\n???\n${F}\n\n`;

/** A type, the lines that start its Game Content, and those that then repeat. */
export const HARD_GAME_UNITS = {
  'many rounds': ['fillTheGap', '', `${PROMPT}- a\n- b\n\n---\n\n`],
  'rounds with no dividers': ['fillTheGap', '', `${PROMPT}- a\n- b\n\n`],
  'dividers under markers': ['fillTheGap', '', `${PROMPT}- a\n- b\n\n%exp\na\n%\n---\n`],
  'open prompts': ['evaluateThis', '', `${F}js\na\n\n- a\n- b\n\n---\n\n`],
  'open explanations': ['fillTheGap', `${PROMPT}- a\n- b\n\n`, '%exp\na\n\n'],
  'markers in fences': ['fillTheGap', `${PROMPT}- a\n- b\n\n`, `%\na\n${F}\n%\n${F}\n`],
  'markers in long fences': ['bugSpot', 'a\n//b\n', `%\na\n${F}\`\n${F}js\n`],
  'rounds with typos': [
    'fillTheGap',
    '',
    `${F}pyhtno\n“a”\n${F}\n- <a>\n- \`b\n%exp\n*c\n%\n\n---\n\n`,
  ],
  'explanations with typos': [
    'tetris',
    `${F}true\n`,
    `a\n%exp\n${'`a *b [c](d <e> to to '.repeat(20)}\n%\n`,
  ],
  'only dividers': ['bugSpot', 'a\n//b\n\n', '---\n'],
  'corrections of one line': ['bugSpot', 'a\n', '//b\n\n'],
  'rounds with no bug': ['bugSpot', 'a\n//b\n\n', '---\n\na\n\n'],
  'comments among rounds': ['bugSpot', '', 'a\n//b\n\n<!--\n---\n-->\n\n---\n\n'],
  'one item again and again': ['tetris', `${F}false\nb\n${F}\n${F}true\n`, 'a\n'],
  'sides with no tag': ['tetris', '', `${F}text\na\n${F}\n`],
  'merge marks among items': ['tetris', `${F}true\n`, '=======\n'],
};

/** Games just below the limit on a file's size. */
export const HARD_GAMES = Object.fromEntries(
  Object.entries(HARD_GAME_UNITS).map(([name, [type, head, unit]]) => [
    `a game of ${name}`,
    game(type, head + fill(unit, FILE)),
  ]),
);
