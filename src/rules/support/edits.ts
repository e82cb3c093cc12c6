import { deleteLines, type Edit, isBlank, type Range, type Source } from '../../lesson/source.js';

/** No line that a person wrote is longer, and each fix holds a copy of the lines that it edits. */
const LONGEST_EDITED = 2000;

/** Puts `text` in place of a range, as an edit of the lines that it touches. */
export function editRange(source: Source, { start, end }: Range, text: string): Edit[] {
  const [line, last] = [source.lineAt(start), source.lineAt(end)];
  if (source.lineEnd(last) - source.offset(line) > LONGEST_EDITED) return [];
  const before = source.text.slice(source.offset(line), start);
  const after = source.text.slice(end, source.lineEnd(last));
  return [{ line, remove: last - line + 1, insert: (before + text + after).split('\n') }];
}

/** Deletes lines along with the blank ones above them, unless the next line needs those. */
export function deleteBlock(source: Source, first: number, last: number = first): Edit {
  const isFollowed = !isBlank(source.line(last + 1));
  return deleteLines(isFollowed ? first : source.previousFilled(first) + 1, last);
}

/** Lines to put at `line`, with a blank one first where text stands right above. */
export const setApart = (source: Source, line: number, ...lines: string[]): string[] =>
  isBlank(source.line(line - 1)) ? lines : ['', ...lines];

/** The lines that open a section at `line`. */
export const sectionOpening = (source: Source, line: number, name: string): string[] =>
  setApart(source, line, '---', '', `## ${name}`, '');
