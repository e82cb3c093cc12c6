import type { Change, CurriculumChanges } from '../compile/changes-json.js';
import type { SourceKind, StructuredFile } from '../compile/json.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { Document } from '../lesson/document.js';
import type { Asked } from '../questions/asked.js';
import type { Versions } from './versions.js';

/** One version of a file. */
export interface Version {
  curriculum: Curriculum;
  path: string;
  kind: SourceKind;
  /** Plain text. */
  title: string;
  /** Absent after an error. */
  json: StructuredFile | undefined;
  /** Whether every manifest above it leads to it. */
  isListed: boolean;
}

type WithoutFile<Each> = Each extends unknown ? Omit<Each, 'file'> : never;

/** A change, with what a reporter needs to show it. */
export interface Found {
  change: WithoutFile<Change>;
  /**
   * The question or round that came, went, or has a new answer in a gap. For each of its gaps,
   * `formerGaps` has the index that the gap had, unless it is new.
   */
  asked?: { before?: Asked; after?: Asked; formerGaps?: (number | undefined)[] };
  /** The text that has changed. Its formatting is taken out, so every difference in it counts. */
  texts?: { before: string; after: string };
  /** Each answer that was replaced, with its replacement. One that came or went has '' on a side. */
  answers?: [before: string, after: string][];
  /** What a manifest's `names` stand for, and the source of each. */
  listed?: { kind: string; sources: string[] };
}

export interface ComparedFile {
  /** In the later version, unless the file is removed. */
  path: string;
  before: Version | undefined;
  after: Version | undefined;
  found: Found[];
}

export interface Comparison {
  versions: Versions;
  /** The paths that were compared: the touched ones, or all. */
  affected: string[];
  /** In the order of their paths. */
  files: ComparedFile[];
  /** Edited, with no change for learners. */
  unchanged: string[];
  /** The former paths of the lessons that a learner reached before, and does not reach now. */
  lost: string[];
  /** The present paths of the lessons that a learner reaches now, and did not before. */
  gained: string[];
}

export const latest = ({ before, after }: ComparedFile): Version => (after ?? before)!;

export const documentOf = ({ curriculum, path }: Version): Document | undefined =>
  curriculum.documentAt(path);

/** `shownAs` gives the path that the reader knows for one under the root. */
export const changesJson = (
  { files, unchanged, lost, gained }: Comparison,
  shownAs: (path: string) => string = (path) => path,
): CurriculumChanges => ({
  changes: files.flatMap(({ path, found }) =>
    found.map(({ change }) => ({
      file: shownAs(path),
      ...change,
      ...(change.kind === 'moved' && { from: shownAs(change.from) }),
    })),
  ),
  unchanged: unchanged.map(shownAs),
  lost: lost.map(shownAs),
  gained: gained.map(shownAs),
});
