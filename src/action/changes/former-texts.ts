/** What the READMEs and the config held before a change, which tells what it did to other files. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../files/decode.js';
import { readText } from '../github/contents.js';
import { log } from '../github/log.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import type { ChangedFile } from './changed-files.js';

/** Each costs one request, of the 1,000 that a repository has in an hour. */
const MOST_FETCHES = 100;

export class FormerTexts {
  private fetches = 0;

  /** `base` is the commit that the change starts from. */
  constructor(
    private readonly job: Job,
    private readonly base: string | undefined,
  ) {}

  /** '' for a file that is new, and `undefined` where the text cannot be had. */
  async of(file: ChangedFile): Promise<string | undefined> {
    if (file.status === 'added' || file.status === 'copied') return '';
    return (await this.byUndoingPatch(file)) ?? this.fetch(file.previous_filename ?? file.filename);
  }

  private async byUndoingPatch(file: ChangedFile): Promise<string | undefined> {
    const path = join(this.job.checkout.top, file.filename);
    const isOnlyMoved = file.status === 'renamed' && file.changes === 0;
    if (file.patch === undefined && !isOnlyMoved) return undefined;
    try {
      const decoded = decode(existsSync(path) ? readFileSync(path) : Buffer.alloc(0));
      if (!('text' in decoded)) return undefined;
      if (file.patch === undefined) return decoded.text;
      const { applyPatch, parsePatch, reversePatch } = await import('diff');
      const former = applyPatch(decoded.text, reversePatch(parsePatch(`${file.patch}\n`)[0]!));
      return former === false ? undefined : former;
    } catch {
      // A file that cannot be read, or a patch that is cut short.
      return undefined;
    }
  }

  private async fetch(path: string): Promise<string | undefined> {
    if (this.base === undefined || ++this.fetches > MOST_FETCHES) return undefined;
    try {
      return await readText(this.job, { path, commit: this.base });
    } catch (error) {
      log(`Could not read ${path} as it was before the change (${describeFailure(error)}).`);
      this.fetches = MOST_FETCHES;
      return undefined;
    }
  }
}
