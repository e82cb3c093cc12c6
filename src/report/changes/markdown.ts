/**
 * Renders a report's sections as GitHub's Markdown, for the job summary, the pull request comment and the
 * command's output.
 */

import { codeSpan, inertHtml, inertWords } from '../markdown-text.js';
import { printable } from '../printable.js';
import { asCode, blockAsHtml, linesAsHtml } from '../questions/html.js';
import { ruleUrl } from '../reported.js';
import { encodePath } from '../sarif.js';
import { byPlace, type Row, type Section } from './rows.js';

export interface Links {
  /** Turns a path under the root into the path to show to the user. */
  shownAs: (path: string) => string;
  /** The address on GitHub to which a file's path is appended to make a link. Without it, files are not linked. */
  blobUrl: string | undefined;
}

export interface Layout extends Links {
  /** About how many lines of a section are visible. The rest goes into a collapsed `<details>` element. */
  openLines: number;
  /** The most bytes that a section may take. Rows that do not fit are left out and counted. */
  bytes: number;
  /** If true, there are no `<details>` elements, and a count replaces the rows past `openLines`. */
  isShort?: boolean;
}

/**
 * How to write text, code and links in a row. GitHub does not render Markdown inside a `<summary>` element,
 * so there is an HTML version too.
 */
interface Inline {
  words: (text: string) => string;
  code: (text: string) => string;
  link: (label: string, url: string) => string;
}

const MARKDOWN: Inline = {
  words: inertWords,
  code: (text) => codeSpan(printable(text) || ' '),
  link: (label, url) => `[${label}](${url})`,
};
const HTML: Inline = {
  words: inertHtml,
  code: asCode,
  link: (label, url) => `<a href="${url}">${label}</a>`,
};

/**
 * The details of a row may always take this many bytes. A huge report then shows its first rows in full and
 * counts the rest, instead of leaving out the details of every row.
 */
const LEAST_SHARE = 2000;

const sizeOf = (text: string): number => Buffer.byteLength(text);

function nameOf(
  { file, rule }: Row,
  { shownAs, blobUrl }: Links,
  { words, code, link }: Inline,
): string {
  if (!file) return '';
  // A row with a rule is about a problem, and a problem's path has been through `shownAs` already.
  const path = rule ? file.path : shownAs(file.path);
  const title = rule ? code(file.title) : words(file.title);
  if (!blobUrl) return rule ? title : `${title} (${code(path)})`;
  if (file.isGone) return title;
  return link(title, `${blobUrl}/${encodePath(path)}${file.line ? `?plain=1#L${file.line}` : ''}`);
}

function sentenceOf(row: Row, links: Links, inline: Inline): string {
  const what = row.what
    .map((piece) =>
      typeof piece === 'string'
        ? piece
        : 'code' in piece
          ? inline.code(piece.code)
          : inline.words(piece.words),
    )
    .join('');
  const rule = row.rule ? ` (${inline.link(row.rule, ruleUrl(row.rule))})` : '';
  return [nameOf(row, links, inline), what].filter(Boolean).join(': ') + rule;
}

const fold = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body.trim()}\n\n</details>\n\n`;

/** Renders one row. `share` limits the bytes of the question and the details under the row. */
function rowText(row: Row, layout: Layout, share: number): string {
  const bytes = Math.max(share, LEAST_SHARE);
  const { lines = [], keys = [], rows = [] } = layout.isShort ? {} : (row.more ?? {});
  const fitted = (html: string): string =>
    sizeOf(html) > bytes ? 'Too long to show here.\n\n' : html;
  const body =
    fitted(linesAsHtml(lines) + keys.map(blockAsHtml).join('')) +
    (rows.length > 0 ? `<blockquote>\n\n${rowsText(rows, layout, bytes)}</blockquote>` : '');
  if (body !== '') return fold(sentenceOf(row, layout, HTML), body);
  const sentence = sentenceOf(row, layout, MARKDOWN);
  return row.lines ? `${sentence}\n\n${fitted(linesAsHtml(row.lines))}` : `- ${sentence}\n`;
}

/**
 * Renders as many rows as fit into `bytes`, under a heading for each topic, course or workout. The details
 * of one row may take about three times the average number of bytes that is left per row.
 */
function rowsText(rows: Row[], layout: Layout, bytes: number): string {
  const blocks: string[] = [];
  let room = bytes;
  let left = rows.length;
  for (const { place, rows: own } of byPlace(rows)) {
    for (const [index, row] of own.entries()) {
      const heading =
        index === 0 && place.length > 0 ? `**${place.map(inertWords).join(' › ')}**\n\n` : '';
      const text = heading + rowText(row, layout, (room / left) * Math.min(left, 3) * 0.9);
      if (sizeOf(text) > room)
        return `${blocks.join('').trimEnd()}\n\n${left} more did not fit here.\n\n`;
      // Bullets follow each other directly. Anything else after a bullet needs a blank line to end the list.
      const endsList = blocks.at(-1)?.endsWith('\n\n') === false && !text.startsWith('- ');
      blocks.push(endsList ? `\n${text}` : text);
      room -= sizeOf(text);
      left--;
    }
  }
  return `${blocks.join('').trimEnd()}\n\n`;
}

/** How many of the rows fit into `openLines` lines, counting their headings. The first row always counts as fitting. */
function openCount(rows: Row[], openLines: number): number {
  let used = 0;
  const beyond = rows.findIndex((row, index) => {
    const hasHeading = row.place.length > 0 && row.place.join() !== rows[index - 1]?.place.join();
    used += Number(hasHeading) + 1 + (row.lines?.length ?? 0);
    return index > 0 && used > openLines;
  });
  // If only one row is left over and it takes one line, it stays visible. Collapsing it would save no room.
  return beyond < 0 || (beyond === rows.length - 1 && !rows.at(-1)!.lines) ? rows.length : beyond;
}

export function sectionMarkdown({ title, note, rows }: Section, layout: Layout): string {
  const ordered = byPlace(rows).flatMap((group) => group.rows);
  const open = openCount(ordered, layout.openLines);
  const rest = ordered.slice(open);
  const shown = rowsText(
    ordered.slice(0, open),
    layout,
    layout.bytes * (rest.length > 0 ? 0.5 : 1),
  );
  const more = (): string =>
    layout.isShort
      ? `And ${rest.length} more.\n\n`
      : fold(`And ${rest.length} more`, rowsText(rest, layout, layout.bytes - sizeOf(shown)));
  return `### ${title}\n\n${note ? `${note}\n\n` : ''}${shown}${rest.length > 0 ? more() : ''}`;
}

/**
 * About how many lines of the whole report are visible, outside collapsed `<details>` elements. The limit
 * lets a reviewer read the report in a minute.
 */
const OPEN_LINES = 48;
const LEAST_OPEN_LINES = 5;

export function sectionsMarkdown(
  sections: Section[],
  links: Links,
  bytes = Infinity,
  isShort = false,
): string {
  const openLines = Math.max(
    LEAST_OPEN_LINES,
    (isShort ? OPEN_LINES / 2 : OPEN_LINES) / sections.length,
  );
  let room = bytes;
  return sections
    .map((section, index) => {
      const text = sectionMarkdown(section, {
        ...links,
        openLines,
        isShort,
        bytes: room / (sections.length - index),
      });
      room -= sizeOf(text);
      return text;
    })
    .join('');
}
