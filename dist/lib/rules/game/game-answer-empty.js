import { correctIn } from '../../lesson/game/game.js';
import { deleteLines } from '../../lesson/source.js';
import { CHOICE, inGame } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
import { LEAST_ANSWERS } from './game-too-few-answers.js';
export const gameAnswerEmpty = {
    name: 'game-answer-empty',
    severity: 'warning',
    fixes: { unsafe: 'Deletes a wrong answer that is empty, though its text may have been lost.' },
    reason: 'An empty answer is a blank button. It is an error where that is the correct answer, or the only wrong one.',
    example: inGame('fillTheGap')(`${CHOICE}\n-`, CHOICE),
    check(document, context) {
        for (const round of choiceRounds(gameToCheck(document, context))) {
            const { answers } = round;
            if (answers.length < LEAST_ANSWERS)
                continue;
            const filled = answers.filter(({ text }) => text !== '').length;
            answers.forEach(({ text, line }, index) => {
                if (text !== '')
                    return;
                const at = document.source.lineRange(line);
                const isCorrect = index < correctIn(round);
                if (isCorrect || filled < LEAST_ANSWERS) {
                    const message = `This ${isCorrect ? 'correct' : 'wrong'} answer is empty, and the round cannot be played without it. Write it after the dash.`;
                    context.report({ at, message, severity: 'error' });
                }
                else {
                    const message = 'This answer is empty. Write it after the dash, or delete the line.';
                    context.report({ at, message, unsafeFix: [deleteLines(line)] });
                }
            });
        }
    },
};
