import { gameAnswerEmpty } from './game-answer-empty.js';
import { gameAnswerMarked } from './game-answer-marked.js';
import { gameBareCode } from './game-bare-code.js';
import { gameBothSides } from './game-both-sides.js';
import { gameBugMissing } from './game-bug-missing.js';
import { gameContentMissing } from './game-content-missing.js';
import { gameCorrection } from './game-correction.js';
import { gameDividerSlip } from './game-divider-slip.js';
import { gameDivider } from './game-divider.js';
import { gameEmpty } from './game-empty.js';
import { gameExplanationSlip } from './game-explanation-slip.js';
import { gameExplanation } from './game-explanation.js';
import { gameFence } from './game-fence.js';
import { gameLabelsCrossed } from './game-labels-crossed.js';
import { gameMergeMark } from './game-merge-mark.js';
import { gameOneSide } from './game-one-side.js';
import { gameRepeat } from './game-repeat.js';
import { gameSide } from './game-side.js';
import { gameStrayText } from './game-stray-text.js';
import { gameTooFewAnswers } from './game-too-few-answers.js';
import { gameType } from './game-type.js';
import { gameUnchecked } from './game-unchecked.js';
const LISTED = [
    // game-type runs first, because its repair sets the game's type, and the other rules need that type to
    // parse the game's rounds.
    gameType,
    gameContentMissing,
    gameFence,
    gameDivider,
    gameExplanation,
    gameStrayText,
    gameSide,
    gameEmpty,
    gameTooFewAnswers,
    gameBugMissing,
    gameBothSides,
    gameAnswerEmpty,
    gameAnswerMarked,
    gameRepeat,
    gameOneSide,
    gameLabelsCrossed,
    gameCorrection,
    gameBareCode,
    gameMergeMark,
    gameDividerSlip,
    gameExplanationSlip,
    gameUnchecked,
];
/**
 * This declaration fails to compile if the parser of games can record a kind of syntax fault that no rule
 * in `LISTED` reports. Without this check, authors would never hear of such a fault.
 */
export const GAME_RULES = LISTED;
