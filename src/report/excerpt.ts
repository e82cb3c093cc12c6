/** Cuts a source line to a terminal's width. Offsets count code units, and widths count cells. */
import { eastAsianWidth } from 'get-east-asian-width';
import { printableInLine } from './printable.js';

export interface Excerpt {
  text: string;
  /** The cells before the marked text, and under it. */
  indent: number;
  marked: number;
}

interface Glyph {
  text: string;
  offset: number;
  cells: number;
}

/** A line may be a megabyte long, so only this many code units for each cell are looked at. */
const UNITS_PER_CELL = 12;
/** Latin letters, dashes and curly quotes: each is one glyph of one cell. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027]*$/;
/** Those, a zero-width space, arrows, boxes and plain emoji: each code point is a glyph of its own. */
const APART = /^[ -\u02ff\u200b\u2010-\u2027\u2190-\u27bf\u{1f400}-\u{1f6ff}]*$/u;
const UNSEEN = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
/** A flag, or a sign that is asked to show as an emoji. Other emoji are wide by their code point. */
const MADE_WIDE = /\ufe0f|\ud83c[\udde6-\uddff]/;

/** string-width gives the same, but takes as long to start as a hundred lessons take to compile. */
function cellsIn(glyph: string): number {
  if (NARROW.test(glyph)) return 1;
  if (UNSEEN.test(glyph)) return 0;
  return MADE_WIDE.test(glyph) ? 2 : eastAsianWidth(glyph.codePointAt(0)!);
}

let segmenter: Intl.Segmenter | undefined;

function glyphsOf(line: string, from: number, to: number): Glyph[] {
  const text = printableInLine(line.slice(from, to).replaceAll('\t', ' '));
  if (NARROW.test(text))
    return [...text].map((each, index) => ({ text: each, offset: from + index, cells: 1 }));
  // The segmenter takes longer to start than a whole small check, and most text joins nothing.
  if (APART.test(text)) {
    return Array.from(text.matchAll(/./gsu), ({ 0: glyph, index }) => ({
      text: glyph,
      offset: from + index,
      cells: cellsIn(glyph),
    }));
  }
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment, index }) => ({
    text: segment,
    offset: from + index,
    cells: cellsIn(segment),
  }));
}

const cellsOf = (glyphs: Glyph[]): number => glyphs.reduce((sum, { cells }) => sum + cells, 0);

/** As many glyphs from the start as fit. */
function fitting(glyphs: Glyph[], room: number): Glyph[] {
  let used = 0;
  const end = glyphs.findIndex(({ cells }) => (used += cells) > room);
  return end < 0 ? glyphs : glyphs.slice(0, end);
}

/** At most `width` cells of a line, which take in the start of the range from `start` to `end`. */
export function excerpt(line: string, width: number, start = 0, end = start): Excerpt {
  if (line.length < width && start <= end && end <= line.length && NARROW.test(line)) {
    const text = printableInLine(line);
    return { text, indent: start, marked: Math.max(1, end - start) };
  }
  const reach = width * UNITS_PER_CELL;
  const glyphs = glyphsOf(line, Math.max(0, start - reach), start + reach);
  let before = glyphs.filter(({ offset, text }) => offset + text.length <= start);
  let rest = glyphs.slice(before.length);

  const wanted = Math.max(1, Math.min(cellsOf(rest), Math.floor(width / 4)));
  const isCutInFront = start > reach || cellsOf(before) + wanted > width;
  if (isCutInFront) before = fitting(before.reverse(), Math.floor(width * 0.4)).reverse();
  const indent = cellsOf(before) + Number(isCutInFront);
  const isCutBehind = line.length > start + reach || indent + cellsOf(rest) > width;
  if (isCutBehind) rest = fitting(rest, width - indent - 1);

  const text = [...before, ...rest].map((glyph) => glyph.text).join('');
  return {
    text: `${isCutInFront ? '…' : ''}${text}${isCutBehind ? '…' : ''}`,
    indent,
    marked: Math.max(1, cellsOf(rest.filter(({ offset }) => offset < end))),
  };
}
