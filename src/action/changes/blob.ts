import { createHash } from 'node:crypto';
import { Disk } from '../../files/disk.js';
import type { ChangedFile } from './changed-files.js';

/** git's name for a file's bytes, with the hash that gives names of that length. */
export function blobId(bytes: Uint8Array, length: number): string {
  return createHash(length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex');
}

export function matchesBlob(disk: Disk, path: string, sha: ChangedFile['sha']): boolean {
  const contents = disk.readBytes(path);
  return 'bytes' in contents && !!sha && blobId(contents.bytes, sha.length) === sha;
}
