import { buildAll, buildChanges, type Build } from '../../curriculum/build.js';
import { RunError } from '../../curriculum/errors.js';
import { relativePath } from '../../files/paths.js';
import { count } from '../../text/words.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import { noteAbsent } from './absent.js';
import { byPathUnderRoot, type RunChange } from './change.js';
import { doubtAbout, refuseOtherLessons, refuseSparseChange, type Changed } from './doubts.js';
import { findFiles } from './find-files.js';
import { noteLessonsInOutput, noteSkipped } from './left-out.js';
import { toChanges } from './to-changes.js';

export interface Scope {
  build: Build;
  /** Where GitHub listed the changed files. */
  changed: Changed | undefined;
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

/** The whole curriculum, which may be empty. A file is compiled once, however often this is called. */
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

/** A `root` or `files` that selects nothing would pass every change unread. */
function refuseEmptySelection(job: Job, { files, removed }: Build): void {
  const { inputs, checkout, curriculum } = job;
  const isNarrowed = inputs.files.length > 0 || checkout.rootPath !== '';
  if (!isNarrowed || files.length > 0 || removed.length > 0) return;
  if (!curriculum.select(curriculum.disk.walk()).some((path) => curriculum.compile(path)))
    throw noLessons(job);
}

/** Builds what `scope` asks for, or everything where the change is in doubt. */
export async function buildScope(job: Job, change: RunChange): Promise<Scope> {
  const { event, inputs, checkout, curriculum, messages } = job;
  // Annotations on a pull request need its list whatever the scope.
  if (inputs.scope === 'all' && !event.pullRequest)
    return { build: await buildWhole(job), changed: undefined };

  const { listed, unknown, start } = change;
  const changed = listed && byPathUnderRoot(job, checkout.isForeign ? [] : listed.files);
  if (changed) refuseSparseChange(job, changed);
  refuseOtherLessons(job, start, changed);
  if (inputs.scope === 'all') return { build: await buildWhole(job), changed };

  const changes = listed
    ? (doubtAbout(job, listed, changed!, start) ?? (await toChanges(job, change, changed!)))
    : `The changed files are not known: ${unknown}.`;
  if (typeof changes === 'string') {
    messages.notice(`${changes} Compiling everything instead.`);
    return { build: await buildWhole(job), changed };
  }

  log(`The change has ${count(listed!.files.length, 'file')}.`);
  const build = buildChanges(curriculum, changes);
  noteSkipped(job, [...changed!.keys()]);
  refuseEmptySelection(job, build);
  if (changes.formerConfig) {
    noteAbsent(job);
    messages.done(
      `The config has changed, so the run looked for the problems that it causes in ${count(build.rechecked, 'untouched file')}.`,
    );
  }
  return { build, changed };
}
