import { correctIn } from '../../lesson/game/game.js';
import { count } from '../../text/words.js';
import { CHOICE, inGame, PROMPT } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
export const LEAST_ANSWERS = 2;
export const gameTooFewAnswers = {
    name: 'game-too-few-answers',
    severity: 'error',
    reason: 'A round needs two answers to choose from, and one for each of its gaps.',
    example: inGame('fillTheGap')(`${PROMPT}\n\n- shift`, CHOICE),
    check(document, context) {
        for (const round of choiceRounds(gameToCheck(document, context))) {
            const [listed, gaps] = [round.answers.length, correctIn(round)];
            if (listed >= Math.max(LEAST_ANSWERS, gaps))
                continue;
            const answers = listed === 0 ? 'no answers' : `only ${count(listed, 'answer')}`;
            context.report({
                at: document.source.lineRange(round.line),
                message: gaps > 1
                    ? `This round has ${gaps} gaps and ${answers}. List one for each gap, in the order of the gaps.`
                    : `This round has ${answers}. List at least two under the prompt, each after "- ", with the correct one first.`,
            });
        }
    },
};
