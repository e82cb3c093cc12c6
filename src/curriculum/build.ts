import { joinPath, parentOf } from '../text/paths.js';
import { lessonUnlisted } from '../rules/across-files/lesson-unlisted.js';
import { type Diagnostic, isError } from '../rules/problem.js';
import type { Curriculum, FileResult } from './curriculum.js';
import { byPath, isMarkdown, isReadme } from './paths.js';
import { tuneForShortRun } from './short-run.js';

export interface Build {
  /** Whether it covers the whole curriculum. */
  complete: boolean;
  files: FileResult[];
  /** Sources that the change deleted or renamed. */
  removed: string[];
  /** Files that the change did not touch, with only the problems that it caused in them. */
  affected: FileResult[];
}

/** Paths are under the root. A rename is one changed path and one removed. */
export interface Changes {
  changed: string[];
  removed: string[];
  /** Text that a changed manifest held before, or at least the lines that it lost. */
  formerText(manifest: string): string;
}

export const FAIL_LEVELS = ['error', 'warning', 'never'] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

export type Progress = (done: number, total: number) => void;

function compileAll(curriculum: Curriculum, paths: string[], progress?: Progress): FileResult[] {
  tuneForShortRun(paths.length);
  const files: FileResult[] = [];
  let read = 0;
  paths.forEach((path, index) => {
    if (index === read) read = curriculum.disk.readAhead(paths, index);
    progress?.(index, paths.length);
    const result = curriculum.compile(path);
    if (result) files.push(result);
  });
  return files;
}

/** `found` lists the files under the root. */
export function buildAll(curriculum: Curriculum, found: string[], progress?: Progress): Build {
  return {
    complete: true,
    files: compileAll(curriculum, curriculum.select(found), progress),
    removed: [],
    affected: [],
  };
}

export function buildChanges(curriculum: Curriculum, changes: Changes, progress?: Progress): Build {
  const { disk } = curriculum;
  const present = [...new Set(changes.changed)].filter((path) => disk.entry(path));
  const files = compileAll(curriculum, curriculum.select(present), progress);
  const gone = [...new Set(changes.removed)].filter((path) => !disk.entry(path));
  const touched = new Set(present);
  const affected = [...brokenReferences(curriculum, gone), ...droppedLessons(curriculum, changes)];
  return {
    complete: false,
    files,
    removed: gone.filter((path) => isMarkdown(path) && curriculum.selects(path)).sort(),
    affected: affected.filter(({ path }) => !touched.has(path)),
  };
}

function withOnly(files: FileResult[], keeps: (problem: Diagnostic) => boolean): FileResult[] {
  return files
    .map((file) => ({
      ...file,
      json: undefined,
      problems: file.problems.filter(keeps),
    }))
    .filter(({ problems }) => problems.length > 0);
}

/** The files that still name something that is gone. Only a lost folder or glossary entry costs a walk. */
function brokenReferences(curriculum: Curriculum, gone: string[]): FileResult[] {
  const { disk } = curriculum;
  const lost = new Set(gone.map((path) => path.replace(/\.md$/i, '.md')));
  const lostFolders = new Set<string>();
  for (const path of gone.filter((each) => curriculum.selects(each))) {
    for (let folder = parentOf(path); !disk.hasFolder(folder); folder = parentOf(folder))
      lostFolders.add(folder);
  }

  const suspects = new Set(
    gone.filter(isMarkdown).flatMap((path) => curriculum.readmeIn(parentOf(path)) ?? []),
  );
  const lostEntry = gone.some((path) => isMarkdown(path) && /(?:^|\/)glossary\//.test(path));
  if (lostEntry || lostFolders.size > 0) {
    for (const path of disk.walk()) if (lostEntry || isReadme(path)) suspects.add(path);
  }

  return withOnly(compileAll(curriculum, curriculum.select([...suspects])), ({ target }) => {
    if (target === undefined) return false;
    const [above = '', name] = target.split('**/');
    if (name === undefined) return lost.has(target) || lostFolders.has(target);
    return [...lostFolders].some(
      (folder) => folder.startsWith(above) && `/${folder}`.endsWith(`/${name}`),
    );
  });
}

/** The lessons that a changed manifest listed before, and no longer does. */
function droppedLessons(curriculum: Curriculum, changes: Changes): FileResult[] {
  const dropped = changes.changed.filter(isReadme).flatMap((manifest) => {
    const folder = parentOf(manifest);
    const listed = curriculum.listedIn(folder);
    const unlisted = [...curriculum.markdownIn(folder)].filter(
      ([slug, [name]]) => listed?.has(slug) === false && !isReadme(name!),
    );
    if (unlisted.length === 0) return [];
    const former = new Set(changes.formerText(manifest).split(/[\s,'"[\]]+/));
    return unlisted
      .filter(([slug]) => former.has(slug))
      .map(([, [name]]) => joinPath(folder, name!));
  });
  return withOnly(
    compileAll(curriculum, curriculum.select(dropped)),
    ({ rule }) => rule === lessonUnlisted.name,
  );
}

/** The files that have a problem, in a stable order. */
export const faultyFiles = ({ files, affected }: Build): FileResult[] =>
  [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);

export const compiledCount = ({ files }: Build): number =>
  files.filter(({ json }) => json !== undefined).length;

export const hasLessons = ({ files }: Build): boolean =>
  files.some(({ kind }) => kind === 'lesson' || kind === 'glossary');

export function fails(problems: Diagnostic[], level: FailLevel): boolean {
  return level === 'warning' ? problems.length > 0 : level === 'error' && problems.some(isError);
}
