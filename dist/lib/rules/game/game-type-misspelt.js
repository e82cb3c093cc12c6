import { GAME_TYPES } from '../../lesson/game/game.js';
import { gameSection } from '../../lesson/game/read.js';
import { quote } from '../../text/words.js';
import { isCertainTypo } from '../support/certain-typo.js';
import { within } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { CHOICE, gameLesson } from './examples.js';
export const gameTypeMisspelt = {
    name: 'game-type-misspelt',
    summary: 'a misspelt game type',
    severity: 'error',
    fixes: { safe: 'Corrects a single typo in the type of a game, if no other type is as close.' },
    reason: 'The app does not know the type, so the game is never played, and its rounds go unchecked.',
    example: within('lesson.md', 'yaml', (type) => gameLesson(type, CHOICE))('type: fillthegap', 'type: fillTheGap'),
    check(document, context) {
        const { source, yaml } = document;
        const type = yaml?.data.type;
        const { types } = context.known;
        if (typeof type !== 'string' || types.includes(type) || !gameSection(document))
            return;
        const meant = GAME_TYPES.find((name) => isCertainTypo(type, name, types));
        if (!meant)
            return;
        const at = yaml.at('type').range;
        context.report({
            at,
            message: `No game has the type ${quote(type)}. Type ${meant}.`,
            fix: rewrite(source, at, meant),
        });
    },
};
