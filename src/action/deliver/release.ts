import { setTimeout as sleep } from 'node:timers/promises';
import { setOutput } from '@actions/core';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import type { Output } from '../../files/output/of-build.js';
import { freshFiles } from '../../files/output/plan.js';
import type { Octokit } from '../github/api.js';
import type { Event } from '../github/event.js';
import { log } from '../github/log.js';
import { describeFailure, isRefusal, statusOf, withRetry } from '../github/retry.js';
import type { ReleaseInputs } from '../inputs.js';
import type { Job } from '../job.js';
import { AssetSwap } from './asset-swap.js';
import { ReleaseAssets, type Release } from './release-assets.js';
import { noteOtherLessons } from './source-ref.js';
import { zipFiles } from './zip.js';

/**
 * The waits between searches for the release. A draft that the previous step created may take some seconds to
 * be listed.
 */
const DRAFT_WAITS_MS = [1000, 2000, 3000, 4000];

const immutable = (tag: string): RunError =>
  new RunError(
    `The release "${tag}" is immutable, so nothing can be attached now that it is published. Create it as a draft, run this step, and then publish it.`,
  );

export async function attachToRelease(
  job: Job,
  { tag, asset }: ReleaseInputs,
  output: Output,
): Promise<true> {
  const { api, event, messages } = job;
  const zip = zipFiles(freshFiles(output));
  try {
    const octokit = await api();
    const release = await awaitRelease(job, octokit, tag);
    if (release.immutable && !release.draft) throw immutable(tag);
    const swap = new AssetSwap(new ReleaseAssets(octokit, event.repo, release), asset);
    setOutput('release-asset-url', await swap.put(zip));
    messages.done(`Attached ${asset} to the release "${tag}".`);
    if (release.draft) {
      messages.notice(
        `The release "${tag}" is a draft, so the address in "release-asset-url" will change. Once published, it is ${event.repositoryUrl}/releases/download/${encodeURI(tag)}/${asset}`,
      );
    }
  } catch (error) {
    if (error instanceof RunError) throw error;
    if (/immutable/i.test(errorMessage(error))) throw immutable(tag);
    const advice = isRefusal(error)
      ? 'Give the job "contents: write" under "permissions"'
      : 'Run the job again';
    throw new RunError(
      `Could not attach ${asset} to the release "${tag}" (${describeFailure(error)}). ${advice}.`,
    );
  }
  noteOtherLessons(job, tag);
  return true;
}

async function awaitRelease(
  { event, messages }: Job,
  octokit: Octokit,
  tag: string,
): Promise<Release> {
  let found = await findReleases(octokit, event, tag);
  for (const wait of DRAFT_WAITS_MS) {
    if (found.length > 0) break;
    log(`No release for the tag "${tag}" is listed yet. Looking again in ${wait / 1000} s.`);
    await sleep(wait);
    found = await findReleases(octokit, event, tag);
  }
  const [release] = found.sort((a, b) => Number(a.draft) - Number(b.draft) || b.id - a.id);
  if (!release) {
    throw new RunError(
      `There is no release for the tag "${tag}". Create it first, as with "gh release create --draft". A draft is found only with "contents: write".`,
    );
  }
  if (release.draft && found.length > 1) {
    messages.notice(
      `The tag "${tag}" has ${found.length} drafts, and only the newest (id ${release.id}) gets the zip. Delete the others, so that the right one is published.`,
    );
  }
  return release;
}

async function findReleases(
  octokit: Octokit,
  { repo, payload }: Event,
  tag: string,
): Promise<Release[]> {
  const { repos } = octokit.rest;
  const id = payload.release?.tag_name === tag ? payload.release.id : undefined;
  try {
    const { data } = await withRetry(() =>
      id ? repos.getRelease({ ...repo, release_id: id }) : repos.getReleaseByTag({ ...repo, tag }),
    );
    return [data];
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  // GitHub's lookup by tag finds no drafts, so all releases are searched.
  const releases = await withRetry(() =>
    octokit.paginate(repos.listReleases, { ...repo, per_page: 100 }),
  );
  return releases.filter((release) => release.tag_name === tag);
}
