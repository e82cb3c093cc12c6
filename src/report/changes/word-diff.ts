/** Compares two plain texts line by line, and then compares each pair of similar lines word by word. */

import { diffArrays } from 'diff';
import { isSameList } from '../../changes/same.js';
import { fenceLine } from '../../lesson/markdown/fence.js';
import { likeness } from '../../text/likeness.js';
import type { MarkedLine, Stretch } from '../marked.js';

/**
 * The search for the shortest diff gives up after this many edits, because its time grows with the square
 * of their number.
 */
const MOST_EDITS = 300;
/**
 * Two lines are shown as one edited line if they share at least this fraction of their words and symbols.
 * Less similar lines are usually shown as one removed and one added line.
 */
const LEAST_LIKENESS = 0.4;
/**
 * If at most this many unchanged characters separate two edits, they are shown as one edit, which is
 * easier to read.
 */
const LONGEST_BRIDGE = 3;
/**
 * Two edits are also joined if they only change the quotes, brackets or emphasis around a few unchanged
 * words. `ENCLOSING` matches those marks, and `ENCLOSED` the words.
 */
const ENCLOSING = /^[`*~"'“”‘’()[\]]*$/;
const ENCLOSED = /^[^\s),.;:\]].{0,40}(?<!\s)$/;

/** Matches a word or a single symbol, with the white space before it. */
const TOKEN = /\s*(?:[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:['’]\p{L}+)?|\S)|\s+/gu;
const UNSEEN = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
/**
 * Matches the invisible characters that are shown as a symbol even when the edit also changes visible
 * text. It does not match an ordinary space, or the joiner and selector that are part of an emoji.
 */
const ODD_UNSEEN = /(?! |\u200d|\ufe0f)[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
const SIGNS: Record<string, string> = { ' ': '·', '\t': '→', '\n': '↵' };

interface Run<Item> {
  /** Whether the items are matched one to one. Otherwise `after` replaces `before`. */
  isMatched: boolean;
  before: Item[];
  after: Item[];
}

/**
 * Splits two lists into matched and replaced runs. If the lists differ too much to search for a diff,
 * everything after their common start is one replacement.
 */
function runsOf<Item>(
  before: Item[],
  after: Item[],
  matches: (a: Item, b: Item) => boolean,
): Run<Item>[] {
  const parts = diffArrays(before, after, { comparator: matches, maxEditLength: MOST_EDITS });
  if (!parts) {
    let at = 0;
    while (at < Math.min(before.length, after.length) && matches(before[at]!, after[at]!)) at++;
    return [
      { isMatched: true, before: before.slice(0, at), after: after.slice(0, at) },
      { isMatched: false, before: before.slice(at), after: after.slice(at) },
    ];
  }
  const runs: Run<Item>[] = [];
  let [was, is] = [0, 0];
  for (const { count, added, removed } of parts) {
    const isMatched = !added && !removed;
    if (runs.at(-1)?.isMatched !== isMatched) runs.push({ isMatched, before: [], after: [] });
    const run = runs.at(-1)!;
    if (!added) run.before = run.before.concat(before.slice(was, (was += count)));
    if (!removed) run.after = run.after.concat(after.slice(is, (is += count)));
  }
  return runs;
}

const seenIn = (text: string): string => text.replace(UNSEEN, '');

const spaceOf = (text: string): string => text.slice(0, text.length - text.trimStart().length);

const signOf = (character: string): string =>
  SIGNS[character] ??
  `‹U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}›`;

/**
 * Replaces invisible characters in an edit with signs, such as `·` for a space. If visible text changed too,
 * ordinary spaces and the indentation are left as they are.
 */
export function visibleEdit([before, after]: [string, string]): [string, string] {
  const isUnseen = seenIn(before) === seenIn(after);
  function drawn(text: string): string {
    if (isUnseen || !seenIn(text)) return text.replace(UNSEEN, signOf);
    const indent = text.search(/[^ \t]/);
    return text.slice(0, indent) + text.slice(indent).replace(ODD_UNSEEN, signOf);
  }
  return [drawn(before), drawn(after)];
}

/**
 * Adds a piece of unchanged text, or an edit, to a line. If the line's last piece is of the same kind,
 * the two are merged.
 */
function append(line: MarkedLine, stretch: Stretch): void {
  const last = line.at(-1);
  if (stretch.length === 0) return;
  if (typeof last === 'string' && typeof stretch === 'string') line.splice(-1, 1, last + stretch);
  else if (typeof last === 'object' && typeof stretch === 'object')
    line.splice(-1, 1, [last[0] + stretch[0], last[1] + stretch[1]]);
  else line.push(stretch);
}

/**
 * Turns the spaces at both ends of an edit into unchanged text. They only separate the edit from the
 * words around it, so they should not be highlighted.
 */
function trimmed([before, after]: [string, string]): MarkedLine {
  const both = [before, after].filter(Boolean);
  if (seenIn(before) === seenIn(after)) return [[before, after]];
  const spaces = both.map(spaceOf);
  const lead = spaces.every((each) => each === spaces[0]) ? spaces[0]! : '';
  const tail = both.every((text) => text.endsWith(' ')) ? ' ' : '';
  const cut = (text: string): string => text.slice(lead.length, text.length - tail.length);
  return [lead, [cut(before), cut(after)], tail];
}

function bridged(line: MarkedLine): MarkedLine {
  const isWordy = (stretch?: Stretch): boolean =>
    typeof stretch === 'object' && seenIn(stretch[0]) !== seenIn(stretch[1]);
  const joined: MarkedLine = [];
  for (const [at, stretch] of line.entries()) {
    const edits = [line[at - 1], line[at + 1]];
    const isBridge =
      typeof stretch === 'string' &&
      edits.every(isWordy) &&
      (stretch.trim().length <= LONGEST_BRIDGE ||
        (ENCLOSED.test(stretch) && ENCLOSING.test(seenIn(edits.flat().join('')))));
    append(joined, isBridge ? [stretch, stretch] : stretch);
  }
  return joined;
}

/** Compares the indentation of two lines, and marks only the part after their common start. */
function indentDiff(before: string, after: string): MarkedLine {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const edit: MarkedLine = before === after ? [] : [[before.slice(shared), after.slice(shared)]];
  return [before.slice(0, shared), ...edit].filter(Boolean);
}

/**
 * Compares two texts word by word. Changed white space counts as an edit too, and `visibleEdit` later
 * replaces it with visible symbols.
 */
function wordDiff(before: string, after: string): MarkedLine {
  const [earlier, later] = [before, after].map((text) => text.trimStart().match(TOKEN) ?? []);
  const words: MarkedLine = [];
  for (const run of runsOf<string>(earlier!, later!, (a, b) => a.trim() === b.trim())) {
    if (!run.isMatched) append(words, [run.before.join(''), run.after.join('')]);
    for (const [at, token] of run.isMatched ? run.after.entries() : []) {
      const [was, is] = [spaceOf(run.before[at]!), spaceOf(token)];
      append(words, was === is ? is : [was, is]);
      append(words, token.trim());
    }
  }
  const line: MarkedLine = [];
  for (const stretch of bridged(words))
    for (const each of typeof stretch === 'string' ? [stretch] : trimmed(stretch))
      append(line, each);
  return [...indentDiff(spaceOf(before), spaceOf(after)), ...line];
}

function cutAtLineEnds(stretches: Stretch[]): MarkedLine[] {
  const lines: MarkedLine[] = [[]];
  for (const stretch of stretches) {
    const [first, ...rest] = typeof stretch === 'string' ? stretch.split('\n') : [stretch];
    append(lines.at(-1)!, first);
    for (const text of rest) lines.push([text]);
  }
  return lines;
}

/**
 * Compares one block of consecutive lines in which two texts differ. An edited line is paired with its
 * earlier version.
 */
function placeDiff(before: string[], after: string[]): MarkedLine[] {
  const [was, is] = [before.join('\n'), after.join('\n')];
  const isRebroken =
    seenIn(was) === seenIn(is) && !isSameList(before.map(seenIn), after.map(seenIn));
  if (isRebroken && !seenIn(is)) return [[['\n'.repeat(before.length), '\n'.repeat(after.length)]]];
  if (isRebroken) return cutAtLineEnds(wordDiff(was, is));

  const withTokens = (text: string): { text: string; seen: string; tokens: Set<string> } => ({
    text,
    seen: seenIn(text),
    // All code fences get the same token, so a fence whose language changed is paired with its earlier version.
    tokens: new Set(
      fenceLine(text.trim())
        ? ['```']
        : text.match(TOKEN)?.map((token) => token.trim().toLowerCase()),
    ),
  });
  const isContinued = (start: string, whole: string): boolean =>
    start !== '' && whole.startsWith(start);
  const runs = runsOf(
    before.map(withTokens),
    after.map(withTokens),
    (a, b) =>
      likeness(a.tokens, b.tokens) >= LEAST_LIKENESS ||
      isContinued(a.seen, b.seen) ||
      isContinued(b.seen, a.seen),
  );
  return runs.flatMap((run): MarkedLine[] =>
    run.isMatched
      ? run.after.map(({ text }, at) => wordDiff(run.before[at]!.text, text))
      : [
          ...run.before.map(({ text }): MarkedLine => (text ? [[text, '']] : [])),
          ...run.after.map(({ text }): MarkedLine => (text ? [['', text]] : [])),
        ],
  );
}

/**
 * Returns every line of two texts, with the differences marked. An added or removed line break is marked
 * inside a line, like a changed word.
 */
export function lineDiff(before: string, after: string): MarkedLine[] {
  const [earlier, later] = [before, after].map((text) => (text ? text.split('\n') : []));
  const runs: Run<string>[] = [];
  for (const run of runsOf(earlier!, later!, (a, b) => a === b)) {
    // Blank lines often match by chance, so two changed blocks with only blank lines between them are merged into one.
    const [place, blank] = runs.slice(-2);
    if (run.isMatched || !blank || blank.after.some(Boolean)) runs.push(run);
    else
      runs.splice(-2, 2, {
        isMatched: false,
        before: [...place!.before, ...blank.before, ...run.before],
        after: [...place!.after, ...blank.after, ...run.after],
      });
  }
  return runs.flatMap((run) =>
    run.isMatched ? run.after.map((text) => [text]) : placeDiff(run.before, run.after),
  );
}
