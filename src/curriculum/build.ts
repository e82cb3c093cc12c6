import type { CurriculumTree } from '../compile/tree-json.js';
import { isError, type Diagnostic } from '../rules/problem.js';
import { isSource, type Curriculum, type FileResult } from './curriculum.js';
import { byPath } from './paths.js';
import { treeOf } from './tree/tree.js';

export interface Build {
  /** Whether the build covers the whole curriculum. */
  complete: boolean;
  files: FileResult[];
  /** Sources that the change deleted or renamed. */
  removed: string[];
  /** Files that the change did not edit but caused problems in. Each result holds only those problems. */
  affected: FileResult[];
  /**
   * Files that were selected but then skipped because of their content, such as a README that is
   * prose.
   */
  skipped: string[];
  /** How many untouched files were checked because the config changed. */
  rechecked: number;
}

export const FAIL_LEVELS = ['error', 'warning', 'never'] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

export type Progress = (done: number, total: number) => void;

export function compileAll(
  curriculum: Curriculum,
  paths: string[],
  progress?: Progress,
): FileResult[] {
  for (let from = 0; from < paths.length;) {
    progress?.(from, paths.length);
    const batch = paths.slice(from, curriculum.files.readAhead(paths, from));
    curriculum.compileBatch(batch);
    from += batch.length;
  }
  return paths.flatMap((path) => curriculum.compile(path) ?? []);
}

export function buildFiles(
  curriculum: Curriculum,
  found: string[],
  progress?: Progress,
): Pick<Build, 'files' | 'skipped'> {
  const paths = curriculum.select(found);
  const files = compileAll(curriculum, paths, progress);
  return { files, skipped: paths.filter((path) => !curriculum.compile(path)) };
}

/** Builds the whole curriculum. `found` lists the paths of all files under the root. */
export function buildAll(curriculum: Curriculum, found: string[], progress?: Progress): Build {
  const built = buildFiles(curriculum, found, progress);
  return { complete: true, ...built, removed: [], affected: [], rechecked: 0 };
}

/** The files that have a problem, in a stable order. */
export const faultyFiles = ({ files, affected }: Build): FileResult[] =>
  [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);

export const withOnlyOldErrors = (files: FileResult[]): FileResult[] =>
  files.filter(
    ({ problems }) =>
      problems.some(isError) && problems.every((each) => each.isOld || !isError(each)),
  );

export const compiledCount = ({ files }: Build): number =>
  files.filter(({ json }) => json !== undefined).length;

/** Returns the curriculum tree of a complete build, without using JSON from any earlier build. */
export function wholeTree(
  curriculum: Curriculum,
  { files }: Build,
  hash: (data: Uint8Array | string) => string,
): CurriculumTree {
  const results = files.filter(isSource);
  return treeOf(
    results.map((result) => curriculum.treeFile(result, result.json && hash(result.json))),
    hash,
  );
}

export const hasLessons = ({ files }: Build): boolean =>
  files.some(({ kind }) => kind === 'lesson' || kind === 'glossary');

export function fails(all: Diagnostic[], level: FailLevel, onlyNew: boolean): boolean {
  const problems = onlyNew ? all.filter(({ isOld }) => !isOld) : all;
  return level === 'warning' ? problems.length > 0 : level === 'error' && problems.some(isError);
}
