import { fenceLine } from '../markdown/fence.js';
import { deleteLines, type Edit, type Lines, type Source } from '../source.js';
import type { Fault, FaultKind } from './game.js';

export const DIVIDER = '---';
export const OPENER = '%exp';
export const CLOSER = '%';

export type LineKind = 'blank' | 'divider' | 'opener' | 'closer' | 'fence' | 'bullet' | 'text';

export interface GameLine {
  kind: LineKind;
  text: string;
  /** The line's text, trimmed and without zero-width characters. */
  bare: string;
  /** How many spaces and tabs start the line. */
  indent: number;
  /**
   * On a fence line, `marks` is the backticks or tildes, and `info` is the text after them. On
   * other lines both are empty.
   */
  marks: string;
  info: string;
}

export type LineTest = (line: GameLine) => boolean;

export const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;

const BULLET = /^[-*+](?:\s|$)/;
/**
 * Markdown does not recognize a fence or a divider that is indented by this many spaces or more.
 */
const CODE_INDENT = 4;

function kindOf(bare: string, indent: number): LineKind {
  if (bare === '') return 'blank';
  if (bare === OPENER) return 'opener';
  if (bare === CLOSER) return 'closer';
  if (bare === DIVIDER && indent < CODE_INDENT) return 'divider';
  return BULLET.test(bare) ? 'bullet' : 'text';
}

function classify(text: string): GameLine {
  const bare = text.replace(ZERO_WIDTH, '').trim();
  const indent = Math.max(0, text.search(/[^ \t]/));
  const fence = indent < CODE_INDENT && fenceLine(bare);
  if (fence) return { kind: 'fence', text, bare, indent, marks: fence.marks, info: fence.info };
  return { kind: kindOf(bare, indent), text, bare, indent, marks: '', info: '' };
}

const OUTSIDE = classify('');

export const isFilled: LineTest = ({ kind }) => kind !== 'blank';
export const isDivider: LineTest = ({ kind }) => kind === 'divider';
export const isOpener: LineTest = ({ kind }) => kind === 'opener';
export const isCloser: LineTest = ({ kind }) => kind === 'closer';
export const isFence: LineTest = ({ kind }) => kind === 'fence';
export const isBullet: LineTest = ({ kind }) => kind === 'bullet';
export const isBareFence: LineTest = ({ kind, info }) => kind === 'fence' && info === '';
/**
 * Whether a marker or divider line contains an invisible character. These lines should be plain
 * ASCII, so any other character counts.
 */
export const hasInvisibleCharacter: LineTest = ({ text }) => /[^\t -~]/.test(text);
const endsComment: LineTest = ({ text }) => text.includes('-->');

/**
 * Whether `line` has the right fence character, and enough of them, to close a fence that was
 * opened with `marks`.
 */
export const matches = (line: GameLine, marks: string): boolean => line.marks.startsWith(marks);

/**
 * The lines of a Game Content section, and the syntax mistakes found in them. Searches for a later
 * line use lookup tables that are filled in one pass, so that reading takes linear time on any
 * text.
 */
export class GameLines {
  readonly first: number;
  /** The line after the last line. A search that finds nothing returns this number. */
  readonly end: number;
  readonly faults: Fault[] = [];
  readonly dividers: number[] = [];
  private readonly lines: GameLine[];
  private readonly tables = new Map<LineTest, Int32Array>();
  private partners: Map<number, number> | undefined;

  constructor(
    readonly source: Source,
    { line, endLine }: Lines,
  ) {
    this.first = line;
    this.end = endLine + 1;
    this.lines = source.lines.slice(line, this.end).map(classify);
  }

  /** Returns the line with this number, or a blank line if the number is outside the game. */
  at(line: number): GameLine {
    return this.lines[line - this.first] ?? OUTSIDE;
  }

  /**
   * Returns the first line below `line` that passes `test`, or `end`. Results are cached for each
   * test function, so pass a constant and not a new closure.
   */
  next(test: LineTest, line: number): number {
    let table = this.tables.get(test);
    if (!table) {
      table = new Int32Array(this.lines.length);
      for (let each = this.end - 1, found = this.end; each >= this.first; each--) {
        if (test(this.at(each))) found = each;
        table[each - this.first] = found;
      }
      this.tables.set(test, table);
    }
    return table[line + 1 - this.first] ?? this.end;
  }

  /**
   * Calls `read` on each non-blank line from `start` on. `read` returns the last line that it
   * consumed, or `undefined` to stop. Returns the line where the walk stopped.
   */
  walk(start: number, read: (line: number) => number | undefined): number {
    let line = this.next(isFilled, start - 1);
    while (line < this.end) {
      const last = read(line);
      if (last === undefined) break;
      line = this.next(isFilled, last);
    }
    return line;
  }

  /** The nearest line with text below `line`. */
  below(line: number): GameLine {
    return this.at(this.next(isFilled, line));
  }

  previousFilled(line: number): number {
    let previous = line - 1;
    while (previous >= this.first && !isFilled(this.at(previous))) previous--;
    return previous;
  }

  /**
   * Returns the next fence line that could close the fence on `line`, or `end` if there is none.
   * The caller must check that the returned line has no language tag, because a line such as
   * "```js" cannot close a code block.
   */
  partner(line: number): number {
    if (!this.partners) {
      this.partners = new Map();
      const waiting: Record<string, number[]> = { '`': [], '~': [] };
      for (let each = this.first; each < this.end; each++) {
        const fence = this.at(each);
        if (!isFence(fence)) continue;
        const open = waiting[fence.marks[0]!]!;
        while (open.length > 0 && matches(fence, this.at(open.at(-1)!).marks)) {
          this.partners.set(open.pop()!, each);
        }
        open.push(each);
      }
    }
    return this.partners.get(line) ?? this.end;
  }

  /**
   * If an HTML comment starts on `line`, returns the comment's last line. Returns `undefined` if
   * the comment is never closed, or if more text follows the `-->` on its last line.
   */
  commentEnd(line: number): number | undefined {
    if (!this.at(line).bare.startsWith('<!--')) return undefined;
    const last = this.next(endsComment, line - 1);
    return this.at(last).bare.endsWith('-->') ? last : undefined;
  }

  /**
   * Returns the lines from `first` up to but not including `end`, each with up to `indent`
   * characters of indentation removed.
   */
  outdented(first: number, end: number, indent: number): string[] {
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => {
      const line = this.at(first + index);
      return line.text.slice(Math.min(indent, isFilled(line) ? line.indent : indent));
    });
  }

  /**
   * Returns an edit that deletes lines. If two blank lines would end up together, the edit deletes
   * one of them too.
   */
  deletion(line: number, last: number = line): Edit {
    const isBetweenBlanks =
      line > this.first && !isFilled(this.at(line - 1)) && !isFilled(this.at(last + 1));
    return deleteLines(isBetweenBlanks ? line - 1 : line, last);
  }

  fault(kind: FaultKind, line: number, ...edits: Edit[]): void {
    this.faults.push({ kind, line, edits: edits.length > 0 ? edits : undefined });
  }
}
