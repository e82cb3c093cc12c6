import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';

const CONTEXT_LINES = 3;
/**
 * The search for the shortest diff gives up after this many changed lines, because its time grows with
 * the square of their number.
 */
const MOST_EDITS = 2000;

/** One hunk that removes all of `before` and adds all of `after`. */
function wholeHunk(before: string, after: string): ReturnType<typeof structuredPatch>['hunks'] {
  const [removed] = structuredPatch('', '', before, '').hunks;
  const [added] = structuredPatch('', '', '', after).hunks;
  return [{ ...removed!, newLines: added!.newLines, lines: [...removed!.lines, ...added!.lines] }];
}

/** A diff that `git apply` accepts. It holds the file's raw text, so it must be made printable before it is shown. */
export function unifiedDiff(file: string, before: string, after: string): string {
  const names = [`a/${file}`, `b/${file}`] as const;
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
  const patch = structuredPatch(...names, before, after, undefined, undefined, options) ?? {
    ...structuredPatch(...names, '', ''),
    hunks: wholeHunk(before, after),
  };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}
