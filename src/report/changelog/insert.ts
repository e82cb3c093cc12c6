/** Adds an entry to the text of a changelog. It only inserts lines, so every byte that was there stays. */

import { fastReader } from '../../lesson/markdown/fast-reader.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { insertLines, isBlank, Source, type Edit } from '../../lesson/source.js';
import { editText } from '../../rules/apply-fixes.js';
import { dayIn, dayLike } from './days.js';

/** The lines of one change, without their bullets, under headings such as "Added". */
export type Entry = { heading: string; lines: string[] }[];

interface Heading {
  text: string;
  depth: number;
  line: number;
  endLine: number;
  day: string | undefined;
}

const VERSION = /^\[?v?\d+\.\d/;
/** Matches a horizontal rule or the definition of a link. */
const SECTION_FOOTER = /^ {0,3}(?:(?:-{3,}|\*{3,}|_{3,})\s*$|\[[^\]]+\]:)/;

export const entryText = (entry: Entry): string =>
  entry
    .map(({ heading, lines }) => `### ${heading}\n\n${lines.map((line) => `- ${line}\n`).join('')}`)
    .join('\n');

class Changelog {
  private readonly source: Source;
  private readonly headings: Heading[];
  private readonly days: Heading[];
  private readonly depth: number;
  private readonly bullet: string;
  /** The lines to put after a heading: one blank line or none, following the file's own style. */
  private readonly gap: string[];
  /** Whether the file has subheadings such as "Added" under its dates. If not, new entries get none either. */
  private readonly hasKinds: boolean;

  constructor(text: string) {
    const source = (this.source = new Source(text));
    const { blocks } = fastReader(source, 0);
    this.headings = blocks
      .filter(({ type }) => type === 'heading')
      .map((block) => {
        const title = headingText(source, block);
        return {
          text: title,
          depth: block.depth,
          line: block.line,
          endLine: block.endLine,
          day: dayIn(title),
        };
      });
    this.days = this.headings.filter(({ day }) => day !== undefined);
    const [first] = this.days;
    this.depth = first?.depth ?? 2;
    const list = blocks.find(({ type, line }) => type === 'list' && line > (first?.line ?? -1));
    this.bullet = /^\s*([-*+])/.exec(source.line(list?.line ?? -1))?.[1] ?? '-';
    this.gap = first && !isBlank(source.line(first.endLine + 1)) ? [] : [''];
    this.hasKinds = !first || this.days.some((day) => this.headingsUnder(day).length > 0);
  }

  editsFor(entry: Entry, day: string): Edit[] {
    const today = this.days.find((heading) => heading.day === day);
    if (!today) return [this.newDay(entry, day)];
    if (!this.hasKinds)
      return [
        this.append(
          today,
          entry.flatMap(({ lines }) => lines),
        ),
      ];
    const kindOf = (name: string): Heading | undefined =>
      this.headingsUnder(today).find(({ text }) => text.toLowerCase() === name.toLowerCase());
    const fresh = entry.filter(({ heading }) => !kindOf(heading));
    return [
      ...entry.flatMap(({ heading, lines }) =>
        kindOf(heading) ? this.append(kindOf(heading)!, lines) : [],
      ),
      ...(fresh.length > 0
        ? [insertLines(this.lastLineOf(today) + 1, '', ...this.linesOf(fresh))]
        : []),
    ];
  }

  /**
   * Inserts a new date with its entry, keeping the file's order of dates, whether that is newest first or
   * oldest first.
   */
  private newDay(entry: Entry, day: string): Edit {
    const { days, source } = this;
    const isRising = days.length > 1 && days[0]!.day! < days.at(-1)!.day!;
    // In a file whose headings are versions with no dates, the entry goes above the first version.
    const next =
      days.length > 0
        ? days.find((each) => (isRising ? each.day! > day : each.day! < day))
        : this.headings.find(({ text }) => VERSION.test(text));
    const title = dayLike(
      day,
      days.map(({ text }) => text),
    );
    const lines = [`${'#'.repeat(this.depth)} ${title}`, ...this.gap, ...this.linesOf(entry)];
    if (next) return insertLines(next.line, ...lines, '');
    const last =
      days.length > 0 ? this.lastLineOf(days.at(-1)!) : source.previousFilled(source.lines.length);
    return insertLines(last + 1, '', ...lines);
  }

  private append(heading: Heading, lines: string[]): Edit {
    const last = this.lastLineOf(heading);
    return insertLines(
      last + 1,
      ...(last === heading.endLine ? this.gap : []),
      ...this.bulleted(lines),
    );
  }

  private linesOf(entry: Entry): string[] {
    if (!this.hasKinds) return this.bulleted(entry.flatMap(({ lines }) => lines));
    const marks = '#'.repeat(Math.min(6, this.depth + 1));
    return entry
      .flatMap(({ heading, lines }) => [
        '',
        `${marks} ${heading}`,
        ...this.gap,
        ...this.bulleted(lines),
      ])
      .slice(1);
  }

  private bulleted(lines: string[]): string[] {
    return lines.map((line) => `${this.bullet} ${line}`);
  }

  /**
   * The line on which a heading's section ends: that of the next heading of the same or a higher level, or
   * the end of the file.
   */
  private endOf({ line, depth }: Heading): number {
    const next = this.headings.find((each) => each.line > line && each.depth <= depth);
    return next?.line ?? this.source.lines.length;
  }

  private headingsUnder(heading: Heading): Heading[] {
    const end = this.endOf(heading);
    return this.headings.filter(({ line }) => line > heading.line && line < end);
  }

  /**
   * Finds the last line of text in a heading's section. Horizontal rules and link definitions at the end of
   * the section do not count.
   */
  private lastLineOf(heading: Heading): number {
    const { source } = this;
    let last = source.previousFilled(this.endOf(heading));
    while (last > heading.endLine && SECTION_FOOTER.test(source.line(last)))
      last = source.previousFilled(last);
    return last;
  }
}

/**
 * Returns the changelog with the entry added under `day`, which is YYYY-MM-DD. An empty text becomes a new
 * changelog.
 */
export function withEntry(text: string, entry: Entry, day: string): string {
  const start = text.trim() === '' ? `${text}# Changelog\n` : text;
  return editText(start, new Changelog(start).editsFor(entry, day));
}
