import { CHOICE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'explanation-unclosed': {
        message: 'This explanation never closes. Add a line with only % after its text.',
    },
    'opener-misspelt': { message: 'An explanation opens with a line that has only %exp. Type that.' },
    'opener-missing': {
        message: 'This text ends like an explanation, but nothing opens it. Add a line %exp above it.',
    },
    'closer-misspelt': { message: 'An explanation closes with a line that has only %. Type that.' },
    'closer-joined': {
        message: 'This % closes nothing, because it shares its line. Put it on a line of its own.',
    },
    'closer-stray': {
        message: 'This % closes no explanation. Delete it, or add a line %exp above the explanation.',
    },
    'explanation-stray': {
        message: 'This explanation belongs to no round. Each round has at most one, right under its answers, code or item: move it there, or join the two.',
    },
};
export const gameExplanation = withFaults(WORDINGS, {
    name: 'game-explanation',
    summary: 'a malformed explanation',
    severity: 'error',
    fixes: {
        unsafe: 'Types the marker that is missing or mistyped. Where the explanation starts and ends is a guess.',
    },
    reason: 'An explanation runs from a line `%exp` to a line `%`. With a marker missing or mistyped, it is shown as part of the round, or swallows the next one.',
    example: inGame('fillTheGap')(`${CHOICE}\n\n%exp\nThe oldest job leaves.`, `${CHOICE}\n\n%exp\nThe oldest job leaves.\n%`),
});
