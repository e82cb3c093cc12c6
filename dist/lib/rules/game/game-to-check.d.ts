import type { Document } from '../../lesson/document.js';
import type { ChoiceRound, Game } from '../../lesson/game/game.js';
import type { Context } from '../rule.js';
/**
 * Returns the lesson's game. Returns undefined if the game's section has an unclosed fence, unclosed HTML
 * or a merge conflict, because it is then unclear which lines belong to the game.
 */
export declare function gameToCheck(document: Document, context: Context): Game | undefined;
/**
 * Returns the rounds of a `fillTheGap` or `evaluateThis` game, except those in which a syntax fault
 * makes the prompt or the answers uncertain.
 */
export declare const choiceRounds: (game: Game | undefined) => ChoiceRound[];
