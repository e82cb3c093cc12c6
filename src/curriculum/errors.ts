import type { Problem } from '../rules/problem.js';

/** The run cannot go on, and the message tells the user why. */
export class RunError extends Error {}

export class ConfigError extends RunError {
  constructor(
    /** The absolute path of the config file. */
    readonly file: string,
    readonly problems: Problem[],
    readonly lines: string[],
  ) {
    super('The config has a mistake, so nothing was checked.');
  }
}

export const errorCode = (error: unknown): string | undefined =>
  (error as { code?: string } | null)?.code;

export const errorMessage = (error: unknown): string =>
  (error as { message?: string } | null)?.message ?? String(error);

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
  EISDIR: 'a folder is in the way',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'a name is too long',
};

/** Why a system call failed, in plain words and with its code. */
export function systemCause(error: unknown): string {
  const code = errorCode(error) ?? '';
  return CAUSES[code] ? `${CAUSES[code]} (${code})` : errorMessage(error);
}

/**
 * Returns an error's message for the user. A raw file system error is reworded as "Cannot open
 * PATH: CAUSE."
 */
export function plainMessage(error: unknown): string {
  const path = errorCode(error) && (error as { path?: string }).path;
  return path ? `Cannot open ${path}: ${systemCause(error)}.` : errorMessage(error);
}
