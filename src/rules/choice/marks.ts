/** The ticks, signs and words with which an author shows the correct answer, though only order counts. */
import type { Answer, Choice } from '../../lesson/choice.js';
import type { Edit, Source } from '../../lesson/source.js';
import { count, quote } from '../../text/words.js';
import type { Finding } from '../rule.js';
import { correctOnceMended } from './answers.js';
import { POINTER, RIGHT_SIGN, RIGHT_WORD, WRONG_SIGN, WRONG_WORD } from './mark-words.js';

/** A box or a label before the text, a word after it, or a sign at either end. */
function markPattern(word: string, sign: string, box: string): RegExp {
  const enclosed = `[*_]{0,2}[([](?:${word}|${sign})!?[)\\]][*_]{0,2}|<!-- ?(?:${word}|${sign})!? ?-->`;
  const label = `[*_]{0,2}(?:${word})[*_]{0,2}:[*_]{0,2}`;
  const before = `^(?:(?:\\[${box}\\]|\\(${box}\\)) +(?=[a-z\\d\`"']|[^\\0-\\x7f])|(?:${enclosed}|${label}) +|${sign} *)`;
  const after = `(?: (?:${enclosed}|(?:${POINTER}) ?(?:${word})!?)| ?${sign}(?: (?:${word}))?)$`;
  return new RegExp(`${before}|${after}`, 'i');
}

