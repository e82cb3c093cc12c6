import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time by the square of this. */
const MOST_EDITS = 2000;

/** One hunk that takes out all of `before` and puts in all of `after`. */
function wholeHunk(before: string, after: string): ReturnType<typeof structuredPatch>['hunks'] {
  const [removed] = structuredPatch('', '', before, '').hunks;
  const [added] = structuredPatch('', '', '', after).hunks;
  return [{ ...removed!, newLines: added!.newLines, lines: [...removed!.lines, ...added!.lines] }];
}

/** A diff that `git apply` takes. It holds the file's text as it is, so it is not yet printable. */
export function unifiedDiff(file: string, before: string, after: string): string {
  const names = [`a/${file}`, `b/${file}`] as const;
  const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
  const patch = structuredPatch(...names, before, after, undefined, undefined, options) ?? {
    ...structuredPatch(...names, '', ''),
    hunks: wholeHunk(before, after),
  };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}
