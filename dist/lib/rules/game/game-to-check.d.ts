import type { Document } from '../../lesson/document.js';
import type { ChoiceRound, Game } from '../../lesson/game/game.js';
import type { Context } from '../rule.js';
/** The lesson's game, unless an earlier error leaves in doubt which lines it has. */
export declare function gameToCheck(document: Document, context: Context): Game | undefined;
/** The rounds of `fillTheGap` or `evaluateThis` whose parts are not in doubt. */
export declare const choiceRounds: (game: Game | undefined) => ChoiceRound[];
