/**
 * Converts the line numbers of problems from the checkout to the pull request's head commit. The checkout is
 * a merge with the base branch, but annotations attach to the head, and the numbers differ if the base branch
 * has changed the file too.
 */
import type { FileResult } from '../../curriculum/curriculum.js';
import { Source } from '../../lesson/source.js';
import type { Diagnostic } from '../../rules/problem.js';
import { count } from '../../text/words.js';
import type { Scope } from '../changes/scope.js';
import type { Job } from '../job.js';
import type { HeadTexts } from './head-texts.js';

const MOST_EDITS = 2000;

export async function onHeadLines(
  { curriculum, messages }: Job,
  { build, changed }: Scope,
  files: FileResult[],
  heads: HeadTexts,
): Promise<FileResult[]> {
  const affected = new Set(build.affected.map(({ path }) => path));
  const mayDiffer = ({ path, lines }: FileResult): boolean => {
    if (!lines || curriculum.disk.entry(path)?.isSymbolicLink()) return false;
    return changed?.has(path) ? !heads.isOnDisk(path) : !changed || affected.has(path);
  };

  const moved = new Map<FileResult, FileResult>();
  let unknown = 0;
  // The files that the pull request changes come first, since only a limited number of files is fetched.
  const isChanged = ({ path }: FileResult): number => Number(changed?.has(path) ?? false);
  for (const file of files.filter(mayDiffer).sort((a, b) => isChanged(b) - isChanged(a))) {
    const head = await heads.read(file.path);
    if (head === 'unknown') unknown++;
    if (typeof head === 'string') continue;
    const problems = await renumber(file.problems, file.lines!, new Source(head.text).lines);
    moved.set(file, { ...file, problems });
  }
  if (unknown > 0) {
    messages.notice(
      `In ${count(unknown, 'file')}, lines are counted in the merge with the base branch, and may differ from the pull request's.`,
    );
  }
  return files.map((file) => moved.get(file) ?? file);
}

/**
 * Returns a function that converts a line number in the merged text to the line number in the head's text.
 * Both count from 1.
 */
export async function lineMap(merged: string[], head: string[]): Promise<(line: number) => number> {
  const { diffArrays } = await import('diff');
  const lastLine = Math.max(1, head.length - (head.at(-1) === '' ? 1 : 0));
  const lines: number[] = [];
  let next = 1;
  for (const { count: length, added, removed } of diffArrays(merged, head, {
    maxEditLength: MOST_EDITS,
  }) ?? []) {
    // A line that exists only in the merge is mapped to the next line of the head.
    for (let index = 0; index < length && !added; index++)
      lines.push(removed ? next : next + index);
    if (!removed) next += length;
  }
  return (line) => Math.min(lines[line - 1] ?? line, lastLine);
}

async function renumber(
  problems: Diagnostic[],
  merged: string[],
  head: string[],
): Promise<Diagnostic[]> {
  const toHead = await lineMap(merged, head);

  return problems.map((problem) => {
    const line = toHead(problem.line);
    const columns =
      merged[problem.line - 1] === head[line - 1]
        ? {}
        : { column: 1, endColumn: (head[line - 1] ?? '').length + 1 };
    const relatedLine = problem.relatedLine && toHead(problem.relatedLine);
    const message = (relatedLine && problem.messageFor?.(relatedLine)) || problem.message;
    return { ...problem, ...columns, line, endLine: line, message, relatedLine };
  });
}
