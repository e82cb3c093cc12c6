import { inGame, sides } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'labels-crossed': {
        message: 'The items of a true fence go right, and that side is labelled false here. Type false:true.',
    },
};
export const gameLabelsCrossed = withFaults(WORDINGS, {
    name: 'game-labels-crossed',
    summary: 'tetris labels on the wrong sides',
    severity: 'warning',
    fixes: { unsafe: 'Swaps the labels, though the fences may have been tagged to fit them.' },
    reason: 'In `tetris` the tags `false` and `true` mean left and right, whatever the labels say. Under the labels `true:false`, every item tagged `true` must be played as false.',
    example: inGame('tetris')(sides('1 > 2', '1 < 2', 'true:false'), sides('1 > 2', '1 < 2', 'false:true')),
});
