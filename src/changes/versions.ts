/** A curriculum before and after a change. The action, the command and the library all describe a change this way. */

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
  /**
   * This is set if we cannot tell which problems the change has caused in untouched files. It holds a
   * sentence that gives the reason.
   */
  doubt?: string;
}

/** What a file held before a change: `null` if it was not there, and `undefined` if that is unavailable. */
export type Former = Contents | null | undefined;

export interface EarlierVersion {
  /** Returns a file's earlier contents. It is called only with paths for which `needsText` is true. */
  fileAt: (path: string) => Former;
  /** The earlier text of the config. It is '' if there was no config, and undefined if the text is unavailable. */
  config: string | undefined;
}

const UNKNOWN: Contents = { problem: unreadable('its earlier text is unavailable') };
const UNREAD: Contents = { text: '', encoding: 'utf-8' };

/**
 * Whether a file's earlier text is needed. That is so for Markdown outside hidden folders. For any other
 * file, it only matters whether the file existed.
 */
export const needsText = (path: string): boolean => isMarkdown(path) && !isHidden(parentOf(path));

/**
 * Makes the earlier version by laying the former contents of the changed files over the present files. The
 * cost thus depends on the size of the change, and not of the curriculum.
 */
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
      // A deleted path may have been a submodule, which git lists as one path. A dummy file inside makes the
      // path a folder in the earlier version.
      held.set(`${path}/file`, UNREAD);
    }
  }
  return new MemoryFiles(held, present);
}

/**
 * Builds both versions from the present curriculum and the earlier texts. `changed` must come from
 * `withLinkedFiles`.
 */
export function versionsOf(
  after: Curriculum,
  changed: ChangedFiles,
  earlier: EarlierVersion,
): Versions {
  const { files, options } = after;
  // Without the earlier config, it is not even known which files were part of the curriculum, so every file is unknown.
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
    // If the earlier config had a mistake, the present config is the best guess at which files were included.
    before: new Curriculum(earlierFiles(files, changed, fileAt), {
      ...options,
      config: config ?? options.config,
      format: undefined,
    }),
    after,
    touched: changed.paths,
    unknown: new Set(unknown),
    doubt: config
      ? unknownReadme && `The earlier text of ${unknownReadme} is unavailable.`
      : 'The earlier config had a mistake.',
  };
}

export const hasUnknownManifest = ({ unknown }: Versions): boolean => [...unknown].some(isReadme);
