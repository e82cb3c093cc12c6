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
import { readScope, type DiskScope, type Scope } from './scope.js';
import { DEFAULT_OUT, settingOf, type Setting } from './setting.js';
import { asLines, tell } from './terminal.js';
import { readStaged, readStandardInput } from './unsaved.js';

/** Writes the JSON, and tells what that did. */
function writeJson(
  { out = DEFAULT_OUT, format, tree: wantsTree }: Arguments,
  { curriculum, build }: DiskScope,
): string[] {
  const { index, tree, deletes, outdated } = writeFolder(
    resolve(out),
    outputOf(curriculum, build, format, wantsTree),
    tell,
  );
  const stale = index.files.filter((entry) => entry.stale).length;
  return [
    `Compiled ${count(compiledCount(build), 'file')} to ${out}.`,
    deletes.length > 0 && `Removed ${count(deletes.length, 'file')} whose source is gone.`,
    tree.bytes
      ? `${TREE_NAME} is up to date.`
      : (wantsTree || tree.isThere) &&
        `${tree.isThere ? 'Removed' : 'Wrote no'} ${TREE_NAME}, which needs the whole curriculum. Build everything with --tree.`,
    stale > 0 && `Kept the last good JSON of ${count(stale, 'file')}.`,
    outdated &&
      `The index is no longer complete: ${outdated} differs from what was built. Build everything to mend that.`,
  ].flatMap((line) => (line ? printable(line) : []));
}

/** With paths from the working folder, which may lie above the root, below it or beside it. */
const asShown = (files: Omit<FileResult, 'kind'>[], { root }: Scope): Reported[] =>
  reported(files, (path) => shownPath(join(root, path)));

/** A lesson that the change touches and that has only old errors passes, so it must be named. */
const stillBroken = ({ files }: Build, { root }: Scope): string[] =>
  withOnlyOldErrors(files).map(({ path }) =>
    printable(
      `${shownPath(join(root, path))} still gets no JSON, for an error that was there before.`,
    ),
  );

async function outcomeOf(
  args: Arguments,
  setting: Setting,
  scope: Scope,
  done: string[],
): Promise<Outcome> {
  const marked = args.onlyNew
    ? (await import('./versions.js')).withOldMarked(args, scope, setting.options)
    : scope.build;
  const { build, reading } = hasReader(args)
    ? await (
        await import('./reader.js')
      ).withSecondReader(args, setting, { ...scope, build: marked })
    : { build: marked, reading: undefined };
  const all = asShown(faultyFiles(build), scope);
  const problems = all.filter(({ rule }) => args.rules.length === 0 || args.rules.includes(rule));
  const hidden = all.length - problems.length;
  const closing = [
    ...done,
    ...stillBroken(build, scope),
    ...(hidden > 0 ? [`--rule hides ${count(hidden, 'problem')} of other rules.`] : []),
  ];
  const recheck = `The config has changed, so ${count(build.rechecked, 'untouched file')} got checked for what it causes.`;
  return {
    checked: build.files.filter(({ kind }) => kind).length,
    problems,
    reading,
    closing: build.rechecked > 0 ? [recheck, ...closing] : closing,
  };
}

const mendedBy = (fixes: FileFix[], scope: Scope): Reported[] =>
  asShown(
    fixes.map(({ path, mended }) => ({ path, problems: mended })),
    scope,
  );

async function showDiff(
  args: Arguments,
  setting: Setting,
  scope: Scope,
  fixes: FileFix[],
): Promise<Outcome> {
  await printDiff(fixes);
  const outcome = await outcomeOf(args, setting, scope, [
    fixes.length > 0 ? `Would fix ${describeFixes(fixes)}.` : 'Nothing would be fixed.',
  ]);
  const left = args.unsafeFixes ? [] : outcome.problems.filter(({ fix }) => !fix?.safe);
  process.stderr.write(asLines([...closingLines(args, outcome), ...fixHints(args, left)]));
  return outcome;
}

/** Tells whether the run passes. */
export async function runCheck(args: Arguments): Promise<boolean> {
  const note = args.quiet ? (): void => {} : tell;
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
    const scope = args.staged ? readStaged(args, setting) : await readStandardInput(args, setting);
    scope.notes.forEach(note);
    const outcome = await outcomeOf(args, setting, scope, []);
    await report(args, outcome);
    return passes(outcome);
  }

  let scope = readScope(args, setting);
  scope.notes.forEach(note);

  const fixes =
    args.fix || args.diff
      ? planFixes(
          scope.curriculum,
          scope.build,
          { unsafe: args.unsafeFixes, only: args.rules },
          (path) => tell(`${path} is left as it is: each fix there leads to another.`),
        )
      : [];
  if (args.diff) return passes(await showDiff(args, setting, scope, fixes));

  const written = writeFixes(fixes);
  if (written.length > 0) scope = readScope(args, setting);
  const outcome = await outcomeOf(args, setting, scope, [
    ...(written.length > 0 ? [`Fixed ${describeFixes(written)}.`] : []),
    ...(args.command === 'build' ? writeJson(args, scope) : []),
  ]);
  await report(args, { ...outcome, fixed: args.fix ? mendedBy(written, scope) : undefined });
  if (written.length < fixes.length)
    throw new RunError(`${count(fixes.length - written.length, 'file')} could not be fixed.`);
  return passes(outcome);
}
