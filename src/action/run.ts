import { appendFileSync } from 'node:fs';
import { setOutput } from '@actions/core';
import {
  compiledCount,
  fails,
  faultyFiles,
  withOnlyOldErrors,
  type Build,
} from '../curriculum/build.js';
import { ConfigError, errorMessage } from '../curriculum/errors.js';
import { matcher } from '../curriculum/patterns.js';
import { loadConfig } from '../files/config-file.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { writeFolder } from '../files/output/folder.js';
import { outputOf, type Output } from '../files/output/of-build.js';
import { withStoreProblems } from '../files/output/plan.js';
import { realPath, relativePath } from '../files/paths.js';
import { countProblems, describeProblems } from '../report/reported.js';
import { summaryMarkdown, type Summary } from '../report/summary.js';
import { count } from '../text/words.js';
import { readChange, type RunChange } from './changes/change.js';
import { Checkout } from './changes/checkout.js';
import { unusedConfigNotes } from './changes/left-out.js';
import { buildScope, type Scope } from './changes/scope.js';
import { uploadArtifact } from './deliver/artifact.js';
import { uploadPreview } from './deliver/preview.js';
import { annotate } from './feedback/annotations.js';
import { HeadTexts } from './feedback/head-texts.js';
import { noticeFlippedAnswerKeys, outputChanges } from './feedback/learners.js';
import { reportProblems } from './feedback/report.js';
import { writeSarif } from './feedback/sarif-file.js';
import { lazyApi } from './github/api.js';
import { readEvent, type Event } from './github/event.js';
import { log, Messages } from './github/log.js';
import { readInputs, type Inputs } from './inputs.js';
import type { Job } from './job.js';
import { temporaryFolder } from './temporary.js';

/** Runs the action, and returns whether the step passes. */
export async function run(): Promise<boolean> {
  const messages = new Messages();
  const { failures, notes } = messages;
  const summary: Summary = {
    hasPassed: true,
    compiled: 0,
    problems: [],
    failOn: 'error',
    onlyNew: false,
    comparison: undefined,
    reading: undefined,
    shownAs: (path) => path,
    blobUrl: undefined,
    previewUrl: undefined,
    published: undefined,
    changelog: undefined,
    failures,
    notes,
    leftBehind: [],
    fixes: [],
  };
  try {
    const event = readEvent();
    if (event.name === 'push' && event.payload.deleted)
      messages.done('This push deleted its ref, so there is nothing to compile.');
    else await runEvent(event, messages, summary);
  } catch (error) {
    messages.fail(errorMessage(error));
    summary.hasPassed = false;
  }

  const { errors, warnings } = countProblems(summary.problems);
  setOutput('compiled', summary.compiled);
  setOutput('errors', errors);
  setOutput('warnings', warnings);
  writeSummary(summary);
  log(`Compiled ${count(summary.compiled, 'file')}: ${describeProblems(summary.problems)}.`);
  return summary.hasPassed;
}

function writeSummary(summary: Summary): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, summaryMarkdown(summary));
  } catch (error) {
    log(`Cannot write the job summary: ${errorMessage(error)}`);
  }
}

async function runEvent(event: Event, messages: Messages, summary: Summary): Promise<void> {
  const inputs = readInputs(event);
  const checkout = new Checkout(inputs.root, inputs.workspace, event);
  const shown = event.pullRequest ? event.headSha : (checkout.commit ?? event.sha);
  if (checkout.isOnGitHub) summary.blobUrl = `${event.repositoryUrl}/blob/${shown}`;
  summary.shownAs = (path) => checkout.inRepository(path);
  summary.onlyNew = inputs.onlyNew;
  summary.failOn = inputs.failOn;

  const setting = { event, inputs, api: lazyApi(inputs.token), messages, checkout };
  try {
    await runJob({ ...setting, curriculum: openCurriculum(inputs, checkout) }, summary);
  } catch (error) {
    if (error instanceof ConfigError) {
      const file = relativePath(checkout.top, error.file);
      summary.problems = error.problems.map((problem) => ({ ...problem, file }));
      // GitHub shows ten error annotations, and one of them is reserved for the failure that is reported below.
      annotate(summary.problems, '', 1);
    }
    messages.fail(errorMessage(error));
  }
  summary.hasPassed &&= messages.failures.length === 0;
  if (inputs.comment) await (await import('./feedback/comment.js')).keepComment(setting, summary);
}

function openCurriculum(inputs: Inputs, { gitFlags }: Checkout): DiskCurriculum {
  const { root, files, outDir, format } = inputs;
  return new DiskCurriculum({
    root,
    config: loadConfig(root, inputs.config),
    chooses: files.length > 0 ? matcher(files) : undefined,
    outDir: outDir && realPath(outDir),
    format,
    forArtifact: inputs.artifact !== undefined,
    gitFlags,
  });
}

