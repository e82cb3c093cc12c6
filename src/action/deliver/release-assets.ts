import type { Octokit } from '../github/api.js';
import type { Event } from '../github/event.js';
import { statusOf, withRetry } from '../github/retry.js';

export interface Release {
  id: number;
  tag_name: string;
  upload_url: string;
  draft: boolean;
  immutable?: boolean;
}

export interface Asset {
  id: number;
  name: string;
  state: string;
  created_at: string;
  browser_download_url: string;
}

/** The assets of one release. Each call is safe to repeat. */
export class ReleaseAssets {
  constructor(
    private readonly octokit: Octokit,
    private readonly repo: Event['repo'],
    private readonly release: Release,
  ) {}

  list(): Promise<Asset[]> {
    const { octokit, repo, release } = this;
    return withRetry(() =>
      octokit.paginate(octokit.rest.repos.listReleaseAssets, {
        ...repo,
        release_id: release.id,
        per_page: 100,
      }),
    );
  }

  /** Uploads a zip. No other run may use the same `name`, because a retry deletes any asset with that name. */
  upload(name: string, zip: Buffer): Promise<Asset> {
    return withRetry(async (isRepeat) => {
      // A failed upload can leave an empty asset behind, which holds on to the name.
      if (isRepeat) await this.deleteNamed(name);
      const response = await this.octokit.request({
        method: 'POST',
        // The release's own upload URL is used, since Octokit's default goes to github.com even on another server.
        url: `${this.release.upload_url.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`,
        headers: { 'content-type': 'application/zip' },
        data: zip,
      });
      return response.data as Asset;
    });
  }

  /** Renames an asset. Returns undefined if the asset has been deleted, or another run has renamed it meanwhile. */
  async rename({ id, name: former }: Asset, name: string): Promise<Asset | undefined> {
    try {
      return await withRetry(async (isRepeat) => {
        if (isRepeat) {
          const now = (await this.list()).find((asset) => asset.id === id);
          if (now?.name !== former) return now?.name === name ? now : undefined;
        }
        const { repos } = this.octokit.rest;
        return (await repos.updateReleaseAsset({ ...this.repo, asset_id: id, name })).data;
      });
    } catch (error) {
      if (statusOf(error) === 404) return undefined;
      throw error;
    }
  }

  async delete({ id }: Asset): Promise<void> {
    try {
      await withRetry(() =>
        this.octokit.rest.repos.deleteReleaseAsset({ ...this.repo, asset_id: id }),
      );
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }

  async deleteNamed(name: string): Promise<void> {
    for (const asset of await this.list()) if (asset.name === name) await this.delete(asset);
  }
}
