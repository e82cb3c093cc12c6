import { emptyAnswers, LEAST_ANSWERS } from '../choice/answers.js';
import { CHOICE, inGame } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
export const gameAnswerEmpty = {
    name: 'game-answer-empty',
    summary: 'an empty answer in a round',
    severity: 'warning',
    fixes: { unsafe: 'Deletes a wrong answer that is empty, though its text may have been lost.' },
    reason: 'An empty answer is a blank button. It is an error where that is the correct answer, or the only wrong one.',
    example: inGame('fillTheGap')(`${CHOICE}\n-`, CHOICE),
    check(document, context) {
        for (const round of choiceRounds(gameToCheck(document, context))) {
            if (round.answers.length < LEAST_ANSWERS)
                continue;
            const filled = round.answers.filter(({ text }) => text !== '').length;
            for (const { answer, finding } of emptyAnswers(document.source, round)) {
                const isNeeded = answer.text === '' && (answer.correct || filled < LEAST_ANSWERS);
                context.report(isNeeded ? { ...finding, severity: 'error', unsafeFix: undefined } : finding);
            }
        }
    },
};
