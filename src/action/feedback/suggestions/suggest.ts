/**
 * Offers the fixes as suggested changes on the pull request. A fix that cannot be posted there is shown as a
 * diff in the job summary.
 */
import { faultyFiles } from '../../../curriculum/build.js';
import { applyFixesElsewhere, byFixedFile } from '../../../curriculum/fixes-elsewhere.js';
import { relativePath } from '../../../files/paths.js';
import { isBlank } from '../../../lesson/source.js';
import { isError } from '../../../rules/problem.js';
import { count } from '../../../text/words.js';
import type { Scope } from '../../changes/scope.js';
import type { PullRequest } from '../../github/event.js';
import { log } from '../../github/log.js';
import { describeFailure } from '../../github/retry.js';
import type { Job } from '../../job.js';
import type { HeadTexts } from '../head-texts.js';
import { digest, whyRefused } from '../own-comments.js';
import type { Correction } from './corrections.js';
import { withMark } from './marks.js';
import { propose, type Proposal } from './proposals.js';
import { commentFor, Review, type OwnComment, type Suggestion } from './review.js';
import { changeText, commentText, diffText } from './wording.js';

const MOST_SUGGESTIONS = 30;
const LONGEST_COMMENT = 65_536;
// eslint-disable-next-line no-control-regex -- GitHub may strip these characters, which would alter the suggestion
const CONTROL = /[\0-\x08\v-\x1f]/;

type Offer = Suggestion & { correction: Correction };

const setupOf = ({ checkout, inputs, curriculum }: Job): string =>
  digest([
    checkout.rootPath,
    inputs.files,
    relativePath(inputs.root, curriculum.options.config.file),
  ]);

/**
 * Posts the fixes as suggestions. It returns diffs for the job summary, one for each file with a fix that was
 * not posted.
 */
export async function suggest(job: Job, scope: Scope, heads: HeadTexts): Promise<string[]> {
  const proposals = await propose(job, scope, heads);
  const { pullRequest } = job.event;
  // We post suggestions only if we have GitHub's list of changed files. Without its patches, we could not
  // tell which lines accept a comment, or which of our earlier comments are outdated.
  const commented =
    pullRequest && scope.changed && job.checkout.isOnGitHub
      ? await comment(job, pullRequest, proposals)
      : [];
  const isCommented = new Set(commented.map(({ correction }) => correction));
  const diffs = proposals.flatMap((proposal) => {
    const left = proposal.corrections.filter((correction) => !isCommented.has(correction));
    return left.length > 0 ? diffText(proposal, left) : [];
  });
  return [...diffs, ...listingDiffs(job, scope)];
}

/**
 * Returns diffs that add new lessons or workouts to their manifests. These are never posted as suggestions,
 * because the manifest is seldom in the pull request's diff.
 */
function listingDiffs({ curriculum, checkout }: Job, { build }: Scope): string[] {
  const news = faultyFiles(build).flatMap(({ problems }) => problems.filter(({ isOld }) => !isOld));
  return [...byFixedFile(news)].flatMap(([path, problems]) => {
    const before = curriculum.documentAt(path)?.source.text ?? '';
    const { text, fixed } = applyFixesElsewhere(before, problems);
    const items = fixed.map((problem) => ({
      first: problem.line,
      problems: [problem],
      isGuess: true,
    }));
    return items.length > 0 ? changeText(checkout.inRepository(path), before, text, items) : [];
  });
}

/** Picks the corrections that can be posted as suggestions, with the fixes for errors first. */
function offersAmong(proposals: Proposal[], setup: string): Offer[] {
  const offers = proposals.flatMap(({ file: path, corrections, isInDiff }) =>
    corrections.flatMap((correction) => {
      const { first, last, removed, insert } = correction;
      if (!isInDiff(first, last) || (insert.length > 0 && isBlank(insert.at(-1)!))) return [];
      const mark = { setup, change: digest([removed, insert]) };
      const body = withMark(commentText(correction), mark);
      const fits = body.length <= LONGEST_COMMENT && !CONTROL.test(body);
      return fits ? { path, first, last, body, mark, correction } : [];
    }),
  );
  const fixesError = ({ correction }: Offer): number => Number(correction.problems.some(isError));
  return offers.sort((a, b) => fixesError(b) - fixesError(a));
}

/**
 * Posts new suggestions and deletes outdated ones. It returns the suggestions that are on the pull request
 * afterwards.
 */
async function comment(job: Job, pull: PullRequest, proposals: Proposal[]): Promise<Offer[]> {
  const { event, messages } = job;
  const setup = setupOf(job);
  const offers = offersAmong(proposals, setup);
  function notPosted(reason: string): void {
    if (offers.length === 0) return log(`The suggestions were not updated: ${reason}.`);
    messages.notPosted('suggestions', reason);
  }
  if (pull.isFork && event.name === 'pull_request') {
    notPosted("a fork's token is read-only");
    return [];
  }

  let standing: Offer[] = [];
  try {
    const review = new Review(job, pull, await job.api());
    const comments = await review.ownComments();
    standing = offers.filter((offer) => commentFor(offer, comments));
    const fresh = offers.slice(0, MOST_SUGGESTIONS).filter((offer) => !standing.includes(offer));
    const kept = new Set(standing.map((offer) => commentFor(offer, comments)));
    const inDoubt = new Set(proposals.flatMap(({ file, isInDoubt }) => (isInDoubt ? file : [])));
    const outdated = comments.filter(
      (each) =>
        each.mark.setup === setup && !kept.has(each) && !each.hasReply && !inDoubt.has(each.path),
    );
    if (fresh.length + outdated.length === 0) return standing;

    if (!(await review.isCurrent()) || (fresh.length > 0 && !(await review.post(fresh)))) {
      messages.done(
        'The pull request is closed or has newer commits, so this run suggests nothing.',
      );
      return [];
    }
    if (fresh.length > 0)
      messages.done(`Suggested ${count(fresh.length, 'change')} on the pull request.`);
    await withdraw(review, outdated);
    return [...standing, ...fresh];
  } catch (error) {
    notPosted(whyRefused(event, error));
    return standing;
  }
}

async function withdraw(review: Review, outdated: OwnComment[]): Promise<void> {
  try {
    for (const each of outdated) await review.delete(each);
    if (outdated.length > 0) log(`Deleted ${count(outdated.length, 'outdated suggestion')}.`);
  } catch (error) {
    log(
      `Could not delete an outdated suggestion (${describeFailure(error)}). A later run will try again.`,
    );
  }
}
