import type { Contents } from '../../curriculum/file-source.js';
import { contentsOfBytes } from '../../files/decode.js';
import { unreadable } from '../../rules/file/file-unreadable.js';
import type { Api } from './api.js';
import type { Event } from './event.js';
import { statusOf, withRetry } from './retry.js';

/**
 * Reads a file through GitHub's API, and decodes it like a file on disk. Returns `null` if the commit has no
 * such file.
 */
export async function readContents(
  { api, event: { repo } }: { api: Api; event: Event },
  file: { blob: string } | { path: string; commit: string },
): Promise<Contents | null> {
  const { rest } = await api();
  try {
    const { data } = await withRetry<{ data: object }>(() =>
      'blob' in file
        ? rest.git.getBlob({ ...repo, file_sha: file.blob })
        : rest.repos.getContent({ ...repo, path: file.path, ref: file.commit }),
    );
    // GitHub returns an array for a folder, and no `content` for a symbolic link that leads to no file. For a
    // file over 1 MB, `content` is empty and only `size` is set.
    if (Array.isArray(data)) return null;
    const { content, size } = data as { content?: string; size?: number };
    if (content === undefined)
      return { problem: unreadable('it is a symbolic link that leads nowhere') };
    const bytes = Buffer.from(content, 'base64');
    return contentsOfBytes(bytes, content === '' ? size : bytes.length);
  } catch (error) {
    if ('path' in file && statusOf(error) === 404) return null;
    throw error;
  }
}
