/** The curriculum before the change, and the checkout. */

import type { Versions } from '../../changes/versions.js';
import type { Contents } from '../../curriculum/file-source.js';
import { contentsOf, MemoryFiles } from '../../curriculum/memory.js';
import { isHidden, isMarkdown } from '../../curriculum/paths.js';
import { structured, versionFrom, versionsOf } from '../../files/versions.js';
import { unreadable } from '../../rules/file/file-unreadable.js';
import { parentOf } from '../../text/paths.js';
import type { Job } from '../job.js';
import { byPathUnderRoot, type RunChange } from './change.js';
import type { ChangedFile, Listed } from './changed-files.js';
import { doubtAbout } from './doubts.js';
import { isNew } from './former-texts.js';
import { changedHere, configPaths, formerConfig, goneBy, trackedLinks } from './to-changes.js';

/** Stands for a former text that could not be had. */
const UNKNOWN: Contents = { problem: unreadable('its former text could not be had') };

/** Why the checkout cannot be held against any earlier version. */
function obstacle({ checkout }: Job, { start }: RunChange): string | undefined {
  const { commit, clone, rootPath, isOnGitHub } = checkout;
  if (!isOnGitHub || rootPath === undefined || (commit && !clone!.tracks(rootPath)))
    return "the root is not a folder of the workflow's repository";
  return commit && !start ? 'the checkout is not at the commit of this change' : undefined;
}

/** The checkout with each listed file as it was, which takes as long in a large curriculum as in a small one. */
async function byUndoing(
  job: Job,
  change: RunChange,
  listed: Listed,
  local: string[],
): Promise<Versions> {
  const { checkout, curriculum } = job;
  const { disk } = curriculum;
  const config = await formerConfig(job, listed.files, change.texts);
  // Under the present config, a problem that the config has raised would pass for an old one.
  if (config && config.text === undefined) return byFetching(job, change);

  const links = trackedLinks(job) ?? disk.links();
  const linked = new Set(links.flatMap((link) => disk.routeOf(link)));
  const counts = (path: string | undefined): path is string =>
    path !== undefined && ((isMarkdown(path) && !isHidden(parentOf(path))) || linked.has(path));

  const held = new Map<string, Contents | null>();
  for (const path of local.filter(counts)) {
    const text = checkout.clone!.text(change.start!, checkout.inRepository(path));
    held.set(path, text === '' ? null : text === undefined ? UNKNOWN : contentsOf(text));
  }
  const changed = byPathUnderRoot(job, listed.files);
  for (const [path, file] of changed) {
    if (isNew(file) || file.status === 'renamed') held.set(path, null);
    // A submodule is listed as one path, with none of its files.
    else if (disk.hasFolder(path)) for (const each of disk.walk(path)) held.set(each, UNKNOWN);
  }
  const pathBefore = (file: ChangedFile): string | undefined =>
    checkout.underRoot(goneBy(file) ?? file.filename);
  const earlier = listed.files.filter((file) => !isNew(file) && counts(pathBefore(file)));
  for (const [index, text] of (await change.texts.of(earlier)).entries()) {
    const path = pathBefore(earlier[index]!)!;
    // The text of a link that has changed is its target's name, and no lesson.
    held.set(
      path,
      text === undefined || disk.entry(path)?.isSymbolicLink() ? UNKNOWN : contentsOf(text),
    );
  }

  const files = new MemoryFiles(held, disk);
  const configText = config?.text ?? curriculum.options.config.text;
  const paths = [
    ...held.keys(),
    ...links.filter((link) => disk.routeOf(link).some((step) => held.has(step))),
  ];
  return {
    before: versionFrom(files, curriculum.options, configText),
    after: structured(curriculum),
    paths,
    isUnknown: (path) => [path, ...disk.routeOf(path)].some((step) => held.get(step) === UNKNOWN),
  };
}

/** The base's own files, for a change that GitHub does not list whole. */
async function byFetching(job: Job, { base }: RunChange): Promise<Versions> {
  const { checkout, curriculum } = job;
  const files = await base.files(checkout.rootPath!);
  if (files) {
    // The config may lie outside the root. One that git does not have was made by the job, and has not changed.
    const [path] = configPaths(job);
    const config =
      path === undefined || !checkout.clone?.tracks(path)
        ? undefined
        : (await base.files(''))!.read(path);
    const configText = config && ('text' in config ? config.text : '');
    return versionsOf(versionFrom(files, curriculum.options, configText), curriculum);
  }
  const after = structured(curriculum);
  return { before: after, after, paths: curriculum.disk.walk(), isUnknown: () => true };
}

/** Or the reason why there is nothing to compare. */
export async function versionsOfChange(job: Job, change: RunChange): Promise<Versions | string> {
  const { listed, start } = change;
  const reason = obstacle(job, change);
  if (reason) return reason;
  const isTrusted = listed && !doubtAbout(job, listed, byPathUnderRoot(job, listed.files), start);
  const local = isTrusted && changedHere(job, start);
  return local ? byUndoing(job, change, listed, local) : byFetching(job, change);
}
