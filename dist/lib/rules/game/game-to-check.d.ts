import type { Document } from '../../lesson/document.js';
import type { ChoiceRound, Game } from '../../lesson/game/game.js';
import type { Context } from '../rule.js';
/**
 * Returns the lesson's game, or undefined if an earlier error in its section, such as an unclosed
 * fence, makes its lines uncertain.
 */
export declare function gameToCheck(document: Document, context: Context): Game | undefined;
/**
 * Returns the rounds of a `fillTheGap` or `evaluateThis` game, except those in which a syntax fault
 * makes the prompt or the answers uncertain.
 */
export declare const choiceRounds: (game: Game | undefined) => ChoiceRound[];
