import { CHOICE, inGame, NEXT_CHOICE } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'divider-missing': {
        message: 'A new round seems to start here. Put a line --- above it, between blank lines.',
    },
    'divider-in-round': {
        message: 'A line --- ends the round, and this one cuts it in two. Delete it.',
    },
    'divider-as-code': {
        message: 'This line seems to separate two rounds, but is shown as code. Type three plain dashes: ---.',
        mayBeMeant: true,
    },
};
export const gameDivider = withFaults(WORDINGS, {
    name: 'game-divider',
    summary: 'a missing or misplaced divider',
    severity: 'error',
    fixes: { unsafe: 'Adds or deletes the `---`. Where a round ends is a guess.' },
    reason: 'A line `---` separates the rounds of a game. Without it two rounds are played as one, and inside a round it cuts off the answers or the explanation.',
    example: inGame('fillTheGap')(`${CHOICE}\n\n${NEXT_CHOICE}`, `${CHOICE}\n\n---\n\n${NEXT_CHOICE}`),
});
