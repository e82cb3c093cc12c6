import { lesson, workout } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const CURRICULUM = {
  'js/README.md': 'name: JS\nstartingPoints:\n  - workout: queues\n',
  'js/core/README.md':
    "name: Core\nsections:\n  '0':\n    - queues\nnext:\n  - py:basics\ncore: true\n",
  'js/core/queues/README.md': workout('push'),
  'js/core/queues/push.md': lesson('See enki.com/glossary/general/queue.'),
  'py/basics/README.md': 'name: Basics\nsections: {}\n',
  'glossary/general/queue.md': '# Queue\n\nA line.\n',
};
const edited = (path, from, to) =>
  buildHere({ ...CURRICULUM, [path]: CURRICULUM[path].replace(from, to) });

test('a valid curriculum has no problem, drafts included', () => {
  const drafts = { 'js/core/draft/push.md': lesson(), 'js/notes/README.md': '# Notes\n' };
  expect(buildHere({ ...CURRICULUM, ...drafts }).found).toEqual([]);
});

test.each([
  ['js/core/queues/README.md', 'push', 'push\n  - psuh', 4, 'push'],
  ['js/core/queues/README.md', 'push', 'push\ngame: psuh', 4, 'push'],
  ['js/core/README.md', '- queues', '- queue', 4, 'queues'],
  ['js/core/README.md', 'py:basics', 'py:basic', 6, 'py:basics'],
  ['js/README.md', ': queues', ': ques', 3, 'queues'],
])('a wrong name in %s is an error with the nearest one (%#)', (path, from, to, line, nearest) => {
  const { found, problems } = edited(path, from, to);
  expect(found).toEqual([`${path}:${line} error manifest-reference`]);
  expect(problems[0].message).toContain(`"${nearest}"`);
});

test('a course outside the root is not checked', () => {
  expect(
    buildHere({ 'core/README.md': 'name: Core\nsections: {}\nnext:\n  - py:basics\n' }).found,
  ).toEqual([]);
});

test('a misspelt list key is one warning, and not one for each lesson', () => {
  const text = 'insights: []\nexcercises:\n  - push\nname: Queues\n';
  expect(edited('js/core/queues/README.md', /[^]*/, text).found).toEqual([
    'js/core/queues/README.md:2 warning manifest-key',
  ]);
});

test('a glossary link is checked only where there is a glossary', () => {
  const path = 'js/core/queues/push.md';
  expect(edited(path, 'general/queue', 'general/stack').found).toEqual([
    `${path}:11 warning glossary-link`,
  ]);
  expect(buildHere({ 'push.md': CURRICULUM[path] }).found).toEqual([]);
});

test.each(['000000', '12E456', '0x1234', 'ff0000'])('the color %s stays as typed', (color) => {
  const { json } = buildHere({ 'README.md': `---\nname: JS\ncolor: ${color}\n` });
  expect(json['README.md']).toEqual({ metadata: { name: 'JS', color } });
});
