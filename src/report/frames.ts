/** The text reporter. Load this module with `import()`, since a run that finds no problems does not need it. */
import { type FixEdit, isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import { excerpt } from './excerpt.js';
import { printable } from './printable.js';
import { describeProblems, type Reported } from './reported.js';
import { type Colors, problemLine, tint } from './text.js';

export interface Screen {
  paint: Colors;
  columns: number;
}

const LINES_ABOVE = 2;
const MOST_PER_FILE = 50;
const MOST_FIX_LINES = 12;
/** The least width for a source line. A narrower excerpt would be unreadable. */
const LEAST_WIDTH = 10;

/** The column of line numbers in front of a code excerpt. `room` is the width that remains for the code. */
class Gutter {
  readonly room: number;
  private readonly digits: number;

  constructor(
    lastLine: number,
    private readonly screen: Screen,
  ) {
    this.digits = String(lastLine).length;
    this.room = Math.max(LEAST_WIDTH, screen.columns - this.digits - '   | '.length);
  }

  row(line: number | undefined, text: string, bar = '|'): string {
    const label = this.screen.paint.dim(`  ${String(line ?? '').padStart(this.digits)} ${bar}`);
    return `${label} ${text}`.trimEnd();
  }
}

function codeFrame(problem: Reported, lines: string[], gutter: Gutter, paint: Colors): string[] {
  const { line, column, endColumn } = problem;
  const frame: string[] = [];
  for (let above = Math.max(1, line - LINES_ABOVE); above < line; above++)
    frame.push(gutter.row(above, excerpt(lines[above - 1] ?? '', gutter.room).text));
  const own = excerpt(lines[line - 1] ?? '', gutter.room, column - 1, endColumn - 1);
  const carets = ' '.repeat(own.indent) + tint(problem, paint)('^'.repeat(own.marked));
  return [...frame, gutter.row(line, own.text), gutter.row(undefined, carets)];
}

function firstDifference(a: string, b: string): number {
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset]) offset++;
  return offset;
}

/** Shows an unsafe fix as a diff. The fix is a guess, so the author must see it to decide whether to apply it. */
function guessFrame(edits: FixEdit[], lines: string[], gutter: Gutter, paint: Colors): string[] {
  const rows = edits.flatMap(({ line, deleteCount, insert }) => {
    const removed = lines.slice(line - 1, line - 1 + deleteCount);
    const focus = (index: number): number =>
      deleteCount === insert.length ? firstDifference(removed[index] ?? '', insert[index]!) : 0;
    return [
      ...removed.map((text, index) => ({ bar: '-', at: line + index, text, focus: focus(index) })),
      ...insert.map((text, index) => ({
        bar: '+',
        at: deleteCount === 0 && index === 0 ? line : undefined,
        text,
        focus: focus(index),
      })),
    ];
  });
  const shown = rows.slice(0, MOST_FIX_LINES).map(({ bar, at, text, focus }) => {
    const cut = excerpt(text, gutter.room, focus).text;
    return gutter.row(at, cut && (bar === '-' ? paint.red : paint.green)(cut), bar);
  });
  const more = rows.length - shown.length;
  return [
    '  Unsafe fix (a guess):',
    ...shown,
    ...(more > 0 ? [`  … ${count(more, 'more line')}`] : []),
  ];
}

function framed(problem: Reported, screen: Screen): string {
  const { lines, line, fix } = problem;
  const { paint } = screen;
  const guess = fix?.safe === false ? fix.edits : [];
  const last = guess.at(-1);
  const gutter = new Gutter(Math.max(line, last ? last.line + last.deleteCount : 0), screen);
  return [
    problemLine(problem, paint),
    ...(lines ? codeFrame(problem, lines, gutter, paint) : []),
    ...(lines && last ? guessFrame(guess, lines, gutter, paint) : []),
  ].join('\n');
}

/** Shows the problems of one file, up to a limit. If there are too many, warnings are left out before any error is. */
function oneFile(problems: Reported[], screen: Screen): string[] {
  const ranked = problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const hidden = new Set(ranked.slice(MOST_PER_FILE));
  const frames = problems.filter((each) => !hidden.has(each)).map((each) => framed(each, screen));
  if (hidden.size === 0) return frames;
  const rest = `${count(hidden.size, 'more problem')} (${describeProblems([...hidden])})`;
  return [...frames, `${printable(problems[0]!.file)} has ${rest}. --reporter compact lists all.`];
}

/** Returns the report for a terminal, which shows each problem with the source lines around it. */
export function textReport(problems: Reported[], screen: Screen): string {
  const byFile = new Map<string, Reported[]>();
  for (const problem of problems) {
    if (!byFile.has(problem.file)) byFile.set(problem.file, []);
    byFile.get(problem.file)!.push(problem);
  }
  const parts = [...byFile.values()].flatMap((same) => oneFile(same, screen));
  return parts.map((part) => `${part}\n\n`).join('');
}
