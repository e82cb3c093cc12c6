/**
 * Plans what a build writes and deletes in a store: a folder or a branch that may hold an earlier
 * build.
 */
import type { BuildIndex, Format, IndexEntry } from '../../compile/json.js';
import { hasLessons, type Build } from '../../curriculum/build.js';
import type { FileResult } from '../../curriculum/curriculum.js';
import { RunError } from '../../curriculum/errors.js';
import { byPath, outputPathOf } from '../../curriculum/paths.js';
import { serialize } from '../../curriculum/serialize.js';
import { keptManifest } from '../../rules/across-files/manifest-lost.js';
import { inTheWay } from '../../rules/file/output-conflict.js';
import { isError } from '../../rules/problem.js';
import { count } from '../../text/words.js';
import { hasAllSources } from '../unread.js';
import { INDEX_NAME, INDEX_VERSION, sha256 } from './index-file.js';
import type { Output } from './of-build.js';
import { refuseOtherRoot } from './other-root.js';
import { findOutdated } from './outdated.js';
import type { Store } from './store.js';
import { planTree, TREE_NAME, type TreePlan } from './tree-file.js';

export type { Output };

export interface OutputFile {
  path: string;
  bytes: Uint8Array;
}

export interface Plan {
  index: BuildIndex;
  tree: TreePlan;
  /** The files to write. Files that the store already has with the same content are left out. */
  writes: OutputFile[];
  deletes: string[];
  /**
   * The outputs that cannot be written, because something that compile-json did not write is at
   * their path.
   */
  conflicts: { source: string; path: string }[];
  /**
   * READMEs that were manifests in the earlier build but now read as prose, each with the problem
   * to report.
   */
  lostManifests: FileResult[];
  /**
   * The path of a source file whose stored JSON is out of date. It is set when a partial build finds
   * such a file, and therefore marks an index that was complete as incomplete.
   */
  outdated?: string;
  /** Whether the store held no earlier build. */
  isFirst: boolean;
}

const EMPTY_STORE: Store = {
  name: 'nothing',
  index: undefined,
  at: () => 'nothing',
  holds: () => false,
  json: () => undefined,
};

/** Returns all the files that a build would write to an empty folder, starting with the index. */
export function freshFiles(output: Output): OutputFile[] {
  const { index, tree, writes } = planOutput(output, EMPTY_STORE);
  return [
    { path: INDEX_NAME, bytes: serialize(index) },
    ...(tree.bytes ? [{ path: TREE_NAME, bytes: tree.bytes }] : []),
    ...writes.sort(byPath),
  ];
}

export function planOutput(output: Output, store: Store): Plan {
  const { build, format, curriculum } = output;
  refuseHarm(output, store);
  const earlier = new Map(store.index?.files.map((entry) => [entry.path, entry]));
  const plan: Omit<Plan, 'index' | 'tree'> = {
    writes: [],
    deletes: [],
    conflicts: [],
    lostManifests: [],
    isFirst: !store.index,
  };
  const files: IndexEntry[] = [];
  const skipped = new Set(build.skipped);
  const broken = build.affected.filter(({ problems }) => problems.some(isError));
  const failed = new Set([...skipped, ...broken.map(({ path }) => path)]);

  for (const { path: source, kind, json: bytes } of build.files) {
    if (!kind || bytes === undefined) {
      failed.add(source);
      continue;
    }
    const path = outputPathOf(source, kind);
    const state = store.at(path);
    const isCurrent = state === 'file' && store.holds(path, bytes);
    const isOwn = earlier.delete(path);
    if (state === 'obstacle' || (state === 'file' && !isOwn && !isCurrent)) {
      plan.conflicts.push({ source, path });
      continue;
    }
    if (!isCurrent) plan.writes.push({ path, bytes });
    files.push({ path, source, kind, sha256: sha256(bytes) });
  }

  const removed = new Set([...(store.index?.removed ?? []), ...build.removed]);
  for (const entry of earlier.values()) {
    const isThere = store.at(entry.path) === 'file';
    if (!output.hasSource(entry.source)) {
      if (isThere) plan.deletes.push(entry.path);
      removed.add(entry.source);
    } else if (isThere) {
      files.push(
        keep(entry, failed.has(entry.source), entry.format ?? store.index!.format, format),
      );
      const lost =
        entry.kind === 'manifest' &&
        skipped.has(entry.source) &&
        curriculum?.resultWith(
          entry.source,
          keptManifest(entry.path, store.shortName ?? store.name),
        );
      if (lost) plan.lostManifests.push(lost);
    }
  }

  const wasComplete = !build.complete && store.index?.complete === true;
  if (wasComplete && curriculum) plan.outdated = findOutdated(curriculum, files, format);
  const isWhole = build.complete || (wasComplete && plan.outdated === undefined);
  const complete = isWhole && (!curriculum || hasAllSources(curriculum));
  const index: BuildIndex = { version: INDEX_VERSION, format, complete, files: files.sort(byPath) };
  if (!complete) index.removed = [...removed].filter((source) => !output.hasSource(source)).sort();
  return { index, tree: planTree(output, index, store), ...plan };
}

/**
 * Adds to a build the problems that planning found: a file that we did not write is at an output path,
 * or a README is no longer a manifest.
 */
export function withStoreProblems(
  build: Build,
  { conflicts, lostManifests }: Pick<Plan, 'conflicts' | 'lostManifests'>,
): Build {
  const blocked = new Map(conflicts.map(({ source, path }) => [source, path]));
  const lost = new Set(lostManifests.map(({ path }) => path));
  const files = build.files.map((file) => {
    const path = blocked.get(file.path);
    return path ? { ...file, json: undefined, problems: [inTheWay(path), ...file.problems] } : file;
  });
  return {
    ...build,
    files: [...files, ...lostManifests],
    affected: build.affected.filter(({ path }) => !lost.has(path)),
  };
}

function keep(
  { path, source, kind, sha256, stale }: IndexEntry,
  hasFailed: boolean,
  own: Format,
  format: Format,
): IndexEntry {
  return {
    path,
    source,
    kind,
    sha256,
    ...((stale || hasFailed) && { stale: true }),
    ...(own !== format && { format: own }),
  };
}

function refuseHarm(output: Output, { index, name }: Store): void {
  if (!index) return;
  const { build, format } = output;
  if (!build.complete && index.format !== format && index.files.length > 0) {
    throw new RunError(
      `This build would mix ${format} JSON into the ${index.format} build in ${name}. Build everything, or write somewhere else.`,
    );
  }
  // If the build found no lesson, and no lesson of the earlier build still has its source file, the
  // root is probably wrong. Stopping here avoids deleting all the JSON.
  const lessons = index.files.filter(({ kind }) => kind !== 'manifest');
  const removed = new Set(build.removed);
  const isKnown = ({ source }: IndexEntry): boolean =>
    removed.has(source) || output.hasSource(source);
  if (!hasLessons(build) && lessons.length > 0 && !lessons.some(isKnown)) {
    throw new RunError(
      `No lessons were found, so the JSON of ${count(lessons.length, 'lesson')} in ${name} was kept. Check the root and the checkout.`,
    );
  }
  refuseOtherRoot(output, lessons, name);
}
