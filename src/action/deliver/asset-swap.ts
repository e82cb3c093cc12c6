/**
 * Replaces a release asset safely while other runs may be doing the same. A run uploads its zip under a
 * temporary "incoming" name, renames the current zip to an "outgoing" name, and gives its own zip the real
 * name. A run deletes outgoing zips only after its own zip has had the real name, so a complete zip always
 * remains.
 */
import { randomBytes } from 'node:crypto';
import { errorMessage } from '../../curriculum/errors.js';
import { log } from '../github/log.js';
import { describeFailure, statusOf } from '../github/retry.js';
import type { Asset, ReleaseAssets } from './release-assets.js';

/**
 * The most times that a run tries to give its zip the asset's name. It tries again only when another run has
 * taken the name first. Some run thus always makes progress, so a high limit is safe.
 */
const MOST_TURNS = 20;
/**
 * A run uploads its zip under a temporary "incoming" name. If a zip still has that name after this long, its
 * run must have died, because uploading and renaming never take so long.
 */
const ABANDONED_MS = 60 * 60_000;

const TEMPORARY_NAME = /^(.*)\.(incoming|outgoing)(?:-[\da-f]+)?\.zip$/;

const isWhole = ({ state }: Asset): boolean => state === 'uploaded';

const isNameTaken = (error: unknown): boolean =>
  statusOf(error) === 422 && /already.exists/i.test(errorMessage(error));

async function tidy(step: Promise<unknown>): Promise<void> {
  try {
    await step;
  } catch (error) {
    log(
      `Could not clean up the release's temporary zips (${describeFailure(error)}). A later run will try again.`,
    );
  }
}

export class AssetSwap {
  private readonly stem: string;
  private readonly movedAside = new Set<number>();

  constructor(
    private readonly assets: ReleaseAssets,
    private readonly name: string,
  ) {
    this.stem = name.replace(/\.zip$/, '');
  }

  /** Uploads the zip, gives it the asset's name, and returns its download address. */
  async put(zip: Buffer): Promise<string> {
    const incoming = `${this.stem}.incoming-${randomBytes(4).toString('hex')}.zip`;
    let own: Asset;
    let address: string;
    try {
      own = await this.assets.upload(incoming, zip);
      address = await this.takeName(own);
    } catch (error) {
      await tidy(this.restore());
      await tidy(this.assets.deleteNamed(incoming));
      throw error;
    }
    await tidy(this.sweep(own));
    return address;
  }

  private async takeName(own: Asset): Promise<string> {
    for (let turn = 1; ; turn++) {
      const holder = this.holderAmong(await this.assets.list());
      if (holder) {
        this.movedAside.add(holder.id);
        await this.assets.rename(holder, `${this.stem}.outgoing-${holder.id}.zip`);
      }
      try {
        const named = (await this.assets.rename(own, this.name)) ?? (await this.successor());
        return named.browser_download_url.replace(/[^/]*$/, encodeURIComponent(this.name));
      } catch (error) {
        if (!isNameTaken(error) || turn === MOST_TURNS) throw error;
      }
    }
  }

  /** Finds the zip of another run that has replaced this run's zip, or is about to. */
  private async successor(): Promise<Asset> {
    const present = (await this.assets.list()).filter(isWhole);
    const holder = this.holderAmong(present);
    const next = holder ?? present.find((asset) => this.stageOf(asset) === 'incoming');
    if (!next || this.movedAside.has(next.id)) throw new Error('the uploaded zip was deleted');
    return next;
  }

  /**
   * After a failure, gives the asset's name back to the zip that had it last. That zip now has a temporary
   * "outgoing" name, which it got from this run or from a run that died.
   */
  private async restore(): Promise<void> {
    const present = await this.assets.list();
    const [last] = present
      .filter((asset) => isWhole(asset) && this.stageOf(asset) === 'outgoing')
      .sort((a, b) => b.id - a.id);
    if (last && !this.holderAmong(present)) await this.assets.rename(last, this.name);
  }

  private async sweep(own: Asset): Promise<void> {
    const present = await this.assets.list();
    // An "outgoing" zip is an older one, which a run has renamed so that it can restore it after a failure.
    // If our zip has been replaced, another run is at work, so we delete only the zips that we renamed.
    const holdsName = this.holderAmong(present)?.id === own.id;
    for (const asset of present) {
      const stage = this.stageOf(asset);
      const isObsolete =
        stage === 'outgoing'
          ? holdsName || this.movedAside.has(asset.id)
          : stage === 'incoming' && Date.now() - Date.parse(asset.created_at) > ABANDONED_MS;
      if (isObsolete) await this.assets.delete(asset);
    }
  }

  private holderAmong(present: Asset[]): Asset | undefined {
    return present.find(({ name }) => name.toLowerCase() === this.name.toLowerCase());
  }

  private stageOf({ name }: Asset): string | undefined {
    const [, stem, stage] = TEMPORARY_NAME.exec(name) ?? [];
    return stem === this.stem ? stage : undefined;
  }
}
