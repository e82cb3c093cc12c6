import { createHash } from 'node:crypto';
import { Disk } from '../../files/disk.js';
import type { ChangedFile } from './changed-files.js';

/**
 * Computes git's object id for a file's bytes. `length` is the id's length, which is 64 for SHA-256 and 40
 * for SHA-1.
 */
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
