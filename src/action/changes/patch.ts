import type { ChangedFile } from './changed-files.js';

/**
 * Returns a test of whether the author added or changed a given line of the file at the head commit. If
 * GitHub gives no patch for a changed file, every line counts as changed.
 */
export function touchedLines(file: ChangedFile | undefined): (line: number) => boolean {
  if (file?.patch === undefined) return () => file !== undefined;
  const touched = new Set<number>();
  let line = 0;
  for (const text of file.patch.split('\n')) {
    const hunk = /^@@ -\S+ \+(\d+)/.exec(text);
    if (hunk) line = Number(hunk[1]);
    else if (text.startsWith('+')) touched.add(line++);
    else if (!text.startsWith('-') && !text.startsWith('\\')) line++;
  }
  return (asked) => touched.has(asked);
}

/**
 * Returns a test of whether a suggestion can be placed on a range of lines at the head commit. The lines must
 * lie in one hunk with no deleted line between them. Across a deleted line, GitHub would post the suggestion
 * and then refuse to commit it.
 */
export function hunkTest(patch = ''): (first: number, last: number) => boolean {
  const runs: { start: number; end: number }[] = [];
  for (const text of patch.split('\n')) {
    const hunk = /^@@ -\S+ \+(\d+)/.exec(text);
    const last = runs.at(-1);
    const start = hunk ? Number(hunk[1]) : text.startsWith('-') ? last?.end : undefined;
    if (start !== undefined) runs.push({ start, end: start });
    else if (last && /^[ +]/.test(text)) last.end++;
  }
  return (first, last) => runs.some(({ start, end }) => first >= start && last < end);
}
