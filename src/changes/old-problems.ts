/** Separates the problems that a change has brought from those that were there before it. */

import type { Build } from '../curriculum/build.js';
import type { FileResult } from '../curriculum/curriculum.js';
import { lastUpTo, Source } from '../lesson/source.js';
import { isError, type Diagnostic } from '../rules/problem.js';
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
import type { Comparison } from './found.js';
import { hasUnknownManifest } from './versions.js';

/** The lines between two dividers of a game. Any other file is one part. */
interface Part {
  text: string;
  words: Set<string>;
  problems: Sighting[];
}

interface Sighting {
  problem: Diagnostic;
  /** The text of its line, and of the nearest lines with text above and below. */
  text: string;
  around: [string, string];
}

/** The rounds of a game have many lines in common, so a line's text alone does not say which problem it is. */
function partsOf({ problems, lines = [] }: FileResult): Part[] {
  const source = new Source(lines.join('\n'));
  const isGame = /^## +Game Content/m.test(source.text);
  const starts = [
    0,
    ...lines.flatMap((text, line) => (isGame && text.trim() === '---' ? line + 1 : [])),
  ];
  const parts = starts.map((start, index): Part => {
    const text = lines.slice(start, starts[index + 1]).join('\n');
    return { text, words: new Set(isGame ? wordsOf(text) : ['all']), problems: [] };
  });
  for (const problem of problems) {
    const line = problem.line - 1;
    const [above, text, below] = [source.previousFilled(line), line, source.nextFilled(line)].map(
      (each) => source.line(each).trim(),
    );
    parts[lastUpTo(starts, line)]!.problems.push({
      problem,
      text: text!,
      around: [above!, below!],
    });
  }
  return parts;
}

/** A message may name another line, which may have moved too. */
const wordsOfProblem = ({ problem: { rule, message } }: Sighting): string[] => [
  rule,
  message.replace(/\b(lines?) \d+/g, '$1'),
];

/** The same problem in the same words is old only on the same line, edited or not. In doubt it is new. */
function oldAmong(before: Sighting[], after: Sighting[]): Diagnostic[] {
  const { pairs } = new Pairing(before, after)
    .byKey((each) => [wordsOfProblem(each), each.text, each.around])
    .byKey((each) => [wordsOfProblem(each), each.text])
    .byKey(({ problem: { rule, column }, text }) => [rule, column, text])
    .byKey((each) => [wordsOfProblem(each), each.around])
    .byScore((a, b) => {
      const score = likeness(new Set(wordsOf(a.text)), new Set(wordsOf(b.text)));
      return score > 0.7 ? score : 0;
    }, wordsOfProblem);
  // A warning that has become an error is new.
  return [...pairs].flatMap(([now, then]) =>
    isError(now.problem) && !isError(then.problem) ? [] : now.problem,
  );
}

function oldProblemsOf(before: FileResult, after: FileResult): Set<Diagnostic> {
  const { pairs } = new Pairing(partsOf(before), partsOf(after))
    .byKey(({ text }) => text)
    .byScore((a, b) => likeness(a.words, b.words));
  return new Set([...pairs].flatMap(([now, then]) => oldAmong(then.problems, now.problems)));
}

/** Gives a function that sets `isOld` on each problem of a file that the earlier version had too. */
export function oldProblemMarker({
  versions,
  files,
}: Comparison): (file: FileResult) => FileResult {
  const { before, touched, unknown } = versions;
  const formerPaths = new Map(files.map((file) => [file.path, file.before?.path]));
  // An unknown manifest may have caused or hidden any problem of a file that is itself unchanged.
  const comparable = hasUnknownManifest(versions) ? new Set(touched) : undefined;
  return (file) => {
    const path = formerPaths.get(file.path) ?? file.path;
    if (file.problems.length === 0 || unknown.has(path) || comparable?.has(path) === false)
      return file;
    const former = before.files.entry(path) && before.selects(path) && before.compile(path);
    const old = former ? oldProblemsOf(former, file) : new Set();
    return {
      ...file,
      problems: file.problems.map((each) => (old.has(each) ? { ...each, isOld: true } : each)),
    };
  };
}

/** For a build of everything, in which the change is still to be told from the rest. */
export const withOldProblems = (build: Build, comparison: Comparison): Build => ({
  ...build,
  files: build.files.map(oldProblemMarker(comparison)),
});
