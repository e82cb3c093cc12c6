import { setOutput } from '@actions/core';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import { freshFiles, type Output } from '../../curriculum/output/plan.js';
import type { Octokit } from '../github/api.js';
import type { Event } from '../github/event.js';
import { log } from '../github/log.js';
import { describeFailure, isRefusal, statusOf, withRetry } from '../github/retry.js';
import type { Job } from '../job.js';
import { type Asset, type Release, ReleaseAssets } from './release-assets.js';
import { zipFiles } from './zip.js';

const ASSET = 'curriculum-json.zip';
const INCOMING = 'curriculum-json.incoming.zip';
const OUTGOING = 'curriculum-json.outgoing.zip';

const immutable = (tag: string): RunError =>
  new RunError(
    `The release "${tag}" is immutable, so nothing can be attached now that it is published. Create it as a draft, run this step, and then publish it.`,
  );

export async function attachToRelease(
  { api, event, messages }: Job,
  tag: string,
  output: Output,
): Promise<true> {
  const zip = zipFiles(freshFiles(output));
  try {
    const octokit = await api();
    const release = await findRelease(octokit, event, tag);
    if (!release) {
      throw new RunError(
        `There is no release for the tag "${tag}". Create it first, as with "gh release create --draft". A draft is found only with "contents: write".`,
      );
    }
    if (release.immutable && !release.draft) throw immutable(tag);
    const asset = await replaceAsset(new ReleaseAssets(octokit, event.repo, release), zip);
    setOutput('release-asset-url', asset.browser_download_url);
    messages.done(`Attached ${ASSET} to the release "${tag}".`);
    return true;
  } catch (error) {
    if (error instanceof RunError) throw error;
    if (/immutable/i.test(errorMessage(error))) throw immutable(tag);
    const advice = isRefusal(error)
      ? 'Give the job "contents: write" under "permissions"'
      : 'Run the job again';
    throw new RunError(
      `Could not attach ${ASSET} to the release "${tag}" (${describeFailure(error)}). ${advice}.`,
    );
  }
}

async function findRelease(
  octokit: Octokit,
  { repo, payload }: Event,
  tag: string,
): Promise<Release | undefined> {
  const { repos } = octokit.rest;
  const id = payload.release?.tag_name === tag ? payload.release.id : undefined;
  try {
    return (
      await withRetry(() =>
        id
          ? repos.getRelease({ ...repo, release_id: id })
          : repos.getReleaseByTag({ ...repo, tag }),
      )
    ).data;
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  // Looking up by tag finds no drafts.
  const releases = await withRetry(() =>
    octokit.paginate(repos.listReleases, { ...repo, per_page: 100 }),
  );
  return releases.find((release) => release.tag_name === tag);
}

/** The old asset gives up its name only once the new one is whole, and goes only once that has the name. */
async function replaceAsset(assets: ReleaseAssets, zip: Buffer): Promise<Asset> {
  const present = await assets.list();
  const whole = (name: string): Asset | undefined =>
    present.find((asset) => asset.name === name && asset.state === 'uploaded');
  // A run that died between the two renames left the last good asset under the outgoing name.
  const old = whole(ASSET) ?? whole(OUTGOING);
  for (const asset of present) {
    if (asset !== old && [ASSET, INCOMING, OUTGOING].includes(asset.name))
      await assets.delete(asset);
  }
  const tidy = (step: Promise<unknown>): Promise<unknown> =>
    step.catch((error) =>
      log(`Could not tidy the release's assets (${describeFailure(error)}). The next run does.`),
    );

  const name = old ? INCOMING : ASSET;
  let attached: Asset;
  try {
    attached = await assets.upload(name, zip);
  } catch (error) {
    await tidy(assets.deleteNamed(name));
    if (old && old.name !== ASSET) await tidy(assets.rename(old, ASSET));
    throw error;
  }
  if (!old) return attached;

  try {
    await assets.rename(old, OUTGOING);
    attached = await assets.rename(attached, ASSET);
  } catch (error) {
    await tidy(assets.delete(attached));
    await tidy(assets.rename(old, ASSET));
    throw error;
  }
  await tidy(assets.delete(old));
  return attached;
}
