/**
 * Describes one edit in two ways, for use in every output format: as lines with the removed and added text
 * marked, and as a summary of a few words.
 */

import type { Found } from '../../changes/found.js';
import { GAP } from '../../lesson/grammar.js';
import type { Asked } from '../../questions/asked.js';
import { wordsOf } from '../../text/likeness.js';
import type { MarkedLine, Stretch } from '../marked.js';
import { excerptOf, type Margin } from './excerpt.js';
import { AROUND_ANSWER_KEY, answerKeyInQuestion, replacedAnswer } from './in-question.js';
import { lineDiff, visibleEdit } from './word-diff.js';

type Edit = [before: string, after: string];

export type BriefEdit = { replacements: Edit[] } | { removedWords: number; addedWords: number };

const AROUND_WORDS: Margin = { lines: 4, characters: 60 };
const MOST_REPLACEMENTS = 3;
const MOST_WORDS = 6;
const LONGEST_REPLACEMENT = 60;
/**
 * Matches Markdown that is unreadable when quoted inside a sentence: a line break, a code fence, a table's
 * `|`, half of a link, or the marker of a heading, a quote or a list item.
 */
const BLOCK_MARKUP = /[\n↵]|```|(?:^| )\|(?: |$)|\]\(|^\s*(?:#+|>|-+|\d+\.)(?: |$)/;

const isEdit = (stretch?: Stretch): stretch is Edit => typeof stretch === 'object';

/**
 * Returns the lines that show each edited answer. If only an answer's formatting, punctuation or case has
 * changed, there is no changed word to highlight, so both versions of the answer are shown whole.
 */
function answerLines({ answers = [] }: Found): MarkedLine[] {
  return answers.flatMap(([was, is]) => {
    const isRestyled = wordsOf(was).join() === wordsOf(is).join();
    const lines = !was === !is ? replacedAnswer(was, is, isRestyled) : lineDiff(was, is);
    return lines.map((line, at) => [at === 0 ? 'Answer: ' : '', ...line].filter(Boolean));
  });
}

/**
 * Shows a change as a few short lines with the edits marked. A change to a whole file or to a manifest's list
 * gives no lines.
 */
export function markedLines(found: Found): MarkedLine[] {
  const { change, asked, texts } = found;
  if (asked) return answerKeyInQuestion(found);
  const inText = texts ? lineDiff(texts.before, texts.after) : [];
  if (change.kind === 'key') return excerptOf(inText, AROUND_ANSWER_KEY);
  return excerptOf([...inText, ...answerLines(found)], AROUND_WORDS);
}

/**
 * Widens an edit so that it makes sense when quoted without its line. An edit of only signs, spaces or digits
 * is extended to the whole word, and then to earlier words until it has a letter: `1` → `2` becomes `step 1`
 * → `step 2`. If the result would split a pair of brackets, the whole line is used.
 */
function readable(line: MarkedLine, at: number): Edit {
  const edit = line[at] as Edit;
  const isWordy = (text: string): boolean => /\p{L}|\?{3}/u.test(text) && isBalanced(text);
  if (edit.filter(Boolean).every(isWordy)) return edit;
  const textOf = (stretches: MarkedLine, side: number): string =>
    stretches.map((each) => (isEdit(each) ? each[side] : each)).join('');
  const widened = [0, 1].map((side) => {
    const rest = edit[side]! + /^\S*/.exec(textOf(line.slice(at + 1), side))![0];
    const near = textOf(line.slice(0, at), side).slice(-2 * LONGEST_REPLACEMENT);
    const hasLetter = /\p{L}/u.test(/\S*$/.exec(near)![0] + rest);
    return ((hasLetter ? /\S*$/ : /\S*\p{L}\P{L}*$|$/u).exec(near)![0] + rest).trimEnd();
  }) as Edit;
  return widened.every(isBalanced) ? widened : [textOf(line, 0), textOf(line, 1)];
}

/** Whether a text's brackets, backticks, double quotes and `**` all come in pairs. */
const isBalanced = (text: string): boolean =>
  [/[()]/g, /[[\]]/g, /`/g, /"/g, /\*\*/g].every(
    (marks) => (text.match(marks)?.length ?? 0) % 2 === 0,
  );

const isShort = (text: string): boolean =>
  text.length <= LONGEST_REPLACEMENT &&
  text.trim().split(/\s+/).length <= MOST_WORDS &&
  !BLOCK_MARKUP.test(text);

/**
 * Merges a wholly removed line and the wholly added line after it into one replacement. Other lines stay as
 * they are.
 */
function withWholeReplacement(lines: MarkedLine[]): MarkedLine[] {
  const isWhole = (line: MarkedLine | undefined, side: number): boolean =>
    line?.length === 1 && isEdit(line[0]) && line[0][1 - side] === '';
  return lines.flatMap((line, at): MarkedLine[] => {
    if (isWhole(line, 1) && isWhole(lines[at - 1], 0)) return [];
    const isReplaced = isWhole(line, 0) && isWhole(lines[at + 1], 1);
    return [isReplaced ? [[line[0]![0], lines[at + 1]![0]![1]]] : line];
  });
}

const wholeText = (asked?: Asked): string =>
  asked ? [asked.parts.join(GAP), ...asked.answers.map(({ text }) => text)].join('\n') : '';

/**
 * Lists the distinct replacements in some lines. The list is empty if any edit is too long to quote, or if
 * there are too many.
 */
function replacementsIn(lines: MarkedLine[]): Edit[] {
  const distinct = new Map<string, Edit>();
  for (const marked of lines) {
    const line = marked.map((stretch) => (isEdit(stretch) ? visibleEdit(stretch) : stretch));
    for (const at of [...line.keys()].filter((index) => isEdit(line[index]))) {
      const [was, is] = readable(line, at);
      const edit: Edit = [was.trim(), is.trim()];
      distinct.set(JSON.stringify(edit), edit);
      if (edit[0] === edit[1] || ![was, is].every(isShort) || distinct.size > MOST_REPLACEMENTS)
        return [];
    }
  }
  // Text that is dropped in one place and added in another has only moved, and "drops x, adds x" would be confusing.
  const edits = [...distinct.values()];
  return edits.some(([was, is]) => !is && distinct.has(JSON.stringify(['', was]))) ? [] : edits;
}

/** What has changed in a few words: the replacements of a short edit, or else the size of the edit. */
export function briefEdit({ change, asked, texts, answers = [] }: Found): BriefEdit {
  const key = change.kind === 'key' ? change : undefined;
  // Quoting single answers would not describe an added or removed question, or a question whose answers may
  // no longer fit their gaps. For those, the changed words of the whole question are counted.
  const isWhole = asked && (!key || key.uncertain);
  const edits: Edit[] = isWhole
    ? [[wholeText(asked.before), wholeText(asked.after)]]
    : [
        ...(texts && !(key && answers.length > 0) ? [[texts.before, texts.after] as Edit] : []),
        ...answers,
      ];
  const lines = edits.flatMap((edit) =>
    key?.flipped && answers.includes(edit) ? [[edit]] : withWholeReplacement(lineDiff(...edit)),
  );
  const replacements = isWhole ? [] : replacementsIn(lines);
  if (replacements.length > 0) return { replacements };
  const marked = lines.flat().filter(isEdit);
  const count = (side: number): number =>
    wordsOf(marked.map((edit) => edit[side]).join(' ')).length;
  return { removedWords: count(0), addedWords: count(1) };
}
