/**
 * Converts a lesson's questions and the rounds of every kind of game to one common type, `Asked`.
 */

import type { KeyedQuestion } from '../compile/changes-json.js';
import type { KeyChange } from '../compile/changes-json.js';
import type { Answer, BugLine, Game, StructuredLesson, TetrisRound } from '../compile/json.js';
import { askingOf, isAskedAs, type Asking } from '../lesson/asking.js';
import { GAP } from '../lesson/grammar.js';
import { shownText } from '../lesson/shown.js';

/** Where a question stands in its lesson. */
export type QuestionPlace = Pick<KeyChange, 'section' | 'round'>;

export interface Asked {
  place: QuestionPlace;
  /** The text of the prompt, split at each gap (`???`). */
  parts: string[];
  /** Whether `parts` are plain code, as in a game. Otherwise they are Markdown. */
  isCode: boolean;
  /** The language for highlighting the code of a game round. */
  language?: string | null;
  asking: Asking;
  /** The answers as the JSON has them. A round of a `bugSpot` or `tetris` game has none. */
  answers: Answer[];
  /** The answer key: the correct answers as the learner sees them, in the order of their gaps. */
  answerKey: string[];
  /** The wrong answers, as the learner sees them. */
  wrong: string[];
  /** The explanation of a game round, in Markdown. */
  explanation: string;
  /** The code in a round of the `bugSpot` game. The faulty lines are the round's answer key. */
  lines?: BugLine[];
  /**
   * The side, left or right, to which an item of the `tetris` game belongs. The label of that side is the
   * item's answer key.
   */
  side?: TetrisRound['side'];
}

export const QUESTION_SECTIONS = ['Practice', 'Revision', 'Quiz'] as const;

function answersOf(answers: Answer[]): Pick<Asked, 'answers' | 'answerKey' | 'wrong'> {
  const shown = (isCorrect: boolean): string[] =>
    answers.filter(({ correct }) => correct === isCorrect).map(({ text }) => shownText(text));
  return { answers, answerKey: shown(true), wrong: shown(false) };
}

/** The Practice, Revision and Quiz that a lesson has. */
export const questionsOf = (lesson: StructuredLesson): Asked[] =>
  QUESTION_SECTIONS.flatMap((name) => {
    const section = name.toLowerCase() as Lowercase<typeof name>;
    const question = lesson[section];
    if (!question) return [];
    const [first, ...rest] = question.parts;
    const headline = section === 'quiz' ? `### ${lesson.quiz!.headline}\n\n` : '';
    return {
      place: { section },
      parts: [headline + first!, ...rest],
      isCode: false,
      asking: askingOf(lesson.metadata, name),
      explanation: '',
      ...answersOf(question.answers),
    };
  });

export function roundsOf(game: Game | undefined): Asked[] {
  const round = (
    index: number,
    parts: string[],
    explanation: string | null,
  ): Omit<Asked, 'answerKey' | 'wrong'> => ({
    place: { section: 'game', round: index + 1 },
    parts,
    isCode: true,
    asking: askingOf(),
    answers: [],
    explanation: explanation ?? '',
  });
  switch (game?.type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return game.rounds.map(({ parts, answers, explanation, language }, index) => ({
        ...round(index, parts, explanation),
        ...answersOf(answers),
        language,
      }));
    case 'bugSpot':
      return game.rounds.map(({ lines, explanation }, index) => ({
        ...round(index, [lines.map(({ text }) => text).join('\n')], explanation),
        answerKey: lines.flatMap(({ text, bug }) => (bug ? text.trim() : [])),
        wrong: lines.flatMap(({ text, bug }) => (bug ? [] : text.trim())),
        lines,
      }));
    case 'tetris':
      return game.rounds.map(({ text, side, explanation }, index) => ({
        ...round(index, [text], explanation),
        answerKey: [game.labels[side]],
        wrong: [game.labels[side === 'left' ? 'right' : 'left']],
        side,
      }));
    case 'bugScroll':
    case 'refactor':
    case undefined:
      return [];
  }
}

/** Returns all of a lesson's game rounds and questions, in the order that a learner meets them. */
export const askedIn = (lesson: StructuredLesson): Asked[] => [
  ...roundsOf(lesson.game),
  ...questionsOf(lesson),
];

export const isFreeForm = ({ asking }: Asked): boolean => isAskedAs(asking, 'free-form');

/** Returns a question's name for messages, such as "Practice" or "Round 3". */
export const placeName = ({ section, round }: QuestionPlace): string =>
  round === undefined ? section[0]!.toUpperCase() + section.slice(1) : `Round ${round}`;

export const keyedQuestion = ({ place, parts, answerKey, wrong, lines }: Asked): KeyedQuestion => ({
  ...place,
  prompt: parts.join(GAP),
  correct: answerKey,
  wrong: lines ? [] : wrong,
});
