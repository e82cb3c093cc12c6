/** Builds the course of docs/write-a-course.md from the page's own blocks, with its own commands. */
import { lessonsOf } from '../src/index.js';
import { STYLE_RULES } from '../src/rules/style/all.js';
import { command, commandJson } from './support/command.js';
import { codeBlocks, PAGES, tokensOf } from './support/docs.js';
import { folder, readFiles } from './support/files.js';

const PAGE = 'docs/write-a-course.md';
const blockIn = (wanted) => codeBlocks(PAGE).find(({ language }) => language === wanted).code;

/** On the page, the paragraph above each file's text starts with the file's path. */
const FILES = Object.fromEntries(
  tokensOf(PAGE).flatMap(({ type, info, content }, index, tokens) =>
    type === 'fence' && ['yaml', 'md'].includes(info)
      ? [[tokens[index - 2].children[0].content, content]]
      : [],
  ),
);
const LESSON = 'python/python-basics/lists/add-to-a-list.md';

function reachedIn(root) {
  const tree = JSON.parse(readFiles(root)['compiled/_tree.json']);
  return lessonsOf(tree).map(({ source }) => source);
}

test('the drawing of the folders has the same paths as the files', () => {
  const folders = [];
  const drawn = [...blockIn('text').matchAll(/^([^\w\n]*)(\S+)/gm)].flatMap(([, indent, name]) => {
    folders.length = indent.length / 4;
    folders.push(name);
    return name.endsWith('/') ? [] : [folders.join('')];
  });
  expect(drawn).toEqual(Object.keys(FILES));
});

test('the commands find no problem, show the answer keys, and build a tree with every lesson', () => {
  const root = folder(FILES);
  const [check, questions, build] = blockIn('sh')
    .trim()
    .split('\n')
    .map((line) => command(root, ...line.split(' ').slice(3)));
  expect(check).toEqual({ status: 0, stdout: 'Checked 4 files: no problems.\n', stderr: '' });
  expect(questions.stdout).toMatch(/append.*\('fish'\).*len.*\(pets\).*at the end/s);
  expect(build.status).toBe(0);
  expect(reachedIn(root)).toEqual(Object.keys(FILES).filter((path) => !path.endsWith('README.md')));
});

test("the course keeps to Enki's house style too", () => {
  const rules = STYLE_RULES.flatMap(({ name }) => ['--rule', name]);
  expect(commandJson(folder(FILES), 'check', ...rules)).toMatchObject({ files: 4, found: [] });
});

test('a second course that is added as the page says comes after the first', () => {
  const [next] = /(?<=`)next: .*?(?=`)/.exec(PAGES[PAGE]);
  const first = 'python/python-basics/README.md';
  const second = Object.entries(FILES)
    .filter(([path]) => path.startsWith('python/python-basics/'))
    .map(([path, text]) => [path.replace('basics', 'files'), text.replace('core: true\n', '')]);
  const root = folder({
    ...FILES,
    ...Object.fromEntries(second),
    [first]: `${FILES[first]}${next}\n`,
  });
  expect(commandJson(root, 'build', '--tree').found).toEqual([]);
  expect(reachedIn(root)).toEqual([LESSON, LESSON.replace('basics', 'files')]);
});

test('each category that the page suggests is known', () => {
  const [, names] = /^\| `category` +\|(.*)/m.exec(PAGES[PAGE]);
  const lessons = [...names.matchAll(/`(.+?)`/g)].map(([, name]) => [
    `${name}.md`,
    FILES[LESSON].replace('must-know', name),
  ]);
  expect(commandJson(folder(Object.fromEntries(lessons)), 'check')).toMatchObject({
    files: 5,
    found: [],
  });
});
