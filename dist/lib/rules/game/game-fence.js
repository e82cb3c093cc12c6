import { fenceLine } from '../../lesson/markdown/fence.js';
import { CHOICE, FENCE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'fence-unclosed': {
        message: (text) => `The fence that opens here never closes. End the block with a line that has only ${fenceLine(text)?.marks ?? FENCE}.`,
    },
    'fence-unopened': {
        message: `The fence below closes a block that never opens. Start the block with a line ${FENCE} and its tag.`,
    },
    'fence-stray': { message: 'This fence has no partner, or ends its block too early. Delete it.' },
    'prompt-missing': {
        message: `A round starts with its prompt between two lines ${FENCE}, even where it is prose. Add them.`,
    },
};
export const gameFence = withFaults(WORDINGS, {
    name: 'game-fence',
    summary: 'a missing or malformed fence',
    severity: 'error',
    fixes: { unsafe: 'Adds or deletes a fence line. Where the block starts and ends is a guess.' },
    reason: 'Fences hold the prompt of a round, and the items of a side in tetris. With one missing or spare, answers are shown as code and items are lost.',
    example: inGame('fillTheGap')(CHOICE.replace(`\n${FENCE}\n`, '\n'), CHOICE),
});
