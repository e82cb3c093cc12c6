import { correctCount } from '../../lesson/grammar.js';
import type { Block } from '../../lesson/markdown/block.js';
import type { Edit, Source } from '../../lesson/source.js';
import { count, quote } from '../../text/words.js';
import { QUESTION_KINDS, type Rule } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';

const RIGHT_WORD =
  '(?:the |this is (?:the )?)?(?:correct|right)(?: answer| one| option)?|answer|this one';
const WRONG_WORD = '(?:incorrect|wrong)(?: answer)?|distractor';
const RIGHT_SIGN = '[\\u2713\\u2714\\u2705\\u2611\\u{1f5f8}]\\ufe0f?';
const WRONG_SIGN = '[\\u2715-\\u2718\\u274c\\u274e\\u2610\\u2612]\\ufe0f?';
/** What sets a word off from the answer before it: a dash, an arrow, or the start of a comment. */
const POINTER = '-{1,2}|[\\u2013\\u2014\\u2190]|<[-=]{1,3}|[-=]>|//|#';

/** A box or a label before the text, a word after it, or a sign at either end. */
function markPattern(word: string, sign: string, box: string): RegExp {
  const enclosed = `[*_]{0,2}[([](?:${word}|${sign})!?[)\\]][*_]{0,2}`;
  const label = `[*_]{0,2}(?:${word})[*_]{0,2}:[*_]{0,2}`;
  const before = `^(?:(?:\\[${box}\\]|\\(${box}\\)) +(?=[\\p{L}\\p{N}\`"'])|(?:${enclosed}|${label}) +|${sign} *)`;
  const after = `(?: (?:${enclosed}|(?:${POINTER}) ?(?:${word})!?)| ?${sign}(?: (?:${word}))?)$`;
  return new RegExp(`${before}|${after}`, 'iu');
}

const RIGHT = markPattern(RIGHT_WORD, RIGHT_SIGN, '(?: ?x ?)');
const WRONG = markPattern(WRONG_WORD, WRONG_SIGN, ' ');
/** Every mark holds one of these, and nearly no answer does. */
const MAY_BE_MARKED =
  /[[(] ?[x ] ?[)\]] |correct|right|wrong|answer|this one|distractor|[\u2610-\u2612\u2705-\u274e\ud83d]/i;
/** "Right" is a side too. */
const SIDES = /\bleft\b/i;

interface Marked {
  item: Block;
  /** The bullet and its spaces. */
  lead: string;
  bare: string;
  says: 'right' | 'wrong' | undefined;
}

function readMark(source: Source, item: Block): Marked {
  const [, lead = '', text = ''] = /^(\s*\S\s*)(.*)$/s.exec(source.line(item.line).trimEnd())!;
  for (const [says, pattern] of [
    ['right', RIGHT],
    ['wrong', WRONG],
  ] as const) {
    const bare = text.replace(pattern, '').replace(pattern, '').trim();
    if (bare !== text && bare !== '') return { item, lead, bare, says };
  }
  return { item, lead, bare: text, says: undefined };
}

/** The answers without their marks, in a new order, and as far apart as they were. */
function rewrite(source: Source, answers: Block[], order: Marked[]): Edit[] {
  return answers.map((place, index) => {
    const { item, lead, bare } = order[index]!;
    const insert = [lead + bare, ...source.lines.slice(item.line + 1, item.endLine + 1)];
    return { line: place.line, remove: place.endLine - place.line + 1, insert };
  });
}

export const answerMarked: Rule = {
  name: 'answer-marked',
  severity: 'error',
  kinds: QUESTION_KINDS,
  fixes: {
    unsafe:
      'Moves the marked answers to the top, and takes the marks out. What looks like a mark may belong to the answer, and several answers may go in another order.',
  },
  reason:
    'A ticked box, a check mark or a word such as "(correct)" marks nothing: the first answers are the correct ones, and learners see the mark. Where the marked answers do come first, this is a warning.',
  example: inPractice(
    'The ??? item leaves first.\n\n- [ ] newest\n- [x] oldest',
    'The ??? item leaves first.\n\n- oldest\n- newest',
  ),
  check({ source, questions }, context) {
    for (const { name, gaps, answers } of questions) {
      const text =
        answers.length > 0 ? source.slice(answers[0]!.line, answers.at(-1)!.endLine) : '';
      if (!MAY_BE_MARKED.test(text)) continue;
      const all = answers.map((item) => readMark(source, item));
      const ticked = all.filter(({ says }) => says === 'right');
      const crossed = all.filter(({ says }) => says === 'wrong');
      // With only the wrong ones marked, the others are meant to be correct.
      const meant = ticked.length > 0 ? ticked : all.filter(({ says }) => !says);
      if (ticked.length + crossed.length === 0 || meant.length === 0) continue;
      if (ticked.length === all.length && all.length > Math.max(1, gaps.length)) continue;
      if (
        crossed.length === 0 &&
        SIDES.test(text) &&
        ticked.every(({ item }) => /right/i.test(source.line(item.line)))
      )
        continue;

      const correct = Math.max(1, correctCount(name, gaps.length));
      const misplaced =
        ticked.find((answer) => all.indexOf(answer) >= correct) ??
        crossed.find((answer) => all.indexOf(answer) < correct);
      const order = misplaced
        ? [...meant, ...all.filter((answer) => !meant.includes(answer))]
        : all;
      const tooMany = ticked.length > correct;
      const advice = tooMany
        ? `${ticked.length} are marked, and each takes a gap: put them first, with ${count(ticked.length, 'gap')} and no marks.`
        : `Put the correct ${correct === 1 ? 'answer' : 'answers'} first, with no marks.`;
      context.report({
        at: firstLine(source, (misplaced ?? ticked[0] ?? crossed[0]!).item),
        message: misplaced
          ? `A mark does not say which answer is correct; the order does, so ${quote(all[0]!.bare)} would be correct. ${advice}`
          : 'Learners see this mark, and it gives the answer away. The first answers are the correct ones: take the marks out.',
        severity: misplaced ? 'error' : 'warning',
        unsafeFix:
          !misplaced || meant.length === correct ? rewrite(source, answers, order) : undefined,
      });
    }
  },
};
