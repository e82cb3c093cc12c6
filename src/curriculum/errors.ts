import type { Problem } from '../rules/problem.js';

/** The run cannot go on, and the message tells the user why. */
export class RunError extends Error {}

export class ConfigError extends RunError {
  constructor(
    /** Absolute. */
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
