import type { ChangedFile } from './changed-files.js';

/** Tells whether the author added or changed a line of the head's text. With no patch to go by, any line may be. */
export function touchedLines(file: ChangedFile | undefined): (line: number) => boolean {
  if (!file) return () => false;
  if (file.patch === undefined) {
    const onlyMoved = file.changes === 0 && file.status !== 'added' && file.status !== 'modified';
    return () => !onlyMoved;
  }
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

/** Tells whether some lines of the head's text lie in one hunk, as those of a comment must. */
export function hunkTest(patch = ''): (first: number, last: number) => boolean {
  const hunks = patch.split('\n').flatMap((text) => {
    const [, start, length = 1] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(text) ?? [];
    return start ? { start: Number(start), end: Number(start) + Number(length) } : [];
  });
  return (first, last) => hunks.some(({ start, end }) => first >= start && last < end);
}
