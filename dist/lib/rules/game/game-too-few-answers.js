import { lackOfAnswers, LEAST_ANSWERS } from '../choice/answers.js';
import { CHOICE, inGame, PROMPT } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
export const gameTooFewAnswers = {
    name: 'game-too-few-answers',
    summary: 'a round with too few answers',
    severity: 'error',
    reason: 'A round needs two answers to choose from, and one for each of its gaps.',
    example: inGame('fillTheGap')(`${PROMPT}\n\n- shift`, CHOICE),
    check(document, context) {
        for (const round of choiceRounds(gameToCheck(document, context))) {
            const message = lackOfAnswers(round, 'round', LEAST_ANSWERS);
            if (message)
                context.report({ at: document.source.lineRange(round.line), message });
        }
    },
};
