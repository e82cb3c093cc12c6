import type { BuildIndex } from '../../compile/json.js';

/** A place that may hold an earlier build: a folder, or a branch. */
export interface Store {
  /** For messages. */
  name: string;
  /** For a file's problem, which reads the same on any machine. By default, `name`. */
  shortName?: string;
  index: BuildIndex | undefined;
  /** An `obstacle` is a folder or a link at the path, or anything but a folder above it. */
  at(path: string): 'nothing' | 'file' | 'obstacle';
  holds(path: string, bytes: Uint8Array): boolean;
  /** A file's data, or nothing if it is no JSON. */
  json(path: string): unknown;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}
