import { deleteLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { repeatedAnswers } from '../choice/answers.js';
import { citing } from '../rule.js';
import { CHOICE, inGame } from './examples.js';
import { MERGE_MARK } from './game-merge-mark.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
import { repeatedItems } from './repeats.js';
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
    summary: 'an answer or an item is repeated',
    severity: 'warning',
    fixes: { unsafe: 'Deletes the second one, though another may have been meant in its place.' },
    reason: 'Of two equal answers the player may pick the one that counts as wrong. An item that is listed twice is played twice.',
    example: inGame('fillTheGap')(`${CHOICE}\n- shift`, CHOICE),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type === 'tetris')
            checkItems(document.source, game, context);
        for (const round of choiceRounds(game))
            for (const finding of repeatedAnswers(document.source, round))
                context.report(finding);
    },
};
