import type { PageFile } from './data.js';

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Front matter may hold any value under any key. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** A file's name in a list, which has no room for Markdown. */
export const titleOf = ({ path, kind, title }: PageFile): string =>
  kind === 'manifest' ? 'Overview' : (title ?? nameOf(path));
