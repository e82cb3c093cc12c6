/** Questions and the rounds of every kind of game, in the one shape in which they are compared. */

import type { Answer, Game, StructuredQuestion } from '../compile/json.js';
import { shownText } from '../lesson/shown.js';

export interface Asked {
  /** What is asked, cut at its gaps. */
  parts: string[];
  /** Otherwise it is Markdown. */
  isCode: boolean;
  /** The correct answers as they are shown, in the order of their gaps. */
  key: string[];
  wrong: string[];
  /** Each answer's Markdown, by how it is shown. */
  typed: Map<string, string>;
  /** Markdown. */
  explanation: string;
  /** What the faulty lines of a `bugSpot` should say. */
  corrections?: string[];
}

function answersOf(answers: Answer[]): Pick<Asked, 'key' | 'wrong' | 'typed'> {
  const shown = answers.map(({ text }) => shownText(text));
  return {
    key: shown.filter((_, index) => answers[index]!.correct),
    wrong: shown.filter((_, index) => !answers[index]!.correct),
    typed: new Map(answers.map(({ text }, index) => [shown[index]!, text])),
  };
}

export function askedIn({
  headline,
  parts: [first, ...rest],
  answers,
}: StructuredQuestion & { headline?: string }): Asked {
  const parts = [headline === undefined ? first! : `### ${headline}\n\n${first}`, ...rest];
  return { parts, isCode: false, explanation: '', ...answersOf(answers) };
}

export function roundsOf(game: Game | undefined): Asked[] {
  const round = (parts: string[], explanation: string | null): Omit<Asked, 'key' | 'wrong'> => ({
    parts,
    isCode: true,
    typed: new Map(),
    explanation: explanation ?? '',
  });
  switch (game?.type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return game.rounds.map(({ parts, answers, explanation }) => ({
        ...round(parts, explanation),
        ...answersOf(answers),
      }));
    case 'bugSpot':
      return game.rounds.map(({ lines, explanation }) => ({
        ...round([lines.map(({ text }) => text).join('\n')], explanation),
        key: lines.flatMap(({ text, bug }) => (bug ? text.trim() : [])),
        wrong: lines.flatMap(({ text, bug }) => (bug ? [] : text.trim())),
        corrections: lines.flatMap(({ correction }) => correction?.trimEnd() ?? []),
      }));
    case 'tetris':
      return game.rounds.map(({ text, side, explanation }) => ({
        ...round([text], explanation),
        key: [game.labels[side]],
        wrong: [game.labels[side === 'left' ? 'right' : 'left']],
      }));
    case 'bugScroll':
    case 'refactor':
    case undefined:
      return [];
  }
}
