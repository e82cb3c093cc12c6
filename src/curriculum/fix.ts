import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { encode } from '../lesson/decode.js';
import { Document } from '../lesson/document.js';
import { applyEdits, type Edit, Source } from '../lesson/source.js';
import type { Curriculum } from './curriculum.js';
import { writeAtomically } from './output/atomic.js';
import { isMarkdown, realPath } from './paths.js';

/** One fix can bring another to light. Real files settle in two or three rounds. */
const MOST_ROUNDS = 20;

/** Edits lines of a text whose byte-order mark and line ends, mixed or not, stay as they are. */
function editText(text: string, edits: Edit[]): string {
  const mark = /^\ufeff*/.exec(text)![0];
  const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
  const usualEnd = parts[1] ?? '\n';
  const lines = parts.flatMap((line, index) =>
    index % 2 === 0 ? [{ line, end: parts[index + 1] }] : [],
  );
  const edited = applyEdits(lines, edits, ({ line, insert }) =>
    insert.map((added) => ({ line: added, end: lines[line]?.end })),
  );
  return (
    mark +
    edited
      .map(({ line, end = usualEnd }, index) => (index < edited.length - 1 ? line + end : line))
      .join('')
  );
}

/** The fixes that share no line with an earlier one. */
function compatible(fixes: Edit[][]): Edit[][] {
  const taken = new Set<number>();
  return fixes.filter((edits) => {
    const lines = edits.flatMap(({ line, remove }) =>
      Array.from({ length: Math.max(1, remove) }, (_, index) => line + index),
    );
    if (lines.some((line) => taken.has(line))) return false;
    for (const line of lines) taken.add(line);
    return true;
  });
}

/** Applies the safe fixes to one file, and tells how many problems they mended. */
export function fixFile(curriculum: Curriculum, path: string): number {
  const file = isMarkdown(path) ? curriculum.load(path) : undefined;
  if (!file || 'problem' in file) return 0;
  let { document } = file;
  let { text } = file.decoded;
  let mended = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixes = compatible(
      curriculum.check(path, document).flatMap(({ fix }) => (fix ? [fix] : [])),
    );
    const next = fixes.length > 0 ? editText(text, fixes.flat()) : text;
    if (next === text) break;
    mended += fixes.length;
    text = next;
    document = new Document(new Source(text), document.kind, document.reader);
  }
  if (mended === 0) return 0;

  const target = realPath(curriculum.disk.absolute(path));
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  writeAtomically(target, encode({ ...file.decoded, text }), temporary, statSync(target).mode);
  return mended;
}
