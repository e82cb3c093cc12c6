/** Finds the text of a repaired line in the line that the author typed. */
import type { Range } from '../lesson/source.js';

/** A line is searched again for each of its problems, so a longer one is not searched at all. */
const LONGEST_LINE = 2000;

/** How many characters two texts share at their start, and how many more at their end. */
function sharedEnds(a: string, b: string): { head: number; tail: number } {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return { head, tail };
}

/** The index of the first candidate that is most like `text`, or 0 if none holds most of it. */
export function mostAlike(text: string, candidates: string[]): number {
  const shares = candidates.map((candidate) => {
    const { head, tail } = sharedEnds(text, candidate);
    return head + tail;
  });
  const most = Math.max(...shares);
  return most > text.length / 2 ? shares.indexOf(most) : 0;
}

/** The columns in `typed` of some columns in `repaired`. */
export function typedColumns(repaired: string, typed: string, { start, end }: Range): Range {
  if (repaired === typed || repaired.length > LONGEST_LINE) return { start, end };

  // If both lines have the marked text equally often, its second copy here is its second copy there.
  const marked = repaired.slice(start, end);
  const around = typed.split(marked);
  if (marked !== '' && around.length === repaired.split(marked).length) {
    const copy = repaired.slice(0, start).split(marked).length;
    const found = around.slice(0, copy).join(marked).length;
    return { start: found, end: found + marked.length };
  }

  // Otherwise a column in the changed stretch moves out to that stretch's edge.
  const { head, tail } = sharedEnds(repaired, typed);
  const moved = (column: number): number => column + typed.length - repaired.length;
  const tailStart = repaired.length - tail;
  const from = start >= tailStart ? moved(start) : Math.min(start, head);
  return { start: from, end: Math.max(from, end <= head ? end : moved(Math.max(end, tailStart))) };
}
