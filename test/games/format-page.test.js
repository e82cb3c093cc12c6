import { compile, compileCurriculum, lessonsOf } from '../../src/index.js';
import { codeBlocks } from '../support/docs.js';
import { game } from '../support/games.js';
import { lesson, QUESTION } from '../support/lessons.js';
import { buildHere } from '../support/pipeline.js';

const blocksIn = (language) =>
  codeBlocks('docs/format.md').flatMap((block) => (block.language === language ? block.code : []));
const [LESSON, CHOICE] = blocksIn('md');
const [TREE, BUG, SIDES] = blocksIn('text');
const [, PARTS, ...GAMES] = blocksIn('json').map((text) => JSON.parse(text));

function structured(text) {
  const { json, problems } = compile(text, { format: 'structured' });
  expect(problems).toEqual([]);
  return json;
}

test('the lesson and the games compile to the structured JSON that is shown', () => {
  expect(structured(LESSON).practice.parts).toEqual(PARTS);
  const texts = [CHOICE, game('bugSpot', BUG), game('tetris', SIDES)];
  expect(texts.map((text) => structured(text).game)).toEqual(GAMES);
});

test('the topic has the files of its tree, builds with no problem, and reaches learners', () => {
  const files = {
    ...Object.fromEntries(blocksIn('yaml').map((text) => /^# (.*)\n([^]*)/.exec(text).slice(1))),
    'data-structures/basics/queues/what-is-a-queue.md': LESSON,
    'data-structures/basics/queues/queue-or-not.md': game('tetris', SIDES),
    'glossary/general/queue.md': '# Queue\n\nA line.\n',
  };
  const names = Object.keys(files).map((path) => path.split('/').at(-1));
  expect(TREE.match(/\S+\.md/g)).toEqual(names);
  const { found, json } = buildHere(files);
  expect(found).toEqual([]);
  expect(Object.keys(json)).toHaveLength(names.length);
  const reached = lessonsOf(compileCurriculum(files).tree).map(({ slug }) => slug);
  expect(reached).toEqual(['what-is-a-queue', 'queue-or-not']);
});

test.each(['***\n\n## Practice', '___\n\n## Practice', '---\n\nPractice\n---'])(
  '%j opens a section',
  (opening) => {
    expect(structured(lesson('A.', `${opening}\n\n${QUESTION}`)).practice.answers).toHaveLength(2);
  },
);
