/** Makes two versions of a root ready to be compared. */

import { differingPaths, type Versions } from '../changes/versions.js';
import { touchedFiles, type Changes } from '../curriculum/changes.js';
import { CONFIG_NAME, configFromText } from '../curriculum/config.js';
import { Curriculum, type CurriculumOptions } from '../curriculum/curriculum.js';
import { FileSource } from '../curriculum/file-source.js';
import type { DiskOptions } from './disk-curriculum.js';
import { pathInside } from './paths.js';

/** Another source of the same root. `configText` is the config of that time, where it is not among the files. */
export function versionFrom(
  files: FileSource,
  options: DiskOptions & CurriculumOptions,
  configText?: string,
): Curriculum {
  const { root, config } = options;
  const path = pathInside(root, config.file);
  const contents =
    path && files.entry(path) ? files.read(path) : path === CONFIG_NAME && { text: '' };
  const text = configText ?? (contents && 'text' in contents ? contents.text : undefined);
  // Where that cannot be read or had a mistake, the present one is the best guide to which files count.
  const own = text === undefined ? undefined : configFromText(config.file, text);
  return new Curriculum(files, { ...options, config: own ?? config, format: 'structured' });
}

/** The same files and config, in the format in which versions are compared. */
export const structured = (curriculum: Curriculum): Curriculum =>
  curriculum.options.format === 'structured'
    ? curriculum
    : new Curriculum(curriculum.files, { ...curriculum.options, format: 'structured' });

/** Where `changes` are known, only those files are looked at. */
export function versionsOf(before: Curriculum, after: Curriculum, changes?: Changes): Versions {
  const paths = changes
    ? [...touchedFiles(after, changes), ...changes.removed]
    : differingPaths(before.files, after.files);
  return { before, after: structured(after), paths, isUnknown: before.files.hides };
}
