/** The command `changes`. */

import { join } from 'node:path';
import { compare } from '../changes/compare.js';
import { changesJson, type Comparison } from '../changes/found.js';
import type { Versions } from '../changes/versions.js';
import { RunError } from '../curriculum/errors.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { entryOf } from '../report/changelog/entry.js';
import { entryText } from '../report/changelog/insert.js';
import { headlineOf, unchangedNote } from '../report/changes/headline.js';
import { sectionsMarkdown } from '../report/changes/markdown.js';
import { sectionsWithNewErrors } from '../report/changes/problems.js';
import { sectionsText } from '../report/changes/text.js';
import { inertJson } from '../report/printable.js';
import type { Arguments } from './arguments.js';
import { configNotes } from './notes.js';
import { shownPath } from './paths.js';
import { settingOf, type Setting } from './setting.js';
import { print, screenOf, printNotice } from './terminal.js';
import { versionsBetween, versionsSince } from './since.js';

type Reporter = (
  comparison: Comparison,
  shownAs: (path: string) => string,
  args: Arguments,
) => string;

const framed = (comparison: Comparison, sections: string): string =>
  `${`${headlineOf(comparison)}\n\n${sections}${unchangedNote(comparison) ?? ''}`.trimEnd()}\n`;

const REPORTERS: Record<Arguments['changesReporter'], Reporter> = {
  text(comparison, shownAs) {
    const { paint } = screenOf(process.stdout);
    return framed(
      comparison,
      sectionsText(sectionsWithNewErrors(comparison, shownAs), { shownAs, paint }),
    );
  },
  markdown(comparison, shownAs) {
    const links = { shownAs, blobUrl: undefined };
    return framed(comparison, sectionsMarkdown(sectionsWithNewErrors(comparison, shownAs), links));
  },
  json: (comparison, shownAs) => inertJson(changesJson(comparison, shownAs)),
  changelog: (comparison, _, { url = 'PULL_REQUEST_URL', title }) =>
    entryText(entryOf(comparison, url, title)),
};

/**
 * Throws if a path on the command line matches no file in either version. A misspelt path would otherwise be
 * reported as "nothing changes".
 */
function refuseUnknownPaths({ named }: Setting, { before, after }: Versions): void {
  if (named.length === 0) return;
  const paths = [...before.files.walk(), ...after.files.walk()];
  const unknown = named.find(({ matches }) => !paths.some(matches));
  if (unknown) throw new RunError(`No file of either version matches ${unknown.typed}.`);
}

export function runChanges(args: Arguments): void {
  const setting = settingOf(args);
  configNotes(setting).forEach(printNotice);
  const { options } = setting;
  const versions = args.until
    ? versionsBetween(args.since!, args.until, options, printNotice)
    : versionsSince(args.since!, new DiskCurriculum(options), printNotice);
  refuseUnknownPaths(setting, versions);
  const shownAs = (path: string): string => shownPath(join(options.root, path));
  print(REPORTERS[args.changesReporter](compare(versions), shownAs, args));
}
