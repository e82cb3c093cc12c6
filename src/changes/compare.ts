/** Compares what two versions of a curriculum compile to, and which lessons a learner reaches in each. */

import type { FileChange } from '../compile/changes-json.js';
import type { GlossaryEntry, StructuredLesson } from '../compile/json.js';
import { compileAll, type Progress } from '../curriculum/build.js';
import { isSource, type Curriculum, type SourceResult } from '../curriculum/curriculum.js';
import { byPath } from '../curriculum/paths.js';
import { treeAround } from '../curriculum/tree/around.js';
import { reachedNodes } from '../curriculum/tree/reach.js';
import { isError } from '../rules/problem.js';
import { nameOf } from '../text/paths.js';
import { affectedPaths } from './affected.js';
import type { ComparedFile, Comparison, Found, Version } from './found.js';
import { compareEntries, compareLessons } from './lessons.js';
import { compareManifests } from './manifests.js';
import { pairMoves, slugOf } from './moves.js';
import { hasUnknownManifest, type Versions } from './versions.js';

const compiles = ({ problems }: SourceResult): boolean => !problems.some(isError);

/** The affected sources as one version has them. */
class Side {
  readonly results: Map<string, SourceResult>;
  /** The sources that the manifests lead to, whether or not they compile. */
  private readonly listed: Set<string | null>;

  constructor(
    private readonly curriculum: Curriculum,
    affected: string[],
    progress?: Progress,
  ) {
    const present = curriculum.select(affected.filter((path) => curriculum.files.entry(path)));
    const results = compileAll(curriculum, present, progress).filter(isSource);
    this.results = new Map(results.map((file) => [file.path, file]));
    const tree = treeAround(curriculum, [...this.results.keys()]);
    this.listed = new Set(reachedNodes(tree).map(({ source }) => source));
  }

  reachedLessons(): string[] {
    return [...this.results.values()]
      .filter((file) => file.kind === 'lesson' && compiles(file) && this.listed.has(file.path))
      .map(({ path }) => path);
  }

  version({ path, kind, title }: SourceResult): Version {
    const { curriculum } = this;
    return {
      curriculum,
      path,
      kind,
      title: title ?? (kind === 'manifest' ? path : nameOf(path)),
      json: curriculum.structuredJson(path),
      isListed: this.listed.has(path),
    };
  }
}

const only = (kind: FileChange['kind']): Found[] => [{ change: { kind } }];

function compareFiles(before: Version, after: Version, toldTopics: Set<string>): Found[] {
  if (!before.json || !after.json)
    return before.json ? only('broken') : after.json ? only('mended') : [];
  if (after.kind === 'manifest') return compareManifests(before, after, toldTopics);
  return after.kind === 'lesson'
    ? compareLessons(before.json as StructuredLesson, after.json as StructuredLesson)
    : compareEntries(before.json as GlossaryEntry, after.json as GlossaryEntry);
}

function compareSides(
  earlier: Side,
  later: Side,
  { touched, unknown }: Versions,
): Pick<Comparison, 'files' | 'unchanged'> {
  const edited = new Set(touched);
  const files: ComparedFile[] = [];
  const unchanged: string[] = [];
  const added: Version[] = [];
  const toldTopics = new Set<string>();

  for (const [path, result] of later.results) {
    const former = earlier.results.get(path);
    if (unknown.has(path)) {
      files.push({ path, before: undefined, after: later.version(result), found: only('unknown') });
    } else if (!former) {
      added.push(later.version(result));
    } else if (edited.has(path) || compiles(former) !== compiles(result)) {
      const [before, after] = [earlier.version(former), later.version(result)];
      const found = compareFiles(before, after, toldTopics);
      if (found.length > 0) files.push({ path, before, after, found });
      else unchanged.push(path);
    }
  }

  const removed = [...earlier.results.values()].filter(({ path }) => !later.results.has(path));
  const moves = pairMoves(
    removed.map((result) => earlier.version(result)),
    added,
  );
  for (const [after, before] of moves.pairs) {
    const slugChanged = slugOf(before) !== slugOf(after);
    const moved: Found = { change: { kind: 'moved', from: before.path, slugChanged } };
    const found = [moved, ...compareFiles(before, after, toldTopics)];
    files.push({ path: after.path, before, after, found });
  }
  for (const after of moves.later)
    files.push({ path: after.path, before: undefined, after, found: only('added') });
  for (const before of moves.earlier)
    files.push({ path: before.path, before, after: undefined, found: only('removed') });
  return { files: files.sort(byPath), unchanged };
}

export function compare(versions: Versions, progress?: Progress): Comparison {
  const affected = affectedPaths(versions);
  const later = new Side(versions.after, affected, progress);
  const earlier = new Side(versions.before, affected, progress);
  const { files, unchanged } = compareSides(earlier, later, versions);

  const movedTo = new Map(files.map(({ before, path }) => [before?.path, path]));
  const pathNow = (former: string): string => movedTo.get(former) ?? former;
  const [reachedBefore, reachedNow] = [earlier, later].map((side) =>
    side.reachedLessons().filter((path) => !versions.unknown.has(path)),
  ) as [string[], string[]];
  const [stays, stayed] = [new Set(reachedNow), new Set(reachedBefore.map(pathNow))];
  const lost = reachedBefore.filter((path) => !stays.has(pathNow(path)));
  const gained = reachedNow.filter((path) => !stayed.has(path));
  // With an unknown manifest, what a learner reached before is unknown too.
  const reach = hasUnknownManifest(versions) ? { lost: [], gained: [] } : { lost, gained };
  return { versions, affected, files, unchanged, ...reach };
}
