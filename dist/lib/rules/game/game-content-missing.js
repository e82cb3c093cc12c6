import { isGameType } from '../../lesson/game/game.js';
import { gameSection } from '../../lesson/game/read.js';
import { isSectionName } from '../../lesson/grammar.js';
import { inFrontMatter } from '../support/example.js';
export const gameContentMissing = {
    name: 'game-content-missing',
    summary: 'a game with no Game Content',
    severity: 'error',
    reason: 'The app takes the rounds of a game from Game Content, and from no other section.',
    example: inFrontMatter('type: tetris', 'type: normal'),
    check(document, context) {
        const { yaml, outline } = document;
        const type = yaml?.data.type;
        if (!isGameType(type) || gameSection(document))
            return;
        // A section with an unknown name may be the "Game Content" section with a misspelt heading. The rule
        // unknown-section already reports that heading.
        if (!outline.sections.every(({ name }) => isSectionName(name)))
            return;
        context.report({
            at: yaml.at('type').range,
            message: `A game of type ${type} needs its rounds in a section of their own. Add --- and "## Game Content" above them, or change the type to normal.`,
        });
    },
};
