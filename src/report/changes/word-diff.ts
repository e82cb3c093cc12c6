/** Compares two plain texts line by line, and lines that are alike word by word. */

import { diffArrays } from 'diff';
import { isSameList } from '../../changes/same.js';
import { fenceLine } from '../../lesson/markdown/fence.js';
import { likeness } from '../../text/likeness.js';
import type { MarkedLine, Stretch } from '../marked.js';

/** The search for the shortest diff takes time by the square of this. */
const MOST_EDITS = 300;
/** Lines that share less of their words and signs than this are a removed and an added one. */
const LEAST_LIKENESS = 0.4;
/** A short word or a sign that two edits happen to share reads better as a part of one edit. */
const LONGEST_BRIDGE = 3;
/** So do a few words whose quotes, brackets or emphasis have changed on both sides. */
const ENCLOSING = /^[`*~"'“”‘’()[\]]*$/;
const ENCLOSED = /^[^\s),.;:\]].{0,40}(?<!\s)$/;

/** A word or a sign, with the white space before it. */
const TOKEN = /\s*(?:[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:['’]\p{L}+)?|\S)|\s+/gu;
const UNSEEN = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
/** Single spaces, and the characters that join an emoji, need no sign beside a visible edit. */
const ODD_UNSEEN = /(?! |\u200d|\ufe0f)[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
const SIGNS: Record<string, string> = { ' ': '·', '\t': '→', '\n': '↵' };

interface Run<Item> {
  /** Whether the items are matched one to one. Otherwise `after` replaces `before`. */
  isMatched: boolean;
  before: Item[];
  after: Item[];
}

/** Where the lists are too unlike to search, all that follows their common start is one replacement. */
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

/** Gives white space a sign where it is all that differs, and other unseen characters one behind the indentation. */
export function visibleEdit([before, after]: [string, string]): [string, string] {
  const isUnseen = seenIn(before) === seenIn(after);
  function drawn(text: string): string {
    if (isUnseen || !seenIn(text)) return text.replace(UNSEEN, signOf);
    const indent = text.search(/[^ \t]/);
    return text.slice(0, indent) + text.slice(indent).replace(ODD_UNSEEN, signOf);
  }
  return [drawn(before), drawn(after)];
}

/** Adds a stretch to a line, as a part of the last one if both are plain or both are marked. */
function append(line: MarkedLine, stretch: Stretch): void {
  const last = line.at(-1);
  if (stretch.length === 0) return;
  if (typeof last === 'string' && typeof stretch === 'string') line.splice(-1, 1, last + stretch);
  else if (typeof last === 'object' && typeof stretch === 'object')
    line.splice(-1, 1, [last[0] + stretch[0], last[1] + stretch[1]]);
  else line.push(stretch);
}

/** Takes the spaces that only part an edit from its neighbours out of the marks. */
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

/** The start of a line's indentation that both versions have stays plain. */
function indentDiff(before: string, after: string): MarkedLine {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const edit: MarkedLine = before === after ? [] : [[before.slice(shared), after.slice(shared)]];
  return [before.slice(0, shared), ...edit].filter(Boolean);
}

/** Two texts word by word. Every difference is marked, white space too, but not yet made visible. */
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

/** The lines of one place where two texts differ. A line that was edited is paired with its former self. */
function placeDiff(before: string[], after: string[]): MarkedLine[] {
  const [was, is] = [before.join('\n'), after.join('\n')];
  const isRebroken =
    seenIn(was) === seenIn(is) && !isSameList(before.map(seenIn), after.map(seenIn));
  if (isRebroken && !seenIn(is)) return [[['\n'.repeat(before.length), '\n'.repeat(after.length)]]];
  if (isRebroken) return cutAtLineEnds(wordDiff(was, is));

  const withTokens = (text: string): { text: string; seen: string; tokens: Set<string> } => ({
    text,
    seen: seenIn(text),
    // Any two fences are alike, whatever their languages.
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

/** Every line of two texts, with what differs marked. A line break that came or went stays inside its line. */
export function lineDiff(before: string, after: string): MarkedLine[] {
  const [earlier, later] = [before, after].map((text) => (text ? text.split('\n') : []));
  const runs: Run<string>[] = [];
  for (const run of runsOf(earlier!, later!, (a, b) => a === b)) {
    // Blank lines match each other by chance, so they do not part two places.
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
