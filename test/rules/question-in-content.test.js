/** A question in Content fails a lesson only where it cannot be meant as prose. */
import { compile } from '../../src/index.js';
import { fenced } from '../support/games.js';
import { brief, lesson, QUESTION } from '../support/lessons.js';

const LIST = '- We take a job.\n- We run it.';
const found = (title, text) => brief(compile(lesson(`Text.\n\n${title}\n\n${text}`)).problems);

test.each([
  ['### Review', QUESTION],
  ['## Test yourself', QUESTION],
  ['### Practice', `And then???\n\n${LIST}`],
  ['**Practice**', `Et ensuite ???\n\n${LIST}`],
  ['### Practice', `It ends ???? Hardly.\n\n${LIST}`],
  ['### Practice', `${QUESTION}\n\nIt is the oldest, of course.`],
  ['### Practice', 'A ??? marks what is unknown.\n\n- Replace it later.'],
  ['### Practice', `${fenced('scala', 'def take: Job = ???')}\n\n${LIST}`],
  ['### Practice', `${fenced('bash', 'ls ???.log')}\n\n${LIST}`],
  ['### Quiz', `### What did we do?\n\n${LIST}`],
])('%s above %j is a warning', (title, text) => {
  expect(found(title, text)).toEqual(['13 warning question-in-content']);
});

test.each([
  ['### Practice', QUESTION],
  ['**Revision**', `Which leaves first?\n\n???\n\n${LIST}`],
  ['### Practise', `${fenced('js', 'jobs.???();')}\n\n- shift\n- pop`],
])('%s above %j is an error', (title, text) => {
  expect(found(title, text)).toEqual(['13 error question-in-content']);
});
