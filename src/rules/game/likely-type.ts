import type { Document } from '../../lesson/document.js';
import type { Game, GameType } from '../../lesson/game/game.js';
import { gameSection, readGame, stretchOf } from '../../lesson/game/read.js';
import { LEAST_ANSWERS } from '../choice/answers.js';

/** Whether any round has what sets this type apart from the others. */
export function hasPlayableRound(game: Game): boolean {
  switch (game.type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return game.rounds.some(({ isSound, answers }) => isSound && answers.length >= LEAST_ANSWERS);
    case 'bugSpot':
      // The fenced prompts of another game may hold comments.
      return (
        !game.faults.some(({ kind }) => kind === 'fence-in-bare-code') &&
        game.rounds.some(
          ({ isSound, code }) => isSound && code.some(({ correction }) => correction !== undefined),
        )
      );
    default:
      return game.rounds.some(({ isSound }) => isSound);
  }
}

/** The type as which the lesson's Game Content can be played, if there is one. */
export function likelyType(document: Document): GameType | undefined {
  const stretch = stretchOf(gameSection(document)!);
  for (const type of ['tetris', 'fillTheGap', 'bugSpot'] as const) {
    const game = readGame(type, document.source, stretch);
    if (hasPlayableRound(game)) return type;
  }
  return undefined;
}
