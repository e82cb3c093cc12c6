import { decode } from '../../files/decode.js';
import type { Api } from './api.js';
import type { Event } from './event.js';
import { statusOf, withRetry } from './retry.js';

/** A file's text from GitHub. Nothing where it is not text, or the commit has no such file. */
export async function readText(
  { api, event: { repo } }: { api: Api; event: Event },
  file: { blob: string } | { path: string; commit: string },
): Promise<string | undefined> {
  const { rest } = await api();
  try {
    const { data } = await withRetry<{ data: object }>(() =>
      'blob' in file
        ? rest.git.getBlob({ ...repo, file_sha: file.blob })
        : rest.repos.getContent({ ...repo, path: file.path, ref: file.commit }),
    );
    const { content, encoding } = data as { content?: string; encoding?: string };
    // The content of a file over 1 MB is empty, with the encoding "none".
    if (content === undefined || encoding === 'none') return undefined;
    const decoded = decode(Buffer.from(content, 'base64'));
    return 'text' in decoded ? decoded.text : undefined;
  } catch (error) {
    if ('path' in file && statusOf(error) === 404) return undefined;
    throw error;
  }
}
