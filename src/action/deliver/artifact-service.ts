import { errorMessage } from '../../curriculum/errors.js';
import type { Job } from '../job.js';

export const isEnterpriseServer = (error: unknown): boolean =>
  (error as Error).name === 'GHESNotSupportedError';

export const isNameTaken = (error: unknown): boolean =>
  /\(409\)|already exists/i.test(errorMessage(error));

/** Uploads an artifact. `files` are absolute paths inside `folder`. */
export async function upload(
  { inputs: { retentionDays }, event }: Job,
  name: string,
  files: string[],
  folder: string,
  { skipArchive = false } = {},
): Promise<{ id: number | undefined; url: string }> {
  const { default: client } = await import('@actions/artifact');
  const { id } = await client.uploadArtifact(name, files, folder, { retentionDays, skipArchive });
  return { id, url: `${event.repositoryUrl}/actions/runs/${event.runId}/artifacts/${id}` };
}
