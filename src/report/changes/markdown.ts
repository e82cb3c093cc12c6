/** The changes as GitHub's Markdown, for the job summary, the comment and the command. */

import { latest, type ComparedFile, type Comparison } from '../../changes/found.js';
import { GRAVITIES, rank, type Gravity, type Item, type Ranked } from '../../changes/gravity.js';
import { keyLine } from '../../changes/key-line.js';
import type { StructuredLesson } from '../../compile/json.js';
import { askedIn } from '../../questions/asked.js';
import { count } from '../../text/words.js';
import { codeSpan, inertWords } from '../markdown-text.js';
import { Page, type List, type ListEntry } from '../page.js';
import { printable } from '../printable.js';
import { keyBlocks } from '../questions/answer-key.js';
import { blockAsHtml, linesAsHtml } from '../questions/html.js';
import { encodePath } from '../sarif.js';
import { briefEdit, markedLines } from './edits.js';
import {
  describeItem,
  headlineOf,
  placeOf,
  shortened,
  TITLES,
  unchangedNote,
  type Quoter,
} from './words.js';

export interface Links {
  /** The path that the reader knows for one under the root. */
  shownAs: (path: string) => string;
  /** Files are linked under this address, where there is one. */
  blobUrl: string | undefined;
}

/** Up to this many new lessons have their keys unfolded. */
const MOST_UNFOLDED = 3;
const LONGEST_TITLE = 100;

const quote: Quoter = (text) => codeSpan(printable(text) || ' ');

/** The title as a link to the file, or else with its path. */
function nameOfFile(file: ComparedFile, { shownAs, blobUrl }: Links, line?: number): string {
  const title = shortened(latest(file).title, LONGEST_TITLE)
    .split(' - ')
    .map(inertWords)
    .join(' - ');
  const path = shownAs(file.path);
  if (!blobUrl || !file.after) return `${title} (${quote(path)})`;
  return `[${title}](${blobUrl}/${encodePath(path)}${line ? `?plain=1#L${line}` : ''})`;
}

const lineOf = (item: Item, links: Links): string =>
  `- ${nameOfFile(item.file, links)}: ${describeItem(item, quote)}\n`;

function keyEntry({ file, found: [found] }: Item, links: Links): string {
  const line = found!.change.kind === 'key' ? keyLine(file.after!, found!.change) : undefined;
  return `${nameOfFile(file, links, line)}, ${placeOf(found!)}\n\n${linesAsHtml(markedLines(found!))}`;
}

/** One replacement that runs through many keys, such as `var` to `let`, is shown in one question. */
function keyEntries(items: Item[], links: Links): ListEntry[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const brief = briefEdit(item.found[0]!);
    const replaced =
      'replacements' in brief ? brief.replacements.map((pair) => pair.join('\0')) : [];
    const name = [...new Set(replaced)].sort().join('\0') || `${groups.size}`;
    groups.set(name, [...(groups.get(name) ?? []), item]);
  }
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (others.length < 2)
      return [first!, ...others].map((item) => entry(() => keyEntry(item, links)));
    const folded = (): string =>
      `<details><summary>The same replacement in ${count(others.length, 'more key')}</summary>\n\n${others.map((item) => lineOf(item, links)).join('')}\n</details>\n\n`;
    return [entry(() => keyEntry(first!, links)), entry(folded, others.length)];
  });
}

function newEntry(item: Item, links: Links, isUnfolded: boolean): string {
  const { file, found } = item;
  const { kind, json } = file.after!;
  const questions = found[0]!.asked
    ? found.map(({ asked }) => asked!.after!)
    : json && kind === 'lesson'
      ? askedIn(json as StructuredLesson)
      : [];
  const keys = keyBlocks(questions).map(blockAsHtml).join('');
  const details = keys
    ? `<details${isUnfolded ? ' open' : ''}><summary>Answer key</summary>\n\n${keys}</details>\n\n`
    : '';
  return `${nameOfFile(file, links)}: ${describeItem(item, quote)}\n\n${details}`;
}

const entry = (text: () => string, size = 1): ListEntry => ({ text, size });

const ADVICE: Partial<Record<Gravity, string>> = {
  flipped: 'An answer that stays has changed sides or gaps. The former key is struck out.\n\n',
  key: 'The former key is struck out.\n\n',
};

/** The short form has only the flipped keys in their questions, and a line for all else. */
export function changeLists(ranked: Ranked, links: Links, isShort = false): List[] {
  const lines = (items: Item[]): ListEntry[] =>
    items.map((item) => entry(() => lineOf(item, links)));
  const entries: Record<Gravity, ListEntry[]> = {
    flipped: ranked.flipped.map((item) => entry(() => keyEntry(item, links))),
    key: isShort ? lines(ranked.key) : keyEntries(ranked.key, links),
    lost: lines(ranked.lost),
    unknown: lines(ranked.unknown),
    new: isShort
      ? lines(ranked.new)
      : ranked.new.map((item) =>
          entry(() => newEntry(item, links, ranked.new.length <= MOST_UNFOLDED)),
        ),
    other: lines(ranked.other),
  };
  return GRAVITIES.map((gravity) => ({
    heading: `### ${TITLES[gravity]}\n\n${(!isShort && ADVICE[gravity]) || ''}`,
    entries: entries[gravity],
    cut: (left) => `And ${left} more.`,
  }));
}

export function changesMarkdown(comparison: Comparison, links: Links): string {
  const ranked = rank(comparison);
  const page = new Page(Infinity);
  page.addText(headlineOf(ranked));
  for (const list of changeLists(ranked, links)) page.addList(list);
  page.addText(unchangedNote(comparison));
  return page.text;
}
