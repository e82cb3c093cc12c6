/**
 * Lays out a report's sections for a terminal. A terminal cannot fold text, so the rows' details follow at
 * the end, under "In detail".
 */

import { printable } from '../printable.js';
import { blockAsText, linesAsText } from '../questions/text.js';
import type { Colors } from '../text.js';
import { byPlace, plainPhrase, type Row, type Section } from './rows.js';

interface Terminal {
  shownAs: (path: string) => string;
  paint: Colors;
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function sentenceOf({ file, what, rule }: Row, { shownAs, paint }: Terminal): string {
  const said = printable([file?.title, plainPhrase(what)].filter(Boolean).join(': '));
  const source = rule ?? (file && `${shownAs(file.path)}${file.line ? `:${file.line}` : ''}`);
  return source ? `${said} ${paint.dim(`(${printable(source)})`)}` : said;
}

/** Renders one row with its marked lines. Its answer keys and nested rows are included only if `isOpen`. */
function rowLines(row: Row, terminal: Terminal, isOpen: boolean): string[] {
  const { paint } = terminal;
  const { lines = [], keys = [], rows = [] } = row.more ?? {};
  const opened = isOpen
    ? [...keys.flatMap((block) => blockAsText(block, paint)), ...rowsLines(rows, terminal, true)]
    : [];
  return [
    sentenceOf(row, terminal),
    ...indented([...linesAsText([...(row.lines ?? []), ...lines], paint), ...opened]),
  ];
}

const rowsLines = (rows: Row[], terminal: Terminal, isOpen: boolean): string[] =>
  byPlace(rows).flatMap(({ place, rows: own }) => {
    const lines = own.flatMap((row) => rowLines(row, terminal, isOpen));
    return place.length > 0 ? [printable(place.join(' › ')), ...indented(lines)] : lines;
  });

export function sectionsText(sections: Section[], terminal: Terminal): string {
  const { bold } = terminal.paint;
  const details = sections.flatMap(({ rows }) =>
    rows.filter(({ more }) => more?.keys ?? more?.rows),
  );
  const parts = [
    ...sections.map(({ title, rows }) => [
      bold(title),
      ...indented(rowsLines(rows, terminal, false)),
    ]),
    ...(details.length > 0
      ? [[bold('In detail'), ...indented(rowsLines(details, terminal, true))]]
      : []),
  ];
  return parts.map((lines) => `${lines.join('\n')}\n\n`).join('');
}
