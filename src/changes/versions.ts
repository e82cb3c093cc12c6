/** Two versions of a curriculum. Every front end describes a change in this one way. */

import { configFromText } from '../curriculum/config.js';
import { Curriculum } from '../curriculum/curriculum.js';
import type { Contents, FileSource } from '../curriculum/file-source.js';
import { MemoryFiles } from '../curriculum/memory.js';
import { isHidden, isMarkdown, isReadme } from '../curriculum/paths.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { parentOf } from '../text/paths.js';
import type { ChangedFiles } from './changed-files.js';

export interface Versions {
  before: Curriculum;
  after: Curriculum;
  /** The files whose text may differ, and those that only one version has. */
  touched: string[];
  /** The touched files whose earlier text is unavailable. */
  unknown: ReadonlySet<string>;
  /** Why the versions cannot show which problems of untouched files the change has caused, if they cannot. */
  doubt?: string;
}

/** What a file held before a change: `null` if it was not there, and `undefined` if that is unavailable. */
export type Former = Contents | null | undefined;

export interface EarlierVersion {
  /** Asked only about the paths that `needsText` lets through. */
  fileAt: (path: string) => Former;
  /** The text of the config, which is '' where there was none. */
  config: string | undefined;
}

const UNKNOWN: Contents = { problem: unreadable('its earlier text is unavailable') };
const UNREAD: Contents = { text: '', encoding: 'utf-8' };

/** Of any other file, only whether it is there can matter. */
export const needsText = (path: string): boolean => isMarkdown(path) && !isHidden(parentOf(path));

/** The present files with each changed one as it was, which takes as long in a large curriculum as in a small one. */
function earlierFiles(
  present: FileSource,
  { paths, added }: ChangedFiles,
  fileAt: EarlierVersion['fileAt'],
): FileSource {
  const held = new Map<string, Contents | null>();
  for (const path of paths) {
    if (needsText(path)) {
      const former = fileAt(path);
      held.set(path, former === undefined ? UNKNOWN : former);
    } else if (added.has(path)) {
      held.set(path, null);
    } else if (!present.entry(path)) {
      // What is gone may have been a submodule, which git lists as one path, so it stands as a folder.
      held.set(`${path}/file`, UNREAD);
    }
  }
  return new MemoryFiles(held, present);
}

/** `changed` must come from `withLinkedFiles`. */
export function versionsOf(
  after: Curriculum,
  changed: ChangedFiles,
  earlier: EarlierVersion,
): Versions {
  const { files, options } = after;
  // Under an unknown config nothing is known of the earlier version, not even which files it read.
  if (earlier.config === undefined) {
    const touched = files.walk();
    const doubt = 'The earlier config is unavailable.';
    return { before: after, after, touched, unknown: new Set(touched), doubt };
  }
  const fileAt = (path: string): Former =>
    changed.unknown?.has(path) ? undefined : earlier.fileAt(path);
  const unknown = changed.paths.filter((path) => needsText(path) && fileAt(path) === undefined);
  const unknownReadme = unknown.find(isReadme);
  const config =
    earlier.config === options.config.text
      ? options.config
      : configFromText(options.config.file, earlier.config);
  return {
    // Where the earlier config had a mistake, the present one is the best guide to which files counted.
    before: new Curriculum(earlierFiles(files, changed, fileAt), {
      ...options,
      config: config ?? options.config,
      format: undefined,
    }),
    after,
    touched: changed.paths,
    unknown: new Set(unknown),
    doubt: config
      ? unknownReadme && `What ${unknownReadme} listed before the change is not known.`
      : 'The earlier config had a mistake.',
  };
}

export const hasUnknownManifest = ({ unknown }: Versions): boolean => [...unknown].some(isReadme);
