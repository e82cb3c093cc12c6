/** Repositories with a large uncommitted change, for the first page of a preview. */
import { titled } from '../support/curriculum.js';
import { repository, writeFiles } from '../support/files.js';
import { lesson, many, MISSPELT, practice, section } from '../support/lessons.js';

export const listing = (name, slugs) => `name: ${name}\ninsights: [${slugs.join(', ')}]\n`;

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const withoutPaths = (files) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));

/** A course under `tea/`. Its lessons are `w1/l1.md` and so on, with titles such as "Green 1.1". */
export function course(name, workouts, lessons, links = '') {
  const folder = `tea/${name.toLowerCase()}`;
  const slugs = numbers(lessons).map((number) => `l${number}`);
  const text = (id) =>
    titled(
      `${name} ${id}`,
      lesson(
        `Boil the water for ${name} ${id}.`,
        section('Practice', `Cup ${id} holds ???.\n\n- right-${name}-${id}\n- wrong-${name}-${id}`),
      ),
    );
  const listed = numbers(workouts).map((number) => `w${number}`);
  return Object.fromEntries([
    [`${folder}/README.md`, `name: ${name}\n${links}sections:\n  '0': [${listed.join(', ')}]\n`],
    ...numbers(workouts).flatMap((workout) => [
      [`${folder}/w${workout}/README.md`, listing(`${name} workout ${workout}`, slugs)],
      ...slugs.map((slug, at) => [
        `${folder}/w${workout}/${slug}.md`,
        text(`${workout}.${at + 1}`),
      ]),
    ]),
  ]);
}

export const topic = (workouts, lessons, ...next) => ({
  'tea/README.md': 'name: Tea\n',
  ...course(
    'Basics',
    workouts,
    lessons,
    `core: true\n${next.length > 0 ? `next: [${next.map((slug) => `tea:${slug}`).join(', ')}]\n` : ''}`,
  ),
});

export function changed(before, edits) {
  const root = repository(before);
  writeFiles(root, edits);
  return root;
}

export const newCourses = () =>
  changed(topic(1, 2), {
    ...topic(1, 2, 'green', 'black', 'white'),
    ...course('Green', 3, 4),
    ...course('Black', 3, 4),
    ...course('White', 3, 4),
    'tea/black/w2/l3.md': titled('Misspelt', MISSPELT),
  });

export function sameEdit() {
  const before = topic(20, 10);
  const edits = Object.entries(before).map(([path, text]) => [path, text.replace('Boil', 'Warm')]);
  return changed(before, Object.fromEntries(edits));
}

export function archivedCourse() {
  const green = course('Green', 3, 4);
  return changed(
    { ...topic(1, 2, 'green'), ...green },
    {
      ...topic(1, 2),
      ...withoutPaths(green),
      ...Object.fromEntries(
        Object.entries(green).map(([path, text]) => [`.archived/${path}`, text]),
      ),
    },
  );
}

/** Each lesson has an edit of its own, so each is a row. */
export function distinctEdits(count) {
  const version = (word) =>
    many(count, (n) => [`${n}.md`, titled(`L${n}`, practice().replace('First', word + n))]);
  return changed(version('Former'), version('Present'));
}