const RIGHT = markPattern(RIGHT_WORD, RIGHT_SIGN, '(?: ?x ?)');
const WRONG = markPattern(WRONG_WORD, WRONG_SIGN, ' ');
const TICKED_BOX = /^(?:\[ ?x ?\]|\( ?x ?\)) /i;
const EMPTY_BOX = /^(?:\[ ?\]|\( ?\)) +(?=\S)/;
/** "Right" is a side too. */
const SIDES = /\bleft\b/i;
/** A property or a key, as in `right: 0`, and a cast, as in `(x) cups`. */
const IS_CODE = /^(?:(?:right|answer): |\(x\) )/;
/** A verdict in brackets, in a comment, or after an arrow. */
const IS_VERDICT =
  /(?:^|\s)[*_]{0,2}(?:[([]|<!-- ?|(?:<[-=]+|←) ?)(?:the |this is (?:the )?)?(?:(?:in)?correct|wrong|right (?:answer|one|option)|this one)/i;
/** Code may have a variable called "correct", as in `if (correct)`, `a = [wrong]` and `(wrong) => 1`. */
const IS_VARIABLE =
  /\b(?:(?:el)?if|while|until|unless|switch|return|raise|throw|assert) \(\w+\)|\w ?[=,] [([]\w+[)\]]|^[([]\w+[)\]] [=?{]/;
/** The ways in which a verdict is set off. Where an answer with no mark has one too, it is the answers' own. */
const FRAMES = [/ \([a-z]+\)$/i, / \[[a-z]+\]$/i, / <- /];
const ENDS_IN_TICK = new RegExp(` ${RIGHT_SIGN}$`);
/** Where a question or its answers speak of these, marks may be the very thing that is asked for. */
const SHOWS_MARKS =
  /\b(?:print|output|shows?\b|display|logs?\b|report|render|status|pass|fail|markdown|task|to-?do|check ?(?:box|list|mark)|tick|emoji|icon)/i;

interface Marked {
  item: Answer;
  /** The first line, as typed. */
  text: string;
  /** The bullet and its spaces. */
  lead: string;
  bare: string;
  says: 'right' | 'wrong' | undefined;
}

function readMarks(source: Source, answers: Answer[]): Marked[] {
  const hasBoxes =
    answers.some(({ text }) => TICKED_BOX.test(text)) &&
    answers.some(({ text }) => EMPTY_BOX.test(text));
  const hasWrongLabel = answers.some(({ text }) => /^wrong: /.test(text));
  return answers.map((item): Marked => {
    const [, lead = '', text = ''] = /^(\s*\S\s*)(.*)$/s.exec(source.line(item.line).trimEnd())!;
    const plain = { item, lead, text, bare: text, says: undefined };
    if (hasBoxes && EMPTY_BOX.test(text))
      return { ...plain, bare: text.replace(EMPTY_BOX, ''), says: 'wrong' };
    if (IS_CODE.test(text) && !hasBoxes && !hasWrongLabel) return plain;
    for (const [says, pattern] of [
      ['right', RIGHT],
      ['wrong', WRONG],
    ] as const) {
      const bare = text.replace(pattern, '').replace(pattern, '').trim();
      if (bare !== text && bare !== '') return { ...plain, bare, says };
    }
    return plain;
  });
}

function areVerdicts(marked: Marked[], plain: Marked[]): boolean {
  const isShared = (frame: RegExp): boolean =>
    [marked, plain].every((answers) => answers.some(({ text }) => frame.test(text)));
  return (
    marked.every(({ text }) => IS_VERDICT.test(text) && !IS_VARIABLE.test(text)) &&
    !FRAMES.some(isShared)
  );
}

/** Whether the marks can only be the author's key, and no part of what the answers say. */
function areSurelyMarks(all: Marked[], { parts, correct }: Choice): boolean {
  if (SHOWS_MARKS.test([...parts, ...all.map(({ bare }) => bare)].join(' '))) return false;
  const marked = all.filter(({ says }) => says);
  const plain = all.filter(({ says }) => !says);
  if (areVerdicts(marked, plain)) return true;
  if (marked.length === correct && marked.every(({ text }) => ENDS_IN_TICK.test(text))) return true;
  const hasBoth = new Set(marked.map(({ says }) => says)).size === 2;
  return hasBoth && all.every(({ text }) => TICKED_BOX.test(text) || EMPTY_BOX.test(text));
}

function emptyBoxes(
  source: Source,
  { answers, parts }: Choice,
  all: Marked[],
): Finding | undefined {
  if (!all.every(({ text }) => /^[[(] [)\]] /.test(text)) || SHOWS_MARKS.test(parts.join(' ')))
    return undefined;
  return {
    at: answers[0]!.range,
    message:
      'Learners see these boxes, and pick an answer by a tap. Take the boxes out, and put the correct answer first.',
    severity: 'warning',
    unsafeFix: rewrite(source, answers, all),
  };
}

const BOLD = /^\*\*(?!\s)([^*]+)(?<!\s)\*\*$/;

/** Where as many answers are bold as are correct, and the others are plain, bold is the mark. */
function boldMarks(all: Marked[], correct: number): Marked[] | undefined {
  const plain = all.filter(({ bare }) => !BOLD.test(bare));
  if (plain.length === 0 || all.length - plain.length !== correct) return undefined;
  // Stars or underscores around another answer make it a question about Markdown.
  if (plain.some(({ bare }) => /^[*_~]|\*\*/.test(bare))) return undefined;
  return all.map((answer) => {
    const bare = BOLD.exec(answer.bare)?.[1];
    return bare ? { ...answer, bare, says: 'right' } : answer;
  });
}

/** The answers without their marks, in a new order, and as far apart as they were. */
function rewrite(source: Source, answers: Answer[], order: Marked[]): Edit[] {
  return answers.map((place, index) => {
    const { item, lead, bare } = order[index]!;
    const insert = [lead + bare, ...source.lines.slice(item.line + 1, item.endLine + 1)];
    return { line: place.line, remove: place.endLine - place.line + 1, insert };
  });
}

/** What is wrong with the marks on the answers. */
export function markFinding(source: Source, choice: Choice): Finding | undefined {
  const { answers } = choice;
  const correct = correctOnceMended(choice);
  const read = readMarks(source, answers);
  const bold = read.some(({ says }) => says) ? undefined : boldMarks(read, correct);
  const all = bold ?? read;
  const ticked = all.filter(({ says }) => says === 'right');
  const crossed = all.filter(({ says }) => says === 'wrong');
  // With only the wrong ones marked, the others are meant to be correct.
  const meant = ticked.length > 0 ? ticked : all.filter(({ says }) => !says);
  if (ticked.length + crossed.length === 0) return undefined;
  // The marks are all that tells two answers apart, so they are part of them.
  const distinct = (key: 'text' | 'bare'): number => new Set(all.map((answer) => answer[key])).size;
  if (distinct('bare') < distinct('text')) return undefined;
  if (meant.length === 0) return emptyBoxes(source, choice, all);
  if (ticked.length === all.length && all.length > correct) return undefined;
  if (
    !bold &&
    crossed.length === 0 &&
    answers.some(({ text }) => SIDES.test(text)) &&
    ticked.every(({ text, bare }) => /right/i.test(text.replace(bare, '')))
  )
    return undefined;

  const misplaced =
    all.slice(correct).find(({ says }) => says === 'right') ??
    all.slice(0, correct).find(({ says }) => says === 'wrong');
  const order = misplaced ? [...meant, ...all.filter(({ says }) => says !== meant[0]!.says)] : all;
  const tooMany = ticked.length > correct;
  const advice = tooMany
    ? `${ticked.length} are marked, and each takes a gap: put them first, with ${count(ticked.length, 'gap')} and no marks.`
    : `Put the correct ${correct === 1 ? 'answer' : 'answers'} first, with no marks.`;
  const mark = bold ? 'Bold type' : 'A mark';
  return {
    at: source.lineRange((misplaced ?? ticked[0] ?? crossed[0]!).item.line),
    message: misplaced
      ? `${mark} does not say which answer is correct; the order does, so ${quote(all[0]!.bare)} would be correct. ${advice}`
      : `Learners see this ${bold ? 'bold type' : 'mark'}, and it gives the answer away. The first answers are the correct ones: take the marks out.`,
    severity: misplaced && !bold && areSurelyMarks(all, choice) ? 'error' : 'warning',
    unsafeFix: !misplaced || meant.length === correct ? rewrite(source, answers, order) : undefined,
  };
}
