/** Cuts a source line to a terminal's width. Offsets count code units, and widths count cells. */
import stringWidth from 'string-width';
import { printable } from './printable.js';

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
const PLAIN_ASCII = /^[ -~]*$/;

let segmenter: Intl.Segmenter | undefined;

function glyphsOf(line: string, from: number, to: number): Glyph[] {
  // The gutter stands before the text, so a leading :: needs nothing put in front of it.
  const text = printable(`|${line.slice(from, to).replaceAll('\t', ' ')}`).slice(1);
  if (PLAIN_ASCII.test(text))
    return [...text].map((each, index) => ({ text: each, offset: from + index, cells: 1 }));
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment, index }) => ({
    text: segment,
    offset: from + index,
    cells: stringWidth(segment),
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
