/** From GitHub's list, and what earlier steps have committed, to the checkout beside its earlier version. */

import { differingFiles, withLinkedFiles, type ChangedFiles } from '../../changes/changed-files.js';
import { needsText, versionsOf, type Versions } from '../../changes/versions.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { GitFiles } from '../../files/git-files.js';
import { commitListing } from '../../files/git-listing.js';
import { configPaths, configTextOf } from '../../files/git-root.js';
import { count } from '../../text/words.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import type { RunChange } from './change.js';
import type { ChangedFile } from './changed-files.js';
import { formerFiles } from './former-files.js';

/** Paths from the repository's top that may differ from the base commit. */
export interface ChangedPaths {
  paths: string[];
  added: Set<string>;
}

const goneBy = ({ status, filename, previous_filename }: ChangedFile): string | undefined =>
  status === 'removed' ? filename : status === 'renamed' ? previous_filename : undefined;

/**
 * GitHub's list together with what earlier steps have committed, unless git cannot tell that. What they
 * leave uncommitted is no part of the change, and only a look at every file would find it.
 */
export function changedPaths(job: Job, { listed, start }: RunChange): ChangedPaths | undefined {
  const { checkout, curriculum } = job;
  const { disk } = curriculum;
  const local = start ? checkout.clone!.changesSince(start) : [];
  if (!local || local.some((path) => `${checkout.rootPath}/`.startsWith(`${path}/`)))
    return undefined;

  // A listed file that a sparse checkout leaves out is not gone.
  const isLeftOut = (name: string): boolean => {
    const path = checkout.underRoot(name);
    return path !== undefined && !disk.entry(path) && !disk.hasFolder(path);
  };
  const present = listed!.files.filter(
    (file) => file.status !== 'removed' && !isLeftOut(file.filename),
  );
  const paths = new Set([
    ...present.map(({ filename }) => filename),
    ...listed!.files.flatMap((file) => goneBy(file) ?? []),
  ]);
  const localLessons = local
    .flatMap((path) => (paths.has(path) ? [] : (checkout.underRoot(path) ?? [])))
    .filter((path) => isMarkdown(path) && curriculum.selects(path));
  if (localLessons.length > 0)
    log(`Earlier steps have changed ${count(localLessons.length, 'more Markdown file')}.`);
  const added = present.filter(({ status }) => ['added', 'copied', 'renamed'].includes(status));
  return {
    paths: [...new Set([...paths, ...local])],
    added: new Set(added.map(({ filename }) => filename)),
  };
}

async function versionsFrom(
  job: Job,
  { base }: RunChange,
  { paths, added }: ChangedPaths,
): Promise<Versions> {
  const { checkout, curriculum } = job;
  const { config } = curriculum.options;
  const underRoot = (all: Iterable<string>): string[] =>
    [...all].flatMap((path) => checkout.underRoot(path) ?? []);
  const listed: ChangedFiles = { paths: underRoot(paths), added: new Set(underRoot(added)) };
  const changed = withLinkedFiles(curriculum, listed);
  const configs = configPaths(checkout.top, config.file);
  const changedConfig = configs.some((path) => paths.includes(path)) ? configs.slice(0, 1) : [];
  const wanted = changed.paths
    .filter((path) => needsText(path) && !changed.unknown?.has(path))
    .map((path) => checkout.inRepository(path));

  const former = await formerFiles(job, base, [...new Set([...changedConfig, ...wanted])], added);
  return versionsOf(curriculum, changed, {
    fileAt: (path) => former.get(checkout.inRepository(path)),
    config: changedConfig.length > 0 ? configTextOf(former.get(changedConfig[0]!)) : config.text,
  });
}

/** For a change that GitHub does not list whole, the base commit is read beside the checkout. */
async function pathsByReading(
  { checkout, curriculum }: Job,
  { base }: RunChange,
): Promise<ChangedPaths | undefined> {
  const [commit, tree] = [await base.commit(), await base.whole()];
  if (commit === undefined || !tree) return undefined;
  const earlier = new GitFiles(tree, commitListing(tree, commit), checkout.rootPath);
  const { paths, added } = differingFiles(earlier, curriculum.disk);
  const inRepository = (all: Iterable<string>): string[] =>
    [...all].map((path) => checkout.inRepository(path));
  // The config may lie outside the root. One that git does not have was made by the job, and has not changed.
  const configs = configPaths(checkout.top, curriculum.options.config.file);
  const tracked = configs.filter((path) => checkout.clone?.tracks(path));
  return { paths: [...inRepository(paths), ...tracked], added: new Set(inRepository(added)) };
}

/** Why the checkout cannot be held against any earlier version. */
export function obstacle({ checkout }: Job, { start }: RunChange): string | undefined {
  const { commit, clone, rootPath, isOnGitHub } = checkout;
  if (!isOnGitHub || rootPath === undefined || (commit && !clone!.tracks(rootPath)))
    return "the root is not a folder of the workflow's repository";
  return commit && !start ? 'the checkout is not at the commit of this change' : undefined;
}

/** `listed` is absent where GitHub's list cannot be trusted. */
export async function versionsOfChange(
  job: Job,
  change: RunChange,
  listed: ChangedPaths | undefined,
): Promise<Versions> {
  const paths = listed ?? (await pathsByReading(job, change));
  if (paths) return versionsFrom(job, change, paths);
  const nothing = { paths: [], added: new Set<string>() };
  return versionsOf(job.curriculum, nothing, { fileAt: () => undefined, config: undefined });
}
