import { isChange } from '../github/event.js';
import type { Job } from '../job.js';
import { Base } from './base.js';
import { listChangedFiles, type ChangedFile, type Listed } from './changed-files.js';
import { startOf, type Changed } from './doubts.js';

/** What is known of the change that started a run. */
export interface RunChange {
  /** GitHub's list of the changed files, or undefined if GitHub gave no complete list. */
  listed: Listed | undefined;
  /** The reason why `listed` is undefined, if it is. */
  unknown: string | undefined;
  /**
   * The commit that contains the change. It is the checked-out commit, unless earlier steps of the job have
   * added commits on top of it.
   */
  start: string | undefined;
  base: Base;
}

export async function readChange(job: Job): Promise<RunChange> {
  const { event, inputs, api, checkout } = job;
  const isNeeded = inputs.scope === 'changed' || isChange(event);
  const list = isNeeded
    ? await listChangedFiles(event, api, checkout.commit)
    : { unknown: 'nothing asks for them' };
  const listed = 'files' in list ? list : undefined;
  const start = startOf(job, listed?.head);
  const base = new Base(job, listed, start);
  return { listed, unknown: 'unknown' in list ? list.unknown : undefined, start, base };
}

export const byPathUnderRoot = ({ checkout }: Job, files: ChangedFile[]): Changed =>
  new Map(
    files.flatMap((file) => {
      const path = file.status === 'removed' ? undefined : checkout.underRoot(file.filename);
      return path === undefined ? [] : [[path, file] as const];
    }),
  );
