/** A small curriculum, and random changes to it. Each file has a title of its own, by which a test follows its moves. */
import { dump, load } from 'js-yaml';
import { lesson, QUESTION, section } from './lessons.js';

const CONFIG = 'compile-json.yml';
const COURSES = ['green', 'black', 'white'];
const CONFIGS = [
  '',
  'rules:\n  glossary-link: error\n',
  'rules:\n  lesson-link: error\n  lesson-unlisted: error\n',
  'rules:\n  slug-duplicate: error\n  manifest-reference: warning\n',
  'ignore:\n  - tea/black/black-0\n',
];

const folderOf = (path) => path.replace(/\/[^/]*$/, '');
const slugOf = (path) => path.replace(/^.*\/|\.md$/g, '');
export const isLesson = (path) => /^tea\/.*(?<!README)\.md$/.test(path);
const isManifest = (path) => /^tea\/.*README\.md$/.test(path);

function lessonNumber(number) {
  const words = Array.from({ length: 40 }, (_, index) => `w${number}x${index}`).join(' ');
  const link = [
    'See [leaf](https://enki.com/glossary/general/leaf).',
    `See [that](https://app.enki.com/insights/l${number + 1}).`,
    'No link.',
  ][number % 3];
  return lesson(`${words}\n\n${link}`, section('Practice', QUESTION)).replace(
    'Queues',
    `L${number}`,
  );
}

export function firstCurriculum() {
  const files = {
    'tea/README.md': 'name: Tea\n',
    'glossary/general/leaf.md': '# Leaf\n\nWhat tea is made of.\n',
    'glossary/general/pot.md': '# Pot\n\nWhat tea is made in.\n',
  };
  let number = 0;
  for (const [index, course] of COURSES.entries()) {
    const workouts = [`${course}-0`, `${course}-1`];
    const next = COURSES[index + 1] && { next: [`tea:${COURSES[index + 1]}`] };
    const sections = { 0: workouts };
    files[`tea/${course}/README.md`] = dump({ name: course, core: index === 0, ...next, sections });
    for (const name of workouts) {
      const numbers = [number++, number++];
      const insights = numbers.map((each) => `l${each}`);
      files[`tea/${course}/${name}/README.md`] = dump({ name, insights });
      for (const each of numbers) files[`tea/${course}/${name}/l${each}.md`] = lessonNumber(each);
    }
  }
  return files;
}

/** Gives a function that makes one random change to some files, in place. */
export function changer({ pick, below }) {
  let numbers = 100;
  const pathIn = (files, test) => pick(Object.keys(files).filter(test));
  const having = (files, key) =>
    pathIn(files, (path) => isManifest(path) && key in load(files[path]));
  function edit(files, path, change) {
    if (!files[path]) return;
    const data = load(files[path]);
    change(data);
    files[path] = dump(data);
  }
  const list = (files, path) =>
    edit(files, `${folderOf(path)}/README.md`, (data) => data.insights?.push(slugOf(path)));
  const unlist = (files, path) =>
    edit(files, `${folderOf(path)}/README.md`, (data) => {
      data.insights &&= data.insights.filter((name) => name !== slugOf(path));
    });
  function move(files, from, to) {
    if (files[to]) return;
    files[to] = files[from];
    delete files[from];
    if (below(3) > 0) unlist(files, from);
    if (below(3) > 0) list(files, to);
  }
  const replacing = (from, to) => (files, path) => (files[path] = files[path].replace(from, to));
  const toggle = (files, path, text) => (files[path] ? delete files[path] : (files[path] = text));

  const CHANGES = [
    replacing('# L', 'L'),
    replacing(/^L(?=\d+$)/m, '# L'),
    replacing('## Practice', '## Practcie'),
    replacing('## Practcie', '## Practice'),
    replacing('- oldest\n- newest', '- newest\n- oldest'),
    replacing(' leaves first', ' goes first'),
    (files, path) => move(files, path, `${folderOf(having(files, 'insights'))}/${slugOf(path)}.md`),
    (files, path) => move(files, path, `${folderOf(path)}/l${numbers++}.md`),
    (files, path) => move(files, path, `.archived/${slugOf(path)}.md`),
    (files, path) => unlist(files, path),
    (files, path) => {
      const added = `${folderOf(path)}/l${numbers}.md`;
      files[added] = lessonNumber(numbers++);
      if (below(3) > 0) list(files, added);
    },
    (files) => toggle(files, 'glossary/general/leaf.md', '# Leaf\n\nWhat tea is made of.\n'),
    (files) => toggle(files, CONFIG, pick(CONFIGS.slice(1))),
    (files) => (files[CONFIG] = pick(CONFIGS)),
    (files) => edit(files, having(files, 'sections'), (data) => (data.core = !data.core)),
    (files) =>
      edit(files, having(files, 'sections'), (data) => (data.next = [`tea:${pick(COURSES)}`])),
    (files) => edit(files, having(files, 'sections'), (data) => delete data.next),
    (files) => edit(files, having(files, 'sections'), (data) => data.sections[0].pop()),
    (files, path) => {
      const gone = `${pick([folderOf(path), folderOf(path), folderOf(folderOf(path))])}/`;
      const left = Object.keys(files).filter((each) => !each.startsWith(gone));
      if (left.filter(isLesson).length < 4) return;
      for (const each of Object.keys(files)) if (each.startsWith(gone)) delete files[each];
    },
  ];
  return (files) => pick(CHANGES)(files, pathIn(files, isLesson));
}
