import { markFinding } from '../choice/marks.js';
import { CHOICE, inGame, PROMPT } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
export const gameAnswerMarked = {
    name: 'game-answer-marked',
    summary: "a round's answer marked as correct",
    severity: 'error',
    fixes: {
        unsafe: 'Moves the marked answers to the top, and takes the marks out, though a mark may belong to the answer.',
    },
    reason: 'In a round, as in a question, the first answer is the correct one whatever is ticked, and the player sees the mark. Where the marked answer does come first, or the mark could belong to the answer, this is a warning.',
    example: inGame('fillTheGap')(`${PROMPT}\n\n- [ ] pop\n- [x] shift`, CHOICE),
    check(document, context) {
        for (const round of choiceRounds(gameToCheck(document, context))) {
            const finding = markFinding(document.source, round);
            if (finding)
                context.report(finding);
        }
    },
};
