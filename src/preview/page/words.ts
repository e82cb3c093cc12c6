import type { PageFile } from './data.js';

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Front matter may hold any YAML value, so only strings and numbers are taken as text. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/**
 * Returns a file's name for a list, as plain text. A manifest is called "Overview", because its folder
 * already shows its name.
 */
export const titleOf = ({ path, kind, title }: PageFile): string =>
  kind === 'manifest' ? 'Overview' : (title ?? nameOf(path));
