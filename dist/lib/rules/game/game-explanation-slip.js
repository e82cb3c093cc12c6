import { lookAlikeNote } from '../support/look-alikes.js';
import { CHOICE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'marker-unseen': {
        message: (text) => `An unseen character hides this marker from the app.${lookAlikeNote(text)} Type the line again.`,
        isCertain: true,
    },
    'marker-indented': {
        message: 'The app looks for %exp and % at the start of a line. Delete the indentation.',
        isCertain: true,
    },
    'opener-joined': {
        message: 'The app looks for %exp on a line of its own. Start the text on the next line.',
        isCertain: true,
    },
    'explanation-empty': {
        message: 'This explanation is empty. Write it, or delete its %exp and %.',
        isCertain: true,
    },
};
export const gameExplanationSlip = withFaults(WORDINGS, {
    name: 'game-explanation-slip',
    severity: 'warning',
    fixes: {
        safe: 'Puts each marker alone at the start of its line, or deletes a pair with nothing between them. No text changes.',
    },
    reason: 'The explanation can be read here, but an app that reads the text may miss it: a marker is indented, shares its line or holds an unseen character. Or it is empty.',
    example: inGame('fillTheGap')(`${CHOICE}\n\n%exp The oldest job leaves.\n%`, `${CHOICE}\n\n%exp\nThe oldest job leaves.\n%`),
});
