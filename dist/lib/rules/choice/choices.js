import { Document } from '../../lesson/document.js';
import { choiceRounds, gameToCheck } from '../game/game-to-check.js';
/** The questions of a lesson, and the rounds of its game that have answers. */
export const choicesOf = (document, context) => {
    const game = gameToCheck(document, context);
    return game ? [...document.questions, ...choiceRounds(game)] : document.questions;
};
