import type { Document } from '../../lesson/document.js';
import type { ChoiceRound, Game } from '../../lesson/game/game.js';
import { gameOf, gameSection, stretchOf } from '../../lesson/game/read.js';
import { mergeConflict } from '../file/merge-conflict.js';
import type { Context } from '../rule.js';
import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { htmlUnclosed } from '../structure/html-unclosed.js';

/** The lesson's game, unless an earlier error leaves in doubt which lines it has. */
export function gameToCheck(document: Document, context: Context): Game | undefined {
  const game = gameOf(document);
  if (!game) return undefined;
  const { line, endLine } = stretchOf(gameSection(document)!);
  return context.erred([fenceUnclosed, htmlUnclosed, mergeConflict], line, endLine)
    ? undefined
    : game;
}

/** The rounds of `fillTheGap` or `evaluateThis` whose parts are not in doubt. */
export const choiceRounds = (game: Game | undefined): ChoiceRound[] =>
  game?.type === 'fillTheGap' || game?.type === 'evaluateThis'
    ? game.rounds.filter(({ isValid }) => isValid)
    : [];
