import type { BuildIndex } from '../../compile/json.js';

/** A place that may hold an earlier build: a folder, or a branch. */
export interface Store {
  /** The name of the store in error messages. */
  name: string;
  /**
   * The name of the store in a problem that is reported on a source file. This name should not contain
   * a machine-specific path. The default is `name`.
   */
  shortName?: string;
  index: BuildIndex | undefined;
  /**
   * Returns what is at a path. `obstacle` means that a folder or a link is there, or that a parent
   * of the path is not a folder.
   */
  at(path: string): 'nothing' | 'file' | 'obstacle';
  holds(path: string, bytes: Uint8Array): boolean;
  /** Returns a stored file's parsed content, or `undefined` if the file is not valid JSON. */
  json(path: string): unknown;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}
