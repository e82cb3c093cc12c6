import { hash } from 'node:crypto';
import { isFormat, type BuildIndex, type IndexEntry } from '../../compile/json.js';
import { RunError } from '../../curriculum/errors.js';
import { isMarkdown, outputPathOf } from '../../curriculum/paths.js';
import { isMap } from '../../lesson/yaml/read.js';
import { parseJson } from './store.js';

export const INDEX_NAME = '_index.json';
export const INDEX_VERSION = 1;

export const sha256 = (data: Uint8Array | string): string => hash('sha256', data);

const staysInside = (path: string): boolean =>
  path
    .split(process.platform === 'win32' ? /[\\/]/ : '/')
    .every((part) => part !== '' && part !== '.' && part !== '..' && part !== '.git');

/**
 * Whether compile-json could have written this index entry. Other entries are ignored, so that an
 * edited index cannot make a build delete files that we did not write.
 */
function isOurs(entry: unknown): entry is IndexEntry {
  if (!isMap(entry)) return false;
  const { path, source, kind } = entry;
  if (typeof source !== 'string' || !isMarkdown(source) || !staysInside(source)) return false;
  const isKind = kind === 'lesson' || kind === 'glossary' || kind === 'manifest';
  return (
    isKind &&
    path === outputPathOf(source, kind) &&
    path !== INDEX_NAME &&
    typeof entry.sha256 === 'string'
  );
}

/**
 * Parses `_index.json`, or throws a `RunError`. `where` names the folder or the branch in error
 * messages.
 */
export function parseIndex(text: string, where: string): BuildIndex {
  const index = parseJson(text);
  if (isMap(index) && typeof index.version === 'number' && index.version > INDEX_VERSION) {
    throw new RunError(
      `The ${INDEX_NAME} in ${where} has version ${index.version}, from a newer compile-json. Upgrade, or write somewhere else.`,
    );
  }
  if (
    !isMap(index) ||
    index.version !== INDEX_VERSION ||
    !isFormat(index.format) ||
    !Array.isArray(index.files)
  ) {
    throw new RunError(
      `The ${INDEX_NAME} in ${where} is damaged, or was not written by compile-json, so nothing there was changed. Restore or delete it, or write somewhere else.`,
    );
  }
  const removed: unknown[] = Array.isArray(index.removed) ? index.removed : [];
  return {
    version: INDEX_VERSION,
    format: index.format,
    complete: index.complete === true,
    files: index.files.filter(isOurs),
    removed: removed.filter((source) => typeof source === 'string'),
  };
}
