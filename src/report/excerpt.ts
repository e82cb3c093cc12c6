/**
 * Cuts a source line to a terminal's width. Offsets are in UTF-16 code units. Widths are in cells, which
 * are the columns of the terminal.
 */
import { eastAsianWidth } from 'get-east-asian-width';
import { printableInLine } from './printable.js';

export interface Excerpt {
  text: string;
  /** `indent` is the number of terminal cells before the marked text, and `marked` is that text's width in cells. */
  indent: number;
  marked: number;
}

interface Glyph {
  text: string;
  offset: number;
  cells: number;
}

/**
 * A line may be a megabyte long, so only a part of it is examined: this many UTF-16 code units for each
 * column of the terminal.
 */
const UNITS_PER_CELL = 12;
/** Matches text of only Latin letters, dashes and curly quotes, in which every character is one cell wide. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027]*$/;
/**
 * Matches text in which no code points combine into one glyph: Latin letters, dashes, quotes, the zero-width
 * space, arrows, box drawing and simple emoji.
 */
const APART = /^[ -\u02ff\u200b\u2010-\u2027\u2190-\u27bf\u{1f400}-\u{1f6ff}]*$/u;
const UNSEEN = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
/**
 * Matches a flag emoji, or the variation selector that turns a symbol into an emoji. Such glyphs are two
 * cells wide, although the width of their first code point may be one.
 */
const MADE_WIDE = /\ufe0f|\ud83c[\udde6-\uddff]/;

/**
 * The width of a glyph in terminal cells. The package string-width does the same, but takes as long to load
 * as a hundred lessons take to compile.
 */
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
  // Creating an `Intl.Segmenter` takes longer than checking a few lessons, so we avoid it for text in
  // which no characters combine into one glyph.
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

/** The glyphs from the start of the list that fit into `room` cells. */
function fitting(glyphs: Glyph[], room: number): Glyph[] {
  let used = 0;
  const end = glyphs.findIndex(({ cells }) => (used += cells) > room);
  return end < 0 ? glyphs : glyphs.slice(0, end);
}

/** Cuts a line to at most `width` cells, keeping the start of the marked range from `start` to `end` in view. */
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
