import { CHOICE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'answer-unspaced': {
        message: 'This line does not count as an answer. Start it with a dash and a space.',
    },
    'text-in-choice': {
        message: 'The player never sees this text. Move it into the fenced prompt, start it with "- " to make it an answer, or put it between %exp and %.',
    },
    'text-in-bug': {
        message: 'This text stands under the explanation, which ends the round. Move it up, or start a new round with ---.',
    },
    'text-in-tetris': {
        message: 'The player never sees this text. Only the labels stand outside the fences, on the first line: move it into a fence, or into Content.',
    },
};
export const gameStrayText = withFaults(WORDINGS, {
    name: 'game-stray-text',
    summary: 'text with no place in a round',
    severity: 'error',
    fixes: { unsafe: 'Puts a space after the dash of an answer, though the dash may be part of it.' },
    reason: 'Text that is not a prompt, an answer, an item or an explanation has no place in a round, and is lost.',
    example: inGame('fillTheGap')(`${CHOICE}\n-slice`, `${CHOICE}\n- slice`),
});
