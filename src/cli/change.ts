/**
 * Checks the files that `--since` or `--staged` selects. Load this module with `import()`, so that a
 * plain check does not pay for loading it.
 */

import { buildChange } from '../changes/build-change.js';
import { compare } from '../changes/compare.js';
import type { Comparison } from '../changes/found.js';
import { withOldProblems } from '../changes/old-problems.js';
import type { Versions } from '../changes/versions.js';
import { buildAll, faultyFiles, type Build } from '../curriculum/build.js';
import { Curriculum, type FileResult } from '../curriculum/curriculum.js';
import { coreOptions, type DiskCurriculum } from '../files/disk-curriculum.js';
import { GitRoot } from '../files/git-root.js';
import type { Diagnostic } from '../rules/problem.js';
import type { Arguments } from './arguments.js';
import type { Setting } from './setting.js';
import { baseCommit, versionsInGit, versionsSince } from './since.js';
import { withProgress } from './terminal.js';

export interface Checked {
  build: Build;
  notes: string[];
  /**
   * Each comparison says what changes for learners. The list is empty without `--since` or `--staged`.
   * A staged merge has one comparison for each parent.
   */
  comparisons: Comparison[];
}

const withProblems = (
  file: FileResult,
  change: (problem: Diagnostic) => Diagnostic[],
): FileResult => ({
  ...file,
  problems: file.problems.flatMap(change),
});

/**
 * Combines the results of checking a merge against each of its two parents. A problem counts as new
 * only if neither parent had it, because otherwise the merge did not cause it.
 */
function buildOfMerge(own: Build, other: Build): Build {
  const spot = ({ path }: FileResult, { rule, line, column }: Diagnostic): string =>
    `${path} ${rule} ${line}:${column}`;
  const newToOther = new Set(
    faultyFiles(other).flatMap((file) =>
      file.problems.flatMap((each) => (each.isOld ? [] : spot(file, each))),
    ),
  );
  const inBoth = new Set(other.files.map(({ path }) => path));
  const marked = (file: FileResult): FileResult =>
    withProblems(file, (each) => [
      newToOther.has(spot(file, each)) ? each : { ...each, isOld: true },
    ]);
  const affected = [...own.files.filter(({ path }) => !inBoth.has(path)), ...own.affected]
    .map((file) => withProblems(marked(file), (each) => (each.isOld ? [] : [each])))
    .filter(({ problems }) => problems.length > 0);
  return { ...own, files: own.files.filter(({ path }) => inBoth.has(path)).map(marked), affected };
}

function check({ onlyNew }: Arguments, all: Versions[], notes: string[]): Checked {
  const comparisons = withProgress((progress) =>
    all.map((versions) => compare(versions, progress)),
  );
  const builds = comparisons.map((comparison) => {
    const { after, doubt } = comparison.versions;
    if (doubt === undefined) return buildChange(comparison);
    notes.push(`${doubt} Checking everything instead.`);
    return withOldProblems(buildAll(after, after.files.walk()), comparison);
  });
  const build = builds.reduce(buildOfMerge);
  // Without `--only-new`, problems from before the change fail the run just as new ones do, so the
  // report does not label them as old.
  const files = onlyNew
    ? build.files
    : build.files.map((file) => withProblems(file, (each) => [{ ...each, isOld: undefined }]));
  return { build: { ...build, files }, notes, comparisons };
}

export function readChangeSince(args: Arguments, curriculum: DiskCurriculum): Checked {
  const notes: string[] = [];
  return check(args, [versionsSince(args.since!, curriculum, (note) => notes.push(note))], notes);
}

/**
 * Checks the staged changes, and what they break in other files. Every file is read from git's staging
 * area.
 */
export function readStaged(
  args: Arguments,
  { options }: Setting,
): Checked & { root: string; curriculum: Curriculum } {
  const { root } = options;
  const git = new GitRoot(root, '--staged');
  const files = git.filesOf(git.listing());
  const curriculum = new Curriculum(files, coreOptions(options));
  const parents = ['HEAD', 'MERGE_HEAD'].flatMap((name) => git.resolve(name) ?? []);
  // A repository with no commit has no earlier version, so every staged file is checked as new.
  if (parents.length === 0)
    return {
      root,
      curriculum,
      build: buildAll(curriculum, files.walk()),
      notes: [],
      comparisons: [],
    };

  const notes: string[] = [];
  const bases = parents.map((head) =>
    args.since === undefined ? head : baseCommit(git, args.since, head),
  );
  const all = [...new Set(bases)].map((base) =>
    versionsInGit(git, curriculum, files, base, options, (note) => notes.push(note)),
  );
  return { root, curriculum, ...check(args, all, notes) };
}
