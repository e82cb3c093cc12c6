/**
 * A pull request's checkout is its merge with the base, but annotations attach to its head. Where
 * the base has changed a file too, a problem's line is carried over to the author's version.
 */
import type { FileResult } from '../../curriculum/curriculum.js';
import { decode } from '../../lesson/decode.js';
import { Source } from '../../lesson/source.js';
import { joinPath } from '../../text/paths.js';
import type { Diagnostic } from '../../rules/problem.js';
import { count } from '../../text/words.js';
import { matchesBlob } from '../changes/blob.js';
import type { ChangedFile } from '../changes/changed-files.js';
import { log } from '../github/log.js';
import { describeFailure, statusOf, withRetry } from '../github/retry.js';
import type { Scope } from '../changes/scope.js';
import type { Job } from '../job.js';

/** Each file costs one request, of the 1,000 that a repository has in an hour. */
const MOST_FETCHES = 100;
const MOST_EDITS = 2000;

export async function onHeadLines(
  job: Job,
  { build, changed }: Scope,
  files: FileResult[],
): Promise<FileResult[]> {
  const { disk } = job.curriculum;
  const affected = new Set(build.affected.map(({ path }) => path));
  const mayDiffer = ({ path, lines }: FileResult): boolean => {
    if (!lines || disk.entry(path)?.isSymbolicLink()) return false;
    const listed = changed?.get(path);
    return listed ? !matchesBlob(disk, path, listed.sha) : !changed || affected.has(path);
  };

  const moved = new Map<FileResult, FileResult>();
  const pending = files.filter(mayDiffer);
  let done = 0;
  try {
    for (const file of pending.slice(0, MOST_FETCHES)) {
      const head = await headLines(job, file.path, changed?.get(file.path)?.sha);
      if (head)
        moved.set(file, { ...file, problems: await renumber(file.problems, file.lines!, head) });
      done++;
    }
  } catch (error) {
    log(`Could not read a file at the head commit (${describeFailure(error)}).`);
  }
  if (done < pending.length) {
    job.messages.notice(
      `In ${count(pending.length - done, 'file')}, lines are counted in the merge with the base branch, and may differ from the pull request's.`,
    );
  }
  return files.map((file) => moved.get(file) ?? file);
}

async function headLines(
  { api, event, inputs }: Job,
  path: string,
  sha: ChangedFile['sha'],
): Promise<string[] | undefined> {
  const { rest } = await api();
  const { repo, headSha } = event;
  try {
    const { data } = await withRetry<{ data: object }>(() =>
      sha
        ? rest.git.getBlob({ ...repo, file_sha: sha })
        : rest.repos.getContent({
            ...repo,
            path: joinPath(inputs.rootInRepository, path),
            ref: headSha,
          }),
    );
    const decoded =
      'content' in data && data.content
        ? decode(Buffer.from(data.content as string, 'base64'))
        : undefined;
    return decoded && 'text' in decoded ? new Source(decoded.text).lines : undefined;
  } catch (error) {
    // A file that only the base has is not at the head.
    if (!sha && statusOf(error) === 404) return undefined;
    throw error;
  }
}

async function renumber(
  problems: Diagnostic[],
  merged: string[],
  head: string[],
): Promise<Diagnostic[]> {
  const { diffArrays } = await import('diff');
  const lastLine = Math.max(1, head.length - (head.at(-1) === '' ? 1 : 0));
  const lines: number[] = [];
  let next = 1;
  for (const { count: length, added, removed } of diffArrays(merged, head, {
    maxEditLength: MOST_EDITS,
  }) ?? []) {
    // A line that only the merge has goes to the place where the head would have it.
    for (let index = 0; index < length && !added; index++)
      lines.push(removed ? next : next + index);
    if (!removed) next += length;
  }
  const toHead = (line: number): number => Math.min(lines[line - 1] ?? line, lastLine);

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
