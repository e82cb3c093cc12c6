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

/** Sound lessons that have every part of the usual form. */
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

const NEW_LINES = [
  ...['---', '---\n\n### Quiz', '# A', '#', '###', '## Content', '## Quiz', '---\n\n## Quiz\n'],
  ...['- a\n', '\n* a', '- ???', '-a', '-', '- -', '- [](a)', '- ```', '  - a', '\u00a0\n', 'A.\n'],
  ...['<p>???</p>\n', '`???`', '??', '??? ??? ???', 'link: https://example.org', 'formats:'],
  ...['  extra: 1', '  - a: b', '\n- a\n\n### B?\n', 'autor: a', 'linkType:'],
  ...['```', '```js', '````', '~~~', '<pre>', '<!--', '- 1.', '- ???\n-a'],
  ...['~~~\n```', '````\n```', '```\n```js'],
];
const REWRITES = [
  (line) => line.slice(0, -1),
  (line) => line.slice(1),
  (line) => `${line}s`,
  (line) => line.replace('```', '````'),
  (line) => ` ${line}`,
  (line) => line.replace(/ .*/, ''),
  (line) => line.replace(/[a-z](\W*)$/, '$1'),
  (line) => line.replace('://', ':'),
  (line) => line.replace('???', '????'),
  (line) => line.replace('???', '`???`'),
  (line) => line.replace('???', 'a'),
  (line) => line.replace(/^## \w+/, '## Content'),
];

/** Each text that differs from a usual lesson in one line, or that ends early. */
export function* withOneSlip() {
  for (const lines of USUAL_LESSONS.map((text) => text.split('\n'))) {
    for (const [index, line] of lines.entries()) {
      yield lines.slice(0, index).join('\n');
      yield lines.toSpliced(index, 1).join('\n');
      for (const added of NEW_LINES) yield lines.toSpliced(index, 0, added).join('\n');
      for (const changed of new Set(REWRITES.map((rewrite) => rewrite(line))))
        if (changed !== line) yield lines.with(index, changed).join('\n');
    }
  }
}
