import { lesson, section } from './lessons.js';

const FRONT_MATTER = `author: enki
type: normal
category: tip
levels:
  - basic
aspects:
  - deep
tags:
  - queues
links:
  - '[Queues](https://example.org/queues){article}'
practiceQuestion:
  formats:
    - fill-in-the-gap
  context: standalone`;

const EXERCISE = 'type: exercise\nlink: https://example.org/task\nlinkType: codepen';

/** Valid lessons that have every part of the usual form. */
export const USUAL_LESSONS = [
  lesson(
    'First in[1], first out.\n\n### Uses\n\n- Printing',
    section('Practice', 'The ??? item leaves.\n\n```js\nq.???();\n```\n\n- oldest\n- `shift`'),
    section('Revision', 'A queue is ???.\n\n- fair\n- fast'),
    section('Quiz', '### Which leaves?\n\nPick one.\n\n- oldest\n- newest'),
    section('Footnotes', '[1: FIFO]\nFirst in.'),
  ).replace('author: enki', FRONT_MATTER),
  lesson().replace('author: enki', EXERCISE),
];

const KEYS = [...'-*+#`?[]()<>:\'"\\|_!%~=.,/{}1ax \n\t\u00a0'];

/** The text with one character lost, doubled, added, replaced, or swapped with the next. */
export function withOneTypo(text, dice) {
  // Half the typos are beside a mark, since one inside a word seldom matters.
  const marks = dice.below(2) ? [...text.matchAll(/[^\p{L} ]/gu)] : [];
  const at = marks.length > 0 ? dice.pick(marks).index : dice.below(text.length);
  const [here = '', next = ''] = text.slice(at, at + 2).split('');
  const key = dice.pick(KEYS);
  const typed = dice.pick([
    next,
    next,
    here + here + next,
    key + here + next,
    here + key + next,
    key + next,
    next + here,
  ]);
  return (text.slice(0, at) + typed + text.slice(at + 2)).toWellFormed();
}
