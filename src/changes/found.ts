import type { Change, CurriculumChanges } from '../compile/changes-json.js';
import type { StructuredLesson } from '../compile/json.js';
import type { Listed } from '../curriculum/tree/order.js';
import type { Document } from '../lesson/document.js';
import { askedIn, keyedQuestion, type Asked } from '../questions/asked.js';
import type { Side, Version } from './side.js';
import type { Versions } from './versions.js';

export type { Version };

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
  /** For a change to a manifest's list: the source of each of its `names`, and for a reorder both orders. */
  listed?: { sources: string[]; order?: { before: Listed[]; after: Listed[] } };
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
  sides: { before: Side; after: Side };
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

/** The questions of a file that learners could not be asked before. */
export function newQuestionsOf({ after, found }: ComparedFile): Asked[] {
  if (after?.kind !== 'lesson' || !after.json) return [];
  const isNew = found.some(({ change }) => change.kind === 'added' || change.kind === 'mended');
  return isNew
    ? askedIn(after.json as StructuredLesson)
    : found.flatMap(({ change, asked }) => (change.kind === 'question-added' ? asked!.after! : []));
}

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
  newQuestions: files.flatMap((file) =>
    newQuestionsOf(file).map((asked) => ({ file: shownAs(file.path), ...keyedQuestion(asked) })),
  ),
});
