import type { Document } from '../../lesson/document.js';
import {
  GAME_TYPES,
  hasRounds,
  type Game,
  type GameType,
  type ReadType,
} from '../../lesson/game/game.js';
import { gameSection, readGame, stretchOf } from '../../lesson/game/read.js';
import { LEAST_ANSWERS } from '../choice/answers.js';

/** Whether any round has what sets this type apart from the others. */
export function hasPlayableRound(game: Game): boolean {
  switch (game.type) {
    case 'fillTheGap':
    case 'evaluateThis':
      return game.rounds.some(({ isValid, answers }) => isValid && answers.length >= LEAST_ANSWERS);
    case 'bugSpot':
      // The fenced prompts of another game may hold comments.
      return (
        !game.faults.some(({ kind }) => kind === 'fence-in-bare-code') &&
        game.rounds.some(
          ({ isValid, code }) => isValid && code.some(({ correction }) => correction !== undefined),
        )
      );
    case 'tetris':
      return game.rounds.some(({ isValid }) => isValid);
    case 'bugScroll':
    case 'refactor':
      return false;
  }
}

/** Text that can be played as several types is taken for the one with the lowest rank. */
const RANKS: Record<ReadType, number> = { tetris: 1, fillTheGap: 2, evaluateThis: 3, bugSpot: 4 };
const BY_RANK = GAME_TYPES.filter(hasRounds).sort((a, b) => RANKS[a] - RANKS[b]);

/** The type as which the lesson's Game Content can be played, if there is one. */
export function likelyType(document: Document): GameType | undefined {
  const stretch = stretchOf(gameSection(document)!);
  return BY_RANK.find((type) => hasPlayableRound(readGame(type, document.source, stretch)));
}
