import { type Build, hasLessons } from '../../curriculum/build.js';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import type { Output } from '../../curriculum/output/plan.js';
import { isMarkdown } from '../../curriculum/paths.js';
import type { Summary } from '../../report/summary.js';
import { joinPath } from '../../text/paths.js';
import { isError } from '../../rules/problem.js';
import { sparseFiles } from '../changes/checkout.js';
import { log } from '../github/log.js';
import { buildWhole } from '../changes/scope.js';
import type { Job } from '../job.js';
import { publishToBranch } from './branch.js';
import { attachToRelease } from './release.js';

async function wholeOutput(job: Job, scoped: Build): Promise<Output> {
  const { curriculum, inputs } = job;
  const hidden = new Set(sparseFiles(inputs.root).filter(isMarkdown));
  const needed = [...hidden].find((path) => curriculum.selects(path));
  if (needed) {
    throw new RunError(
      `The checkout is sparse and lacks ${needed}, so nothing was published. Check out all that "root" and "files" cover.`,
    );
  }
  const build = scoped.complete ? scoped : await buildWhole(job);
  if (!hasLessons(build))
    throw new RunError(
      'No lessons were found, so nothing was published. Check the inputs "root" and "files".',
    );
  return {
    build,
    format: inputs.format,
    hasSource: (source) => hidden.has(source) || curriculum.hasSource(source),
  };
}

/** Sends the whole curriculum to the branch and the release, and tells which files stayed behind. */
export async function publish(
  job: Job,
  scoped: Build,
  hasFailed: boolean,
): Promise<Summary['leftBehind']> {
  const { event, inputs, messages } = job;
  if (event.pullRequest?.isFork) {
    messages.notice(
      'This pull request comes from a fork, so publishing is skipped: nothing is pushed or attached.',
    );
    return [];
  }
  if (hasFailed) {
    messages.done(
      `Nothing was published, because the run fails under "fail-on: ${inputs.failOn}".`,
    );
    return [];
  }

  const output = await wholeOutput(job, scoped);
  async function attempt<T>(deliver: () => Promise<T>): Promise<T | undefined> {
    try {
      return await deliver();
    } catch (error) {
      messages.fail(errorMessage(error));
      return undefined;
    }
  }
  const { branch, releaseTag } = inputs;
  const index = branch && (await attempt(() => publishToBranch(job, branch, output)));
  const isAttached = releaseTag && (await attempt(() => attachToRelease(job, releaseTag, output)));
  if (!index && !isAttached) return [];

  const stale = new Set(index?.files.filter((entry) => entry.stale).map(({ source }) => source));
  return output.build.files.flatMap(({ path, problems }) => {
    const error = problems.find(isError);
    if (!error) return [];
    const effects = [
      ...(index
        ? [
            stale.has(path)
              ? 'keeps its last good JSON on the branch, marked stale'
              : 'is not on the branch',
          ]
        : []),
      ...(isAttached ? ['is not in the release'] : []),
    ];
    const file = joinPath(inputs.rootInRepository, path);
    const outcome = `has an error on line ${error.line} (${error.rule}), so it ${effects.join(', and ')}.`;
    log(`${file} ${outcome}`);
    return [{ file, outcome }];
  });
}
