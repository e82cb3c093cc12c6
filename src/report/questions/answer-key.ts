/**
 * Fills in the answer keys of questions. The result is plain data, which each output format then lays
 * out.
 */

import { rubricParts, type Asking, type QuestionFormat } from '../../lesson/asking.js';
import { GAP } from '../../lesson/grammar.js';
import { fenceLine } from '../../lesson/markdown/fence.js';
import { isFreeForm, keyedQuestion, placeName, type Asked } from '../../questions/asked.js';
import { anyOf, quote } from '../../text/words.js';
import { drawLine, isMarked, type MarkedLine } from '../marked.js';

export interface AnswerKeyList {
  title: string;
  /** A name from the lesson that is shown after the title, such as the label of a side in a `tetris` game. */
  label?: string;
  items: string[];
}

/**
 * One question, one round of a game, or all the items of a `tetris` game, which sorts items to two sides.
 */
export interface AnswerKeyBlock {
  title: string;
  /** How the question is asked, such as typed or picked from options. A game round has no note. */
  note?: string;
  lines: MarkedLine[];
  /** The wrong answers, the parts of a grading rubric, or the items of each side of a `tetris` game. */
  lists: AnswerKeyList[];
}

const WAYS: Record<QuestionFormat, string> = {
  'fill-in-the-gap': 'picked from options (fill-in-the-gap)',
  'type-in-the-gap': 'typed (type-in-the-gap)',
  'free-form': 'written freely (free-form)',
};

const howAsked = ({ formats }: Asking): string =>
  anyOf(
    formats.map((format) =>
      Object.hasOwn(WAYS, format) ? WAYS[format as QuestionFormat] : `asked as ${quote(format)}`,
    ),
  );

/**
 * Returns the question's lines, with each gap replaced by the lines that `fill` gives. An answer that has no
 * gap is put below the text. Code fences and blank lines are left out to save room.
 */
export function filledLines(
  { parts, answerKey, isCode }: Pick<Asked, 'parts' | 'answerKey' | 'isCode'>,
  fill: (gap: number) => MarkedLine[],
): MarkedLine[] {
  const lines: MarkedLine[] = [[]];
  function append([first = [], ...rest]: MarkedLine[]): void {
    lines.at(-1)!.push(...first);
    for (const line of rest) lines.push([...line]);
  }
  for (const [index, part] of parts.entries()) {
    if (index > 0) append(fill(index - 1));
    append(part.split('\n').map((text) => (!isCode && fenceLine(text) ? [] : [text])));
  }
  for (let gap = parts.length - 1; gap < answerKey.length; gap++) append([[], ...fill(gap)]);
  return lines.filter((line) => isMarked(line) || line.join('').trim() !== '');
}

/**
 * Returns a question's lines with the correct answers filled in. In a `bugSpot` round, each faulty line is
 * struck out and followed by its correction.
 */
export function linesWithAnswerKey(asked: Asked): MarkedLine[] {
  if (!asked.lines) {
    const answerIn = (gap: number): string => asked.answerKey[gap] ?? GAP;
    return filledLines(asked, (gap) =>
      answerIn(gap)
        .split('\n')
        .map((text) => [['', text]]),
    );
  }
  return asked.lines.flatMap(({ text, bug, correction }): MarkedLine[] => {
    if (!bug) return [[text]];
    return correction ? [[[text, '']], [['', correction]]] : [[[text, '']]];
  });
}

export function answerKeyBlock(asked: Asked): AnswerKeyBlock {
  const { place, asking, wrong, lines } = asked;
  const hasWrongAnswers = !lines && (wrong.length > 0 || !isFreeForm(asked));
  return {
    title: placeName(place),
    ...(place.section !== 'game' && { note: howAsked(asking) }),
    lines: linesWithAnswerKey(asked),
    lists: [
      ...(hasWrongAnswers ? [{ title: 'Wrong answers', items: wrong }] : []),
      ...rubricParts(asking).map(({ title, lines: items }) => ({ title, items })),
    ],
  };
}

/**
 * In a `tetris` game, the learner sorts many short items to the left or the right. So the whole game gets
 * one block, with one list of items for each side.
 */
function sidesBlock(items: Asked[]): AnswerKeyBlock {
  const lists = (['left', 'right'] as const).flatMap((side) => {
    const own = items.filter((item) => item.side === side);
    if (own.length === 0) return [];
    return {
      title: `Goes ${side}, to`,
      label: own[0]!.answerKey[0]!,
      items: own.map(({ parts }) => parts[0]!),
    };
  });
  return { title: 'Game', lines: [], lists };
}

export function answerKeyBlocks(all: Asked[]): AnswerKeyBlock[] {
  const items = all.filter(({ side }) => side);
  return [
    ...(items.length > 0 ? [sidesBlock(items)] : []),
    ...all.filter(({ side }) => !side).map(answerKeyBlock),
  ];
}

/**
 * Returns one question and its answer key as JSON data. `filled` is the question's plain text with each
 * correct answer in its gap.
 */
export function questionJson(asked: Asked): object {
  const { place, asking } = asked;
  const asWritten = (text: string): string => text;
  const marks = { plain: asWritten, former: () => '', current: asWritten };
  const corrected = linesWithAnswerKey(asked).map((line) => drawLine(line, marks));
  return {
    ...keyedQuestion(asked),
    filled: corrected.filter((line) => line !== '').join('\n'),
    ...(place.section !== 'game' && { formats: asking.formats, rubric: asking.rubric }),
  };
}
