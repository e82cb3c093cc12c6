import { buildChange } from '../../changes/build-change.js';
import { compare } from '../../changes/compare.js';
import type { Comparison } from '../../changes/found.js';
import { withOldProblems } from '../../changes/old-problems.js';
import { buildAll, type Build } from '../../curriculum/build.js';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import { relativePath } from '../../files/paths.js';
import { count } from '../../text/words.js';
import { isChange, isFirstPush } from '../github/event.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import { noteAbsent } from './absent.js';
import { byPathUnderRoot, type RunChange } from './change.js';
import { doubtAbout, refuseOtherLessons, refuseSparseChange, type Changed } from './doubts.js';
import { changedPaths, obstacle, versionsOfChange, type ChangedPaths } from './earlier.js';
import { findFiles } from './find-files.js';
import { noteLessonsInOutput, noteSkipped } from './left-out.js';

export interface Scope {
  build: Build;
  /** The changed files by their paths under the root, if GitHub listed them and the run needs them. */
  changed: Changed | undefined;
  /**
   * What the change does for learners. It is undefined if the run is not for a change, or no comparison was
   * possible.
   */
  comparison: Comparison | undefined;
}

function noLessons({ inputs, checkout }: Job): RunError {
  const filter = inputs.files.length > 0 ? ' that the input "files" matches' : '';
  const advice = checkout.clone?.hasSubmodule(checkout.rootPath || '.')
    ? 'It is a submodule, so actions/checkout needs "submodules: true".'
    : 'Check the input "root", and that actions/checkout runs first.';
  return new RunError(
    `No lessons were found${filter} in "${relativePath(inputs.workspace, inputs.root) || '.'}". ${advice}`,
  );
}

/**
 * Builds the whole curriculum, and does not fail if it is empty. Results are cached, so a second call
 * compiles nothing again.
 */
export async function buildEverything(job: Job): Promise<Build> {
  noteAbsent(job);
  noteLessonsInOutput(job);
  return buildAll(job.curriculum, await findFiles(job.inputs));
}

async function buildWhole(job: Job): Promise<Build> {
  const build = await buildEverything(job);
  noteSkipped(job, job.inputs.files);
  if (build.files.length === 0) throw noLessons(job);
  return build;
}

/** Throws if the inputs `root` and `files` select no lesson at all, since every change would then pass unchecked. */
function refuseEmptySelection(job: Job, { files, removed }: Build): void {
  const { inputs, checkout, curriculum } = job;
  const isNarrowed = inputs.files.length > 0 || checkout.rootPath !== '';
  if (!isNarrowed || files.length > 0 || removed.length > 0) return;
  if (!curriculum.select(curriculum.disk.walk()).some((path) => curriculum.compile(path)))
    throw noLessons(job);
}

/** The changed paths, or a sentence on why GitHub's list cannot be trusted for this checkout. */
function trustedPaths(
  job: Job,
  change: RunChange,
  changed: Changed | undefined,
): ChangedPaths | string {
  const { listed, unknown, start } = change;
  if (!listed) return `The changed files are not known: ${unknown}.`;
  return (
    doubtAbout(job, listed, changed!, start) ??
    changedPaths(job, change) ??
    "git could not list the files that this job's earlier steps have committed."
  );
}

/**
 * Compares the two versions for a run that builds everything. If that fails, the run goes on without a
 * comparison, and every problem counts as new.
 */
async function compareIfPossible(
  job: Job,
  change: RunChange,
  paths: ChangedPaths | undefined,
): Promise<Comparison | undefined> {
  if (!isChange(job.event) || isFirstPush(job.event)) return undefined;
  try {
    const reason = obstacle(job, change);
    if (reason) throw new RunError(reason);
    return compare(await versionsOfChange(job, change, paths));
  } catch (error) {
    job.messages.done(
      `What changes for learners is not known: ${errorMessage(error).replace(/\.$/, '')}.`,
    );
    return undefined;
  }
}

/** Builds what the input `scope` asks for, or everything if it is not certain which files the change affects. */
export async function buildScope(job: Job, change: RunChange): Promise<Scope> {
  const { event, inputs, checkout, messages } = job;
  const { listed, start } = change;
  const changed = listed && byPathUnderRoot(job, checkout.isForeign ? [] : listed.files);
  // A pull request's list of changed files is needed even with `scope: all`, to place the annotations.
  const needsList = inputs.scope === 'changed' || event.pullRequest !== undefined;
  if (needsList && changed) refuseSparseChange(job, changed);
  if (needsList) refuseOtherLessons(job, start, changed);

  const trusted = trustedPaths(job, change, changed);
  const paths = typeof trusted === 'string' ? undefined : trusted;
  const comparison =
    paths && inputs.scope === 'changed'
      ? compare(await versionsOfChange(job, change, paths))
      : await compareIfPossible(job, change, paths);
  const doubt = typeof trusted === 'string' ? trusted : comparison?.versions.doubt;
  if (inputs.scope === 'all' || doubt !== undefined) {
    if (inputs.scope !== 'all') messages.notice(`${doubt} Compiling everything instead.`);
    const whole = await buildWhole(job);
    const build = comparison ? withOldProblems(whole, comparison) : whole;
    return { build, changed: needsList ? changed : undefined, comparison };
  }

  log(`The change has ${count(listed!.files.length, 'file')}.`);
  const build = buildChange(comparison!);
  noteSkipped(job, [...changed!.keys()]);
  refuseEmptySelection(job, build);
  if (build.rechecked > 0) {
    noteAbsent(job);
    messages.done(
      `The config has changed, so the run looked for the problems that it causes in ${count(build.rechecked, 'untouched file')}.`,
    );
  }
  return { build, changed, comparison };
}
