import type { Block } from '../../lesson/markdown/block.js';
import { deleteLines, type Edit, isBlank, type Source } from '../../lesson/source.js';

export const replaceBlock = ({ line, endLine }: Block, ...insert: string[]): Edit => ({
  line,
  remove: endLine - line + 1,
  insert,
});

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
