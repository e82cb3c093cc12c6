/**
 * Turns fixes into replacements of whole lines that do not overlap. One fix can reveal another problem, so
 * fixes are applied in several passes. We trace the fixes of every pass back to the lines of the original
 * text.
 */
import { Document } from '../../../lesson/document.js';
import { applyEdits, isBlank, type Edit } from '../../../lesson/source.js';
import { roundsOfFixes } from '../../../rules/apply-fixes.js';
import { editsOf, type Diagnostic } from '../../../rules/problem.js';

/** Puts `insert` in place of the lines from `first` to `last`, which count from 1. */
export interface Correction {
  first: number;
  last: number;
  removed: string[];
  insert: string[];
  problems: Diagnostic[];
  isGuess: boolean;
}

/**
 * A line of the text while it is being fixed. `place` is the number of the original line that it replaces. A
 * line inserted after line 3 has the place 3.5.
 */
interface Line {
  text: string;
  place: number;
}

/** The range of original lines that some fixes touch, with both ends included. */
interface Span extends Pick<Correction, 'problems' | 'isGuess'> {
  from: number;
  to: number;
}

export interface Corrector {
  check: (document: Document) => Diagnostic[];
  /** Whether a line is in the pull request's diff, which is the only place where GitHub allows a review comment. */
  isInDiff: (line: number) => boolean;
}

/**
 * Returns the corrections for a document. A fix that edits several places stays one correction, so that
 * nobody can accept half of it.
 */
export function correctionsOf(document: Document, corrector: Corrector): Correction[] {
  const given = document.source.lines;
  // The empty string after the file's final line break is not a line in a diff.
  const lastLine = Math.max(1, given.length - (given.at(-1) === '' ? 1 : 0));
  const { lines, spans } = trace(document, corrector);

  let next = 0;
  const apart = merged(spans.map((span) => anchored(span, lastLine, corrector)));
  return merged(apart.map((span) => endingInText(span, lines, lastLine))).flatMap((span) => {
    const { from, to, problems, isGuess } = span;
    const insert: string[] = [];
    for (; next < lines.length && lines[next]!.place <= to; next++)
      if (lines[next]!.place >= from) insert.push(lines[next]!.text);
    if (to >= given.length && insert.at(-1) === '') insert.pop();
    const [first, last] = [Math.ceil(from), Math.min(Math.floor(to), lastLine)];
    const removed = given.slice(first - 1, last);
    const isSame =
      removed.length === insert.length && removed.every((text, index) => text === insert[index]);
    return isSame ? [] : { first, last, removed, insert, problems, isGuess };
  });
}

function trace(given: Document, { check }: Corrector): { lines: Line[]; spans: Span[] } {
  let lines = given.source.lines.map((text, index) => ({ text, place: index + 1 }));
  const spans: Span[] = [];
  for (const due of roundsOfFixes(given, { check, unsafe: true }) ?? []) {
    // An unsafe fix is only a guess at what the author meant. Any fix in a later pass may depend on that
    // guess, so it counts as a guess too.
    const followsGuess = spans.some(({ isGuess }) => isGuess);
    const edits: Edit[] = [];
    for (const problem of due) {
      const own = editsOf(problem.fix!).flatMap((edit) => trimmed(edit, lines));
      if (own.length === 0) continue;
      for (const edit of own) edits.push(edit);
      const last = own.at(-1)!;
      spans.push({
        from: placeOf(own[0]!, lines),
        to: last.remove > 0 ? lines[last.line + last.remove - 1]!.place : placeOf(last, lines),
        problems: [onGivenLines(problem, lines)],
        isGuess: followsGuess || !problem.fix!.safe,
      });
    }

    const before = lines;
    lines = applyEdits(before, edits, (edit) =>
      edit.insert.map((text) => ({ text, place: placeOf(edit, before) })),
    );
  }
  return { lines, spans };
}

/** Shrinks an edit by dropping the unchanged lines at its start and its end. */
function trimmed({ line, remove, insert }: Edit, lines: Line[]): Edit[] {
  const removed = lines.slice(line, line + remove).map(({ text }) => text);
  const most = Math.min(removed.length, insert.length);
  let head = 0;
  while (head < most && removed[head] === insert[head]) head++;
  let tail = 0;
  while (head + tail < most && removed.at(-1 - tail) === insert.at(-1 - tail)) tail++;
  const edit = {
    line: line + head,
    remove: removed.length - head - tail,
    insert: insert.slice(head, insert.length - tail),
  };
  return edit.remove + edit.insert.length > 0 ? [edit] : [];
}

function placeOf({ line, remove }: Edit, lines: Line[]): number {
  if (remove > 0) return lines[line]!.place;
  const above = lines[Math.min(line, lines.length) - 1]?.place ?? 0;
  return Math.min(Math.floor(above) + 0.5, lines[line]?.place ?? Infinity);
}

function onGivenLines(problem: Diagnostic, lines: Line[]): Diagnostic {
  const given = (line: number): number => Math.ceil(lines[line - 1]?.place ?? line);
  const { line, relatedLine, messageFor, message } = problem;
  return {
    ...problem,
    line: given(line),
    message: (relatedLine && messageFor?.(given(relatedLine))) || message,
  };
}

/** A suggestion must replace at least one line, so a pure insertion is extended to the line above or below it. */
function anchored(span: Span, lastLine: number, { isInDiff }: Corrector): Span {
  if (span.to > lastLine) return { ...span, from: Math.min(span.from, lastLine), to: Infinity };
  const [above, below] = [Math.floor(span.to), Math.ceil(span.from)];
  if (below <= above) return span;
  const takesAbove = above > 0 && (isInDiff(above) || !isInDiff(below));
  return takesAbove ? { ...span, from: above } : { ...span, to: below };
}

/**
 * GitHub may drop a blank line at the end of a suggestion, so a span that ends in one is extended to the next
 * line with text.
 */
function endingInText(span: Span, lines: Line[], lastLine: number): Span {
  const end = lines.findLastIndex(({ place }) => place <= span.to);
  const last = lines[end];
  if (!last || last.place < span.from || !isBlank(last.text)) return span;
  const next = lines.find(({ text }, index) => index > end && !isBlank(text));
  return next && next.place <= lastLine ? { ...span, to: Math.ceil(next.place) } : span;
}

function merged(spans: Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = apart.at(-1);
    if (last && span.from <= last.to) {
      last.to = Math.max(last.to, span.to);
      last.problems.push(...span.problems);
      last.isGuess ||= span.isGuess;
    } else apart.push(span);
  }
  return apart;
}
