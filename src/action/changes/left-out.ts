/** Tells the user about configs and lessons that are on disk but that the run does not read. */
import { basename } from 'node:path';
import type { Build } from '../../curriculum/build.js';
import { CONFIG_NAME } from '../../curriculum/config.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { SKIP_REASONS } from '../../curriculum/skip-reasons.js';
import { configsBelow, unusedConfigs } from '../../files/config-search.js';
import { relativePath } from '../../files/paths.js';
import { lessonsInOutput } from '../../files/unread.js';
import { count } from '../../text/words.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';

export function unusedConfigNotes({ inputs, curriculum }: Job, { files }: Build): string[] {
  if (inputs.config) return [];
  const paths = files.map(({ path }) => path);
  const unused = [
    ...unusedConfigs(inputs.root, curriculum.options.config.file),
    ...configsBelow(curriculum.disk, paths),
  ];
  return unused.map(({ file, reason }) => {
    const advice = basename(file) === CONFIG_NAME ? 'Set "root" to its folder' : 'Rename it';
    return `${relativePath(inputs.workspace, file)} is not in use: ${reason}. ${advice}, or name it in the input "config".`;
  });
}

export function noteLessonsInOutput({ curriculum, checkout, messages }: Job): void {
  const lessons = lessonsInOutput(curriculum);
  if (lessons.length === 0) return;
  messages.notice(
    `Skipped ${count(lessons.length, 'lesson')} in the output folder, such as ${checkout.inRepository(lessons[0]!)}. Set "out-dir" to a folder of its own.`,
  );
}

/**
 * Logs the reason for each skipped Markdown file among `paths`, unless the reason is that the input `files`
 * does not match it.
 */
export function noteSkipped({ curriculum, checkout }: Job, paths: string[]): void {
  for (const path of paths.filter(isMarkdown)) {
    const skip = curriculum.disk.entry(path) && curriculum.whySkipped(path);
    if (skip && skip !== 'not chosen')
      log(`Skipped ${checkout.inRepository(path)}: ${SKIP_REASONS[skip]}.`);
  }
}
