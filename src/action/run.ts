import { setOutput } from '@actions/core';
import { compiledCount, fails, faultyFiles } from '../curriculum/build.js';
import { loadConfig } from '../curriculum/config.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { ConfigError, errorMessage } from '../curriculum/errors.js';
import { writeFolder } from '../curriculum/output/folder.js';
import type { Output } from '../curriculum/output/plan.js';
import { realPath, relativePath } from '../curriculum/paths.js';
import { matcher } from '../curriculum/patterns.js';
import { countProblems, describeProblems } from '../report/reported.js';
import type { Summary } from '../report/summary.js';
import { count } from '../text/words.js';
import { annotate } from './feedback/annotations.js';
import { lazyApi } from './github/api.js';
import { uploadArtifact } from './deliver/artifact.js';
import { type Event, readEvent } from './github/event.js';
import { readInputs, readWorkspace } from './inputs.js';
import { log, Messages } from './github/log.js';
import { answerKeys, reportProblems, writeSummary } from './feedback/report.js';
import { buildScope } from './changes/scope.js';
import type { Job } from './job.js';
import { temporaryFolder } from './temporary.js';

/** Runs the action, and tells whether the step passes. */
export async function run(): Promise<boolean> {
  const messages = new Messages();
  const { failures, notes } = messages;
  const summary: Summary = {
    compiled: 0,
    problems: [],
    blobUrl: '',
    failures,
    notes,
    leftBehind: [],
    answerKeys: [],
  };
  let hasFailed = false;
  try {
    const event = readEvent();
    summary.blobUrl = `${event.repositoryUrl}/blob/${event.headSha}`;
    if (event.name === 'push' && event.payload.deleted)
      messages.done('This push deleted its ref, so there is nothing to compile.');
    else hasFailed = await runJob(makeJob(event, messages), summary);
  } catch (error) {
    if (error instanceof ConfigError) {
      const file = relativePath(readWorkspace(), error.file);
      summary.problems = error.problems.map((problem) => ({ ...problem, file }));
      annotate(summary.problems, '');
    }
    messages.fail(errorMessage(error));
  }

  const { errors, warnings } = countProblems(summary.problems);
  setOutput('compiled', summary.compiled);
  setOutput('errors', errors);
  setOutput('warnings', warnings);
  writeSummary(summary);
  log(`Compiled ${count(summary.compiled, 'file')}: ${describeProblems(summary.problems)}.`);
  return !hasFailed && failures.length === 0;
}

function makeJob(event: Event, messages: Messages): Job {
  const inputs = readInputs(event);
  const { root, files, outDir, format } = inputs;
  const curriculum = new Curriculum({
    root,
    config: loadConfig(root, inputs.config),
    chooses: files.length > 0 ? matcher(files) : undefined,
    outDir: outDir && realPath(outDir),
    format,
    forArtifact: inputs.artifact !== undefined,
  });
  return { event, inputs, api: lazyApi(inputs.token), messages, curriculum };
}

/** Tells whether the problems fail the run. */
async function runJob(job: Job, summary: Summary): Promise<boolean> {
  const { inputs, curriculum } = job;
  const scope = await buildScope(job);
  const { build } = scope;
  const output: Output = {
    build,
    format: inputs.format,
    hasSource: (source) => curriculum.hasSource(source),
  };
  const outDir = inputs.outDir ?? temporaryFolder();
  writeFolder(outDir, output);
  setOutput('out-dir', outDir);

  const hasFailed = fails(
    faultyFiles(build).flatMap(({ problems }) => problems),
    inputs.failOn,
  );
  summary.compiled = compiledCount(build);
  summary.problems = await reportProblems(job, scope, hasFailed);
  summary.answerKeys = answerKeys(job, scope);

  if (inputs.artifact)
    await uploadArtifact(job, inputs.artifact, output, inputs.outDir ? undefined : outDir);
  if (inputs.branch || inputs.releaseTag) {
    const { publish } = await import('./deliver/publish.js');
    summary.leftBehind = await publish(job, build, hasFailed);
  }
  return hasFailed;
}
