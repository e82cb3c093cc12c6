import { compiledCount, hasLessons, type Build } from '../../curriculum/build.js';
import type { FileResult } from '../../curriculum/curriculum.js';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import { outputOf, type Output } from '../../files/output/of-build.js';
import type { Plan } from '../../files/output/plan.js';
import { sparseSources } from '../../files/unread.js';
import type { Summary } from '../../report/summary.js';
import { isError } from '../../rules/problem.js';
import { absentFiles } from '../changes/absent.js';
import { buildEverything, type Scope } from '../changes/scope.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import { publishToBranch } from './branch.js';
import { attachToRelease } from './release.js';

type Outcome = Pick<Summary, 'published' | 'leftBehind'>;

const NOTHING: Outcome = { published: { places: [], files: 0, isFirst: false }, leftBehind: [] };

async function wholeOutput(job: Job, scoped: Build): Promise<Output> {
  const { curriculum, inputs, checkout } = job;
  const absent = absentFiles(job);
  if (typeof absent === 'string') {
    throw new RunError(
      `git could not check whether the checkout is complete, so nothing was published. ${absent}`,
    );
  }
  const [needed] = sparseSources(curriculum, absent);
  if (needed) {
    throw new RunError(
      `The checkout is sparse and lacks ${checkout.inRepository(needed)}, so nothing was published. Check out all that "root" and "files" cover.`,
    );
  }
  // `curriculum` runs git in the root. If the repository is in a folder below the root, `curriculum` cannot
  // see which files the checkout has left out, and would treat them as deleted.
  if (checkout.rootPath === undefined && absent.sparse.size + absent.submodules.length > 0) {
    throw new RunError(
      `The checkout below the root is sparse or lacks a submodule, so nothing was published. Set "root" to ${checkout.underRoot('')} or a folder in it.`,
    );
  }
  const build = scoped.complete ? scoped : await buildEverything(job);
  if (!hasLessons(build))
    throw new RunError(
      'No lessons were found, so nothing was published. Check the inputs "root" and "files".',
    );
  return outputOf(curriculum, build, inputs.format, inputs.tree);
}

/**
 * Whether the lessons come from a fork and must not be published. We publish a fork's lessons only after the
 * pull request is merged, and only on the `pull_request_target` event, where the token has write access.
 */
function isUntrustedFork({ event, checkout }: Job): boolean {
  const isAccepted =
    event.name === 'pull_request_target' &&
    event.mergedInto !== undefined &&
    checkout.startAmong([event.sha, event.pullRequest!.mergeCommit]) !== undefined;
  return event.pullRequest?.isFork === true && !isAccepted;
}

/**
 * Adds a problem for each README that this build skipped as ordinary text, although the index on the
 * published branch lists it as a manifest. `all` has every such README, including those outside this build.
 */
function withLostManifests(build: Build, all: FileResult[]): Build {
  const isNews = (path: string): boolean =>
    build.skipped.includes(path) && !build.files.some((file) => file.path === path);
  const lost = all.filter(({ path }) => isNews(path));
  const others = build.affected.filter(({ path }) => !lost.some((file) => file.path === path));
  return { ...build, affected: [...others, ...lost] };
}

/**
 * Publishes the whole curriculum to the branch and the release, and returns which files were not updated
 * because of errors.
 */
export async function publish(job: Job, scope: Scope, hasFailed: boolean): Promise<Outcome> {
  const { inputs, messages } = job;
  if (isUntrustedFork(job)) {
    messages.notice(
      'This pull request comes from a fork, so publishing is skipped: nothing is pushed or attached.',
    );
    return NOTHING;
  }
  if (hasFailed) {
    messages.done(
      `Nothing was published, because the run fails under "fail-on: ${inputs.failOn}".`,
    );
    return NOTHING;
  }

  async function attempt<T>(deliver: () => Promise<T>): Promise<T | undefined> {
    try {
      return await deliver();
    } catch (error) {
      messages.fail(errorMessage(error));
      return undefined;
    }
  }
  const output = await attempt(() => wholeOutput(job, scope.build));
  if (!output) return NOTHING;
  const { branch, release } = inputs;
  const plan = branch && (await attempt(() => publishToBranch(job, branch, output)));
  const isAttached = release && (await attempt(() => attachToRelease(job, release, output)));
  if (!plan && !isAttached) return NOTHING;

  scope.build = withLostManifests(scope.build, plan?.lostManifests ?? []);
  return {
    published: {
      places: [
        ...(plan ? [`the branch "${branch.name}"`] : []),
        ...(isAttached ? [`the release "${release.tag}"`] : []),
      ],
      files: compiledCount(output.build),
      isFirst: plan?.isFirst === true,
    },
    leftBehind: leftBehind(job, output.build, plan, isAttached === true),
  };
}

function leftBehind(
  { checkout }: Job,
  build: Build,
  plan: Plan | undefined,
  isAttached: boolean,
): Summary['leftBehind'] {
  const stale = new Set(plan?.index.files.flatMap((entry) => (entry.stale ? entry.source : [])));
  const failed = build.files.flatMap(({ path, problems }) => {
    const error = problems.find(isError);
    if (!error) return [];
    const onBranch = stale.has(path)
      ? 'keeps its last good JSON on the branch, marked stale'
      : 'is not on the branch';
    const effects = [...(plan ? [onBranch] : []), ...(isAttached ? ['is not in the release'] : [])];
    const outcome = `has an error on line ${error.line} (${error.rule}), so it ${effects.join(', and ')}.`;
    return { path, outcome };
  });
  const lost = (plan?.lostManifests ?? []).map(({ path, problems: [problem] }) => ({
    path,
    outcome: `is marked stale on the branch (${problem!.rule}). ${problem!.message}`,
  }));
  return [...lost, ...failed].map(({ path, outcome }) => {
    const file = checkout.inRepository(path);
    log(`${file} ${outcome}`);
    return { file, outcome };
  });
}
