/** What two whole builds say about a change, worked out without the code that finds what a change affects. */
import { compileCurriculum } from '../../src/index.js';
import { isLesson } from './random-curriculum.js';

const titleOf = (path, text) =>
  /^(?:# )?(L\d+)$|^name: (.*)/m.exec(text)?.slice(1).join('') ?? path;

/** It names a problem by its file's title and its rule, and in a manifest by the entry too. */
export function problemName(files, { file, rule, severity, message }) {
  const entry = /"(.*?)"/.exec(message)?.[1];
  // A change marks a dropped name on its manifest, and a whole build on the file that has lost its place.
  if (message.includes('is no longer listed here'))
    file = file.replace(
      'README.md',
      rule === 'lesson-unlisted' ? `${entry}.md` : `${entry}/README.md`,
    );
  const parts = [titleOf(file, files[file]), severity, rule];
  return (rule === 'manifest-reference' ? [...parts, entry] : parts).join(' ');
}

function wholeBuild(files) {
  const { files: results, tree } = compileCurriculum(files);
  const reached = (node) =>
    node.children
      .filter(({ listed }) => listed)
      .flatMap((child) => (child.kind === 'lesson' && child.path ? child.source : reached(child)));
  const sources = Object.entries(results).map(([file, result]) => ({ file, ...result }));
  return {
    sources: new Map(sources.map((each) => [titleOf(each.file, files[each.file]), each])),
    problems: sources.flatMap(({ file, problems }) => problems.map((each) => ({ file, ...each }))),
    reached: new Map(
      reached(tree)
        .filter(isLesson)
        .map((path) => [titleOf(path, files[path]), path]),
    ),
  };
}

export function twoBuilds(before, after) {
  const [was, is] = [wholeBuild(before), wholeBuild(after)];
  const earlier = was.problems.map((problem) => problemName(before, problem));
  // An error that has become a warning is no new problem.
  const isOld = (name) =>
    [name, name.replace(' warning ', ' error ')].some((each) => {
      const index = earlier.indexOf(each);
      return index >= 0 && earlier.splice(index, 1);
    });
  const compiling = (then, now) =>
    [...is.sources]
      .filter(
        ([title, { json }]) =>
          was.sources.has(title) && !!was.sources.get(title).json === then && !!json === now,
      )
      .map(([, { file }]) => file)
      .sort();
  const onlyIn = (one, other) =>
    [...one.reached].flatMap(([title, path]) => (other.reached.has(title) ? [] : path)).sort();
  return {
    allProblems: is.problems.map((problem) => problemName(after, problem)).sort(),
    newProblems: is.problems
      .map((problem) => problemName(after, problem))
      .filter((name) => !isOld(name))
      .sort(),
    changes: {
      broken: compiling(true, false),
      mended: compiling(false, true),
      lost: onlyIn(was, is),
      gained: onlyIn(is, was),
    },
  };
}

/** The same facts from the JSON of changes. */
export function factsIn({ changes, lost, gained }) {
  const filesOf = (kind) => changes.flatMap((each) => (each.kind === kind ? each.file : [])).sort();
  return { broken: filesOf('broken'), mended: filesOf('mended'), lost, gained };
}
