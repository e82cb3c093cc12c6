import { correctIn } from '../../lesson/game/game.js';
import { withoutBackticks } from '../../lesson/shown-answer.js';
import { deleteLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { citing } from '../rule.js';
import { CHOICE, inGame } from './examples.js';
import { MERGE_MARK } from './game-merge-mark.js';
import { LEAST_ANSWERS } from './game-too-few-answers.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
import { repeatedItems, repeats } from './repeats.js';
function checkAnswers(source, round, context) {
    const firstWrong = round.answers[correctIn(round)];
    if (!firstWrong)
        return;
    const shown = round.answers.map((answer) => ({ ...answer, text: withoutBackticks(answer.text) }));
    // Two gaps may take the same word.
    const repeated = repeats(shown).filter(({ again }) => again.line >= firstWrong.line);
    const leavesEnough = round.answers.length - repeated.length >= LEAST_ANSWERS;
    for (const { first, again } of repeated) {
        const fault = first.line < firstWrong.line ? 'is wrong here, and correct' : 'is also listed';
        context.report({
            at: source.lineRange(again.line),
            message: citing(first.line, (onLine) => `The answer ${quote(again.text)} ${fault} ${onLine}. Change it${leavesEnough ? ', or delete it' : ''}.`),
            unsafeFix: leavesEnough ? [deleteLines(again.line, again.endLine)] : undefined,
        });
    }
}
function checkItems(source, game, context) {
    for (const { first, again } of repeatedItems(game, 'same')) {
        if (again.text === MERGE_MARK)
            continue;
        const losesText = again.explanation && again.explanation.text !== first.explanation?.text;
        context.report({
            at: source.lineRange(again.line),
            message: citing(first.line, (onLine) => `The item ${quote(again.text)} is also listed ${onLine}. Change it, or delete it.`),
            unsafeFix: losesText ? undefined : [deleteLines(again.line, again.explanation?.endLine)],
        });
    }
}
export const gameRepeat = {
    name: 'game-repeat',
    severity: 'warning',
    fixes: { unsafe: 'Deletes the second one, though another may have been meant in its place.' },
    reason: 'Of two equal answers the player may pick the one that counts as wrong. An item that is listed twice is played twice.',
    example: inGame('fillTheGap')(`${CHOICE}\n- shift`, CHOICE),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type === 'tetris')
            checkItems(document.source, game, context);
        for (const round of choiceRounds(game))
            checkAnswers(document.source, round, context);
    },
};
