import type { SourceKind } from '../compile/json.js';
import { compareText } from '../text/order.js';
import { joinPath, parentOf } from '../text/paths.js';

export const isMarkdown = (path: string): boolean => /[^/]\.md$/i.test(path);

export const isReadme = (path: string): boolean => /(?:^|\/)readme\.md$/i.test(path);

/** Whether any part of a path starts with a dot or is node_modules. */
export const isHidden = (path: string): boolean => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path);

export const outputPathOf = (source: string, kind: SourceKind): string =>
  kind === 'manifest' ? joinPath(parentOf(source), 'README.json') : `${source.slice(0, -3)}.json`;

export const byPath = (a: { path: string }, b: { path: string }): number =>
  compareText(a.path, b.path);

/** Splits a path at `/`, and drops the empty parts and `.`. */
export const pathParts = (path: string): string[] =>
  path.split('/').filter((part) => part !== '' && part !== '.');
