/** These notes say what a run leaves out, so that the user does not assume that it was checked. */
import { basename, dirname } from 'node:path';
import type { Build } from '../curriculum/build.js';
import { CONFIG_NAME } from '../curriculum/config.js';
import { isMarkdown } from '../curriculum/paths.js';
import { SKIP_REASONS } from '../curriculum/skip-reasons.js';
import { kindOfManifest } from '../curriculum/tree/order.js';
import { configsBelow, unusedConfigs, type UnusedConfig } from '../files/config-search.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { unreadLessons } from '../files/unread.js';
import { shellWord } from '../report/printable.js';
import { shownPath, type Named } from './paths.js';
import type { Setting } from './setting.js';

function unusedConfigNote({ file, reason }: UnusedConfig): string {
  const advice =
    basename(file) === CONFIG_NAME
      ? `Run with --root ${shellWord(shownPath(dirname(file)))}, or name it with --config`
      : 'Rename it, or name it with --config';
  return `${shownPath(file)} is not in use: ${reason}. ${advice}.`;
}

export const unusedAbove = ({ options: { root, config }, foundBy }: Setting): string[] =>
  unusedConfigs(root, config.file, foundBy ? process.cwd() : root).map(unusedConfigNote);

/**
 * Returns a note for each unused config above or below the root. The preview page shows these notes,
 * because the person who views the page may not see the terminal.
 */
export const unusedConfigNotes = (
  setting: Setting,
  { disk }: DiskCurriculum,
  hasNamedConfig: boolean,
): string[] => [
  ...unusedAbove(setting),
  ...(hasNamedConfig
    ? []
    : configsBelow(disk, disk.walk().filter(setting.options.chooses ?? Boolean)).map(
        unusedConfigNote,
      )),
];

export function configNotes(setting: Setting): string[] {
  const {
    options: { root, config },
    foundBy,
  } = setting;
  return [
    ...(foundBy === 'manifests'
      ? [`Using ${shownPath(root)} as the root, found by following the manifests upwards.`]
      : []),
    ...(foundBy === 'config'
      ? [`Using ${shownPath(config.file)}, with its folder as the root.`]
      : []),
    ...unusedAbove(setting),
  ];
}

function whyNothingRead({ path, matches }: Named, curriculum: DiskCurriculum): string | undefined {
  const { disk } = curriculum;
  if (path !== undefined && !disk.hasFolder(path)) {
    const skip = curriculum.whySkipped(path);
    return skip && SKIP_REASONS[skip];
  }
  const files = disk.walk(path).filter((file) => isMarkdown(file) && matches(file));
  const skips = new Set(files.map((file) => curriculum.whySkipped(file)));
  if (skips.has(undefined)) return undefined;
  const cause = (['ignored', 'output', 'not chosen'] as const).find((skip) => skips.has(skip));
  return cause ? SKIP_REASONS[cause] : 'it holds no lesson';
}

/**
 * Returns a note for each command-line path from which no file was read, so that the user does not
 * think that the path passed the check.
 */
export const skipNotes = (named: Named[], curriculum: DiskCurriculum): string[] =>
  named.flatMap((each) => {
    const reason = whyNothingRead(each, curriculum);
    return reason ? `Skipped ${each.typed === '.' ? 'this folder' : each.typed}: ${reason}.` : [];
  });

function outsideNotes(curriculum: DiskCurriculum): string[] {
  const data = curriculum.manifestAt('');
  if (!data) return [];
  const kind = kindOfManifest(data);
  const unchecked = {
    topic: 'A "next" that names another topic',
    course: 'Its "next" and "core" keys',
    workout: 'Whether a course lists it',
  }[kind];
  return [
    `The root is a ${kind}. ${unchecked}, and links to files outside the root, are not checked. To check them, name the curriculum's folder with --root.`,
  ];
}

export function buildNotes(
  curriculum: DiskCurriculum,
  build: Build,
  hasNamedConfig: boolean,
): string[] {
  const paths = build.files.map(({ path }) => path);
  return [
    ...(hasNamedConfig ? [] : configsBelow(curriculum.disk, paths).map(unusedConfigNote)),
    ...(build.complete ? unreadLessons(curriculum) : []),
    ...outsideNotes(curriculum),
  ];
}
