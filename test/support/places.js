/** Each makes a valid lesson around a fragment. */
import { fenced, game, rounds } from './games.js';
import { lesson, practice, QUESTION, section } from './lessons.js';

const prefixed = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`);

export const inContent = (text) => lesson(text);
export const inAnswer = (text) => practice(`Take ???.\n\n- first\n- ${text}\n- last`);
export const inYaml = (text) => lesson().replace('author: enki', () => text);
export const inYamlOfPractice = (text) => practice().replace('author: enki', () => text);

const choice = (answer = 'last') => `${fenced('js', 'take(???)')}\n\n- first\n- ${answer}`;
const explained = (text) => `%exp\n${text}\n%`;

export const inGameAnswer = (text) => game('fillTheGap', choice(text));
export const inPrompt = (text) => game('evaluateThis', `${text}\n\n- first\n- last`);
export const IN_EXPLANATIONS = [
  (text) => game('fillTheGap', rounds(choice('other'), `${choice()}\n\n${explained(text)}`)),
  (text) => game('bugSpot', `a = 1\n//a = 2\n\n${explained(text)}`),
  (text) => game('tetris', `${fenced('false', `a\n${explained(text)}`)}\n\n${fenced('true', 'b')}`),
];

export const ANYWHERE = [
  inContent,
  (text) => lesson(prefixed(text, '> ', '> ')),
  (text) => lesson(prefixed(text, '1. ', '   ')),
  (text) => lesson(undefined, section('Revision', `${text}\n\n${QUESTION}`)),
  (text) => lesson(undefined, section('Exercise', text)),
  (text) => lesson('A queue[1].', section('Footnotes', `[1: FIFO]\n\n${text}`)),
];
