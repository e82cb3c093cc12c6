import type { Change, CurriculumChanges } from '../compile/changes-json.js';
import type { SourceKind, StructuredFile } from '../compile/json.js';
import { Curriculum } from '../curriculum/curriculum.js';
import { Document } from '../lesson/document.js';
import type { Asked } from '../questions/asked.js';

/** One version of a file. */
export interface Version {
  curriculum: Curriculum;
  path: string;
  kind: SourceKind;
  /** Plain text. */
  title: string;
  /** Absent after an error. */
  json: StructuredFile | undefined;
}

type WithoutFile<Each> = Each extends unknown ? Omit<Each, 'file'> : never;

/** A change, with what a reporter needs to show it. */
export interface Found {
  change: WithoutFile<Change>;
  /** The question or round that it is about. */
  asked?: { before?: Asked; after?: Asked };
  /** The text that it is about, as typed. */
  texts?: { before: string; after: string };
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
  /** In the order of their paths. */
  files: ComparedFile[];
  /** Edited, with no change for learners. */
  unchanged: string[];
}

export const latest = ({ before, after }: ComparedFile): Version => (after ?? before)!;

export const documentOf = ({ curriculum, path }: Version): Document | undefined =>
  curriculum.documentAt(path);

/** `shownAs` gives the path that the reader knows for one under the root. */
export const changesJson = (
  { files, unchanged }: Comparison,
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
});
