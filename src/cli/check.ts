/** The commands `check` and `build`. */
import { join, resolve } from 'node:path';
import {
  compiledCount,
  fails,
  faultyFiles,
  withOnlyOldErrors,
  type Build,
} from '../curriculum/build.js';
import type { FileResult } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { planFixes, type FileFix } from '../files/fix.js';
import { writeFolder } from '../files/output/folder.js';
import { outputOf } from '../files/output/of-build.js';
import { withStoreProblems } from '../files/output/plan.js';
import { TREE_NAME } from '../files/output/tree-file.js';
import { printable } from '../report/printable.js';
import { reported, type Reported } from '../report/reported.js';
import { count } from '../text/words.js';
import { hasReader, type Arguments } from './arguments.js';
import { describeFixes, printDiff, writeFixes } from './fixes.js';
import { fixHints } from './hint.js';
import { configNotes } from './notes.js';
import { shownPath } from './paths.js';
import { closingLines, report, type Outcome } from './report.js';
import { offNotes } from './rule-names.js';
import { readSelection, type DiskSelection, type Selection } from './selection.js';
import { DEFAULT_OUT, settingOf } from './setting.js';
import { asLines, printNotice } from './terminal.js';
import { readStandardInput } from './stdin.js';

/**
 * Writes the JSON, and returns the lines that say what was done. The returned build also has the
 * problems found while writing, such as someone else's file at an output path.
 */
function writeJson(
  { out = DEFAULT_OUT, format, tree: wantsTree }: Arguments,
  { curriculum, build: given }: DiskSelection,
): { build: Build; done: string[] } {
  const plan = writeFolder(
    resolve(out),
    outputOf(curriculum, given, format, wantsTree),
    printNotice,
  );
  const { index, tree, deletes, outdated } = plan;
  const build = withStoreProblems(given, plan);
  const stale = index.files.filter((entry) => entry.stale).length;
  const done = [
    `Compiled ${count(compiledCount(build), 'file')} to the folder ${out}.`,
    deletes.length > 0 && `Removed ${count(deletes.length, 'file')} whose source is gone.`,
    tree.bytes
      ? `${TREE_NAME} is up to date.`
      : (wantsTree || tree.isThere) &&
        `${tree.isThere ? 'Removed' : 'Did not write'} ${TREE_NAME}, because it needs a build of the whole curriculum. Build everything with --tree.`,
    stale > 0 && `Kept the last good JSON of ${count(stale, 'file')}.`,
    outdated &&
      `The output folder is no longer complete, because ${outdated} differs from what was last built. Build everything to update it.`,
  ].flatMap((line) => (line ? printable(line) : []));
  return { build, done };
}

/** Lists the problems with paths relative to the working folder, which need not be the root. */
const asShown = (files: Omit<FileResult, 'kind'>[], { root }: Selection): Reported[] =>
  reported(files, (path) => shownPath(join(root, path)));

/**
 * Returns a message for each changed file whose errors all existed before the change. Such a file
 * passes under `--only-new`, so its author might not notice that it gets no JSON.
 */
const stillBroken = ({ files }: Build, { root }: Selection): string[] =>
  withOnlyOldErrors(files).map(({ path }) =>
    printable(
      `${shownPath(join(root, path))} still gets no JSON, because of an error from before this change.`,
    ),
  );

async function outcomeOf(args: Arguments, selection: Selection, done: string[]): Promise<Outcome> {
  const { build, reading } = hasReader(args)
    ? await (await import('./reader.js')).withSecondReader(args, selection)
    : { build: selection.build, reading: undefined };
  const all = asShown(faultyFiles(build), selection);
  const problems = all.filter(({ rule }) => args.rules.length === 0 || args.rules.includes(rule));
  const hidden = all.length - problems.length;
  const closing = [
    ...done,
    ...stillBroken(build, selection),
    ...(hidden > 0 ? [`--rule hides ${count(hidden, 'problem')} of other rules.`] : []),
  ];
  const recheck = `The config has changed, so this run also checked ${count(build.rechecked, 'untouched file')} for new problems.`;
  return {
    checked: build.files.filter(({ kind }) => kind).length,
    problems,
    reading,
    closing: build.rechecked > 0 ? [recheck, ...closing] : closing,
  };
}

const fixedProblems = (fixes: FileFix[], selection: Selection): Reported[] =>
  asShown(
    fixes.map(({ path, fixed }) => ({ path, problems: fixed })),
    selection,
  );

async function showDiff(args: Arguments, selection: Selection, fixes: FileFix[]): Promise<Outcome> {
  await printDiff(fixes);
  const outcome = await outcomeOf(args, selection, [
    fixes.length > 0 ? `Would fix ${describeFixes(fixes)}.` : 'Nothing would be fixed.',
  ]);
  const left = args.unsafeFixes ? [] : outcome.problems.filter(({ fix }) => !fix?.safe);
  process.stderr.write(asLines([...closingLines(args, outcome), ...fixHints(args, left)]));
  return outcome;
}

/** Runs `check` or `build`, and returns whether the run passes. */
export async function runCheck(args: Arguments): Promise<boolean> {
  const note = args.quiet ? (): void => {} : printNotice;
  function passes({ problems, reading }: Outcome): boolean {
    if (reading?.answered === 0 && reading.unanswered.size > 0)
      throw new RunError('No question got an answer, so no answer key was compared.');
    return !fails(problems, args.failOn, args.onlyNew);
  }
  const setting = settingOf(args);
  [
    ...configNotes(setting),
    ...offNotes(setting.options.config, args.rules, hasReader(args)),
  ].forEach(note);
  if (args.staged || args.stdinFilename !== undefined) {
    const selection = args.staged
      ? (await import('./change.js')).readStaged(args, setting)
      : await readStandardInput(args, setting);
    selection.notes.forEach(note);
    const outcome = await outcomeOf(args, selection, []);
    await report(args, outcome);
    return passes(outcome);
  }

  let selection = await readSelection(args, setting);
  selection.notes.forEach(note);

  const fixes =
    args.fix || args.diff
      ? planFixes(
          selection.curriculum,
          selection.build,
          { unsafe: args.unsafeFixes, only: args.rules },
          (path) =>
            printNotice(`${path} was not fixed, because its fixes keep causing further fixes.`),
        )
      : [];
  if (args.diff) return passes(await showDiff(args, selection, fixes));

  const written = writeFixes(fixes);
  if (written.length > 0) selection = await readSelection(args, setting);
  const { build, done } =
    args.command === 'build' ? writeJson(args, selection) : { build: selection.build, done: [] };
  const fixed = written.length > 0 ? [`Fixed ${describeFixes(written)}.`] : [];
  const outcome = await outcomeOf(args, { ...selection, build }, [...fixed, ...done]);
  await report(args, {
    ...outcome,
    fixed: args.fix ? fixedProblems(written, selection) : undefined,
  });
  if (written.length < fixes.length)
    throw new RunError(`${count(fixes.length - written.length, 'file')} could not be fixed.`);
  return passes(outcome);
}