async function runJob(job: Job, summary: Summary): Promise<void> {
  const change = await readChange(job);
  try {
    const scope = await buildScope(job, change);
    summary.comparison = scope.comparison;
    if (scope.comparison) outputChanges(job, scope.comparison);
    await runScope(job, change, scope, summary);
  } finally {
    change.base.dispose();
  }
}

async function runScope(
  job: Job,
  change: RunChange,
  scope: Scope,
  summary: Summary,
): Promise<void> {
  const { inputs } = job;
  const { comparison } = summary;
  for (const note of unusedConfigNotes(job, scope.build)) job.messages.notice(note);
  // We write, upload and publish the JSON before we annotate the problems. GitHub shows only ten error
  // annotations, and a failure to deliver the JSON must be among them.
  const noteFailure = (error: unknown): void => job.messages.fail(errorMessage(error));
  await deliver(job, scope, summary).catch(noteFailure);
  if (inputs.changelog) {
    const { keepChangelog } = await import('./deliver/changelog.js');
    await keepChangelog(job, inputs.changelog, comparison, change.listed?.files, summary).catch(
      noteFailure,
    );
  }
  // The second reader (a person or model who answers the questions blind) comes after the JSON and the
  // changelog are delivered, so that its warnings cannot stop them and a slow model cannot delay them.
  if (inputs.model || inputs.answersFile) {
    const { askSecondReader } = await import('./feedback/second-reader.js');
    summary.reading = await askSecondReader(job, scope, comparison);
  }
  const { build } = scope;
  if (inputs.sarifFile) await writeSarif(job, scope, inputs.sarifFile);

  const heads = new HeadTexts(job, scope.changed);
  summary.hasPassed = !failsRun(job, build);
  summary.compiled = compiledCount(build);
  summary.problems = await reportProblems(job, scope, heads);
  if (inputs.onlyNew) noteStillBroken(job, build, summary);
  if (comparison) await noticeFlippedAnswerKeys(job, scope, comparison, heads);
  if (inputs.preview)
    summary.previewUrl = await uploadPreview(job, inputs.preview, build, comparison);
  if (inputs.suggestions) {
    try {
      const { suggest } = await import('./feedback/suggestions/suggest.js');
      summary.fixes = await suggest(job, scope, heads);
    } catch (error) {
      job.messages.notice(`No fixes were suggested: ${errorMessage(error)}`);
    }
  }
}

/**
 * Lists in the summary each file that passes under `only-new` but gets no JSON because of an old error. A
 * file is not added again if `publish` has already put it in `leftBehind`.
 */
function noteStillBroken({ checkout }: Job, { files }: Build, { leftBehind }: Summary): void {
  const named = new Set(leftBehind.map(({ file }) => file));
  const outcome = 'still gets no JSON, for an error that was there before this change.';
  for (const { path } of withOnlyOldErrors(files)) {
    const file = checkout.inRepository(path);
    log(`${file} ${outcome}`);
    if (!named.has(file)) leftBehind.push({ file, outcome });
  }
}

const failsRun = ({ inputs }: Job, build: Build): boolean =>
  fails(
    faultyFiles(build).flatMap(({ problems }) => problems),
    inputs.failOn,
    inputs.onlyNew,
  );

/**
 * Writes the JSON, uploads it and publishes it. It also adds to `scope.build` the problems that show only in
 * the output folder or on the branch, such as another file in the way.
 */
async function deliver(job: Job, scope: Scope, summary: Summary): Promise<void> {
  const { inputs, curriculum } = job;
  const outputNow = (): Output => outputOf(curriculum, scope.build, inputs.format, inputs.tree);
  const outDir = inputs.outDir ?? temporaryFolder();
  const plan = writeFolder(outDir, outputNow(), log);
  const { tree } = plan;
  scope.build = withStoreProblems(scope.build, plan);
  if (!tree.bytes && (tree.isThere || (inputs.tree && !inputs.branch && !inputs.release)))
    job.messages.done(
      'This run does not build the whole curriculum, so its JSON has no _tree.json. "scope: all" gives one.',
    );
  setOutput('out-dir', outDir);
  if (inputs.artifact)
    await uploadArtifact(job, inputs.artifact, outputNow(), inputs.outDir ? undefined : outDir);
  if (inputs.branch || inputs.release) {
    const { publish } = await import('./deliver/publish.js');
    Object.assign(summary, await publish(job, scope, failsRun(job, scope.build)));
  }
}
