import { BUG, FENCE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'fence-in-bare-code': {
        message: 'In bugSpot, code is written without fences, so the player sees a fence as a line of the code. Delete the fences of this round.',
    },
};
export const gameBareCode = withFaults(WORDINGS, {
    name: 'game-bare-code',
    summary: 'a fence in a bugSpot round',
    severity: 'warning',
    fixes: {
        unsafe: 'Deletes the fence lines, though a round about Markdown may mean to show them.',
    },
    reason: 'In `bugSpot` every line of a round is shown as code, and so is a fence.',
    example: inGame('bugSpot')(`${FENCE}js\n${BUG}\n${FENCE}`, BUG),
});
