/** Each makes a sound lesson around a fragment. */
import { lesson, practice, QUESTION, section } from './lessons.js';

const prefixed = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`);

export const inContent = (text) => lesson(text);
export const inAnswer = (text) => practice(`Take ???.\n\n- first\n- ${text}\n- last`);
export const inYaml = (text) => lesson().replace('author: enki', () => text);
export const inYamlOfPractice = (text) => practice().replace('author: enki', () => text);

export const ANYWHERE = [
  inContent,
  (text) => lesson(prefixed(text, '> ', '> ')),
  (text) => lesson(prefixed(text, '1. ', '   ')),
  (text) => lesson(undefined, section('Revision', `${text}\n\n${QUESTION}`)),
  (text) => lesson(undefined, section('Exercise', text)),
  (text) => lesson('A queue[1].', section('Footnotes', `[1: FIFO]\n\n${text}`)),
];
