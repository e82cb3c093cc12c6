/** One curriculum with each kind of text, question and game. */
import { fenced } from '../support/games.js';
import { lesson, MISSPELT, section } from '../support/lessons.js';

export const withKeys = (yaml, text) => text.replace('author: enki', (key) => `${key}\n${yaml}`);

const game = (type, ...rounds) =>
  withKeys(`type: ${type}`, lesson('Play.', section('Game Content', rounds.join('\n\n---\n\n'))));
const formats = (key, ...names) => `${key}:\n  formats: [${names}]\n  context: standalone`;
const PUSH_AND_SHIFT = `${fenced('js', "jobs.???('a');\nconst next = jobs.???();")}\n\n- \`push\`\n- \`shift\`\n- \`pop\``;

export const LESSONS = {
  'README.md': 'name: Data\nlanguage: python\n',
  'glossary/general/stack.md': '# Stack\n\nLast in, **first** out.\n',
  'text.md': withKeys(
    "category: must-know\nlinks:\n  - '[More on queues](https://example.org/queues){article}'",
    lesson(
      [
        'A queue[1] is no [stack](https://enki.com/glossary/general/stack), and `a[1]` or \\[1] no note.',
        fenced('js', "const jobs = ['a']; // one job, on a line that is far too long for a phone"),
        fenced('', 'def serve(): pass'),
        `| Step | Cost |\n| --- | ---: |\n| ${'enqueue'.repeat(12)} | 1 |`,
        '> Mind the `head`.',
        '![A queue of three](https://example.org/queue.png)',
      ].join('\n\n'),
      section('Footnotes', '[1: FIFO]\nFirst in, *first* out.'),
    ),
  ),
  'questions.md': lesson(
    undefined,
    section('Practice', 'Join at the ??? and leave at the **???**.\n\n- back\n- front\n- middle'),
    section('Revision', PUSH_AND_SHIFT),
    section('Quiz', '### Who is first?\n\nTwo people wait.\n\n- the early one\n- the late one'),
  ),
  'twice.md': lesson(
    undefined,
    section('Practice', 'In `a ??? b`, ??? and ??? make two.\n\n- one\n- one\n- three'),
  ),
  'typed.md': withKeys(
    [
      formats('practiceQuestion', 'type-in-the-gap'),
      formats('revisionQuestion', 'fill-in-the-gap', 'type-in-the-gap'),
    ].join('\n'),
    lesson(undefined, section('Practice', PUSH_AND_SHIFT), section('Revision', PUSH_AND_SHIFT)),
  ),
  'fill.md': game(
    'fillTheGap',
    `${fenced('python', 'len("ab") == ???')}\n\n- \`2\`\n- \`3\`\n\n%exp\nIt has *two* letters.\n%`,
    `${fenced('python', '??? < ???')}\n\n- 1\n- 2\n- 0`,
  ),
  'evaluate.md': game(
    'evaluateThis',
    `${fenced('js', '1 - 3')}\n\n- -2\n- 1. E\n\n%exp\nIt is below zero.\n%`,
  ),
  'bugs.md': game(
    'bugSpot',
    'jobs = []\nif jobs\n//if jobs:\n    prnt(jobs)\n//    print(jobs)\n\n%exp\nTwo typos.\n%',
  ),
  'tetris.md': game(
    'tetris',
    `queue:stack\n\n${fenced('false', 'FIFO\n%exp\nThe oldest leaves.\n%')}\n\n${fenced('true', 'LIFO')}`,
  ),
  'unread.md': game('refactor', 'Shorten this.'),
  'broken.md': MISSPELT,
  'warned.md': lesson('A note[7] that is missing.'),
};
