/** What changed files held before the change. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMarkdown } from '../../curriculum/paths.js';
import { decode } from '../../files/decode.js';
import { readText } from '../github/contents.js';
import { log } from '../github/log.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import { Base } from './base.js';
import type { ChangedFile } from './changed-files.js';

/** Each costs one request, of the 1,000 that a repository has in an hour. For more, git fetches the commit. */
const MOST_REQUESTS = 20;

const formerPath = (file: ChangedFile): string => file.previous_filename ?? file.filename;

export const isNew = ({ status }: ChangedFile): boolean =>
  status === 'added' || status === 'copied';

export class FormerTexts {
  private readonly texts = new Map<ChangedFile, string | undefined>();
  private requestsLeft = MOST_REQUESTS;
  /** Past some size of a change, GitHub gives no patch and counts no lines. */
  private readonly hasAllCounts: boolean;

  constructor(
    private readonly job: Job,
    private readonly base: Base,
    all: ChangedFile[],
  ) {
    this.hasAllCounts = !all.some(
      ({ filename, status, changes }) =>
        isMarkdown(filename) && status !== 'renamed' && changes === 0,
    );
  }

  /** For each, '' if it is new, and `undefined` where the text cannot be had. */
  async of(files: ChangedFile[]): Promise<(string | undefined)[]> {
    const { texts } = this;
    const unasked = files.filter((file) => !texts.has(file));
    const missing = (): ChangedFile[] => unasked.filter((file) => texts.get(file) === undefined);
    for (const file of unasked) texts.set(file, isNew(file) ? '' : await this.byUndoingPatch(file));
    if (missing().length <= this.requestsLeft)
      for (const file of missing()) texts.set(file, await this.byRequest(formerPath(file)));
    if (missing().length > 0) await this.byGit(missing());
    return files.map((file) => texts.get(file));
  }

  private async byUndoingPatch(file: ChangedFile): Promise<string | undefined> {
    const path = join(this.job.checkout.top, file.filename);
    const isOnlyMoved = file.status === 'renamed' && file.changes === 0 && this.hasAllCounts;
    if (file.patch === undefined && !isOnlyMoved) return undefined;
    try {
      const decoded = decode(file.status === 'removed' ? Buffer.alloc(0) : readFileSync(path));
      // git takes UTF-16 for binary, in which it counts no lines.
      if (!('text' in decoded) || decoded.encoding !== 'utf-8') return undefined;
      if (file.patch === undefined) return decoded.text;
      // A patch that is cut off between two hunks would apply, and hide the rest of the change.
      if ((file.patch.match(/^[-+]/gm)?.length ?? 0) < (file.changes ?? 0)) return undefined;
      const { applyPatch, parsePatch, reversePatch } = await import('diff');
      const former = applyPatch(decoded.text, reversePatch(parsePatch(`${file.patch}\n`)[0]!));
      return former === false ? undefined : former;
    } catch {
      // A file that cannot be read, or a patch that is cut short.
      return undefined;
    }
  }

  private async byRequest(path: string): Promise<string | undefined> {
    const commit = this.requestsLeft > 0 ? await this.base.commit() : undefined;
    if (commit === undefined) return undefined;
    this.requestsLeft--;
    try {
      return await readText(this.job, { path, commit });
    } catch (error) {
      log(`Could not read ${path} as it was before the change (${describeFailure(error)}).`);
      this.requestsLeft = 0;
      return undefined;
    }
  }

  private async byGit(files: ChangedFile[]): Promise<void> {
    const source = await this.base.files('');
    const paths = files.map(formerPath);
    for (const [index, file] of source ? files.entries() : []) {
      source!.readAhead(paths, index);
      const contents = source!.read(paths[index]!);
      if ('text' in contents) this.texts.set(file, contents.text);
    }
  }
}
