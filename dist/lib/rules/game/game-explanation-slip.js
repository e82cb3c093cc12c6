import { lookAlikeNote } from '../support/look-alikes.js';
import { CHOICE, inGame } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'marker-unseen': {
        message: (text) => `An invisible character hides this marker from the app.${lookAlikeNote(text)} Type the line again.`,
        isCertain: true,
    },
    'marker-indented': {
        message: 'The app looks for %exp and % at the start of a line. Delete the indentation.',
        isCertain: true,
    },
    'opener-joined': {
        message: 'The app looks for %exp on a line of its own. Start the text on the next line.',
        // The fix is unsafe for "%explain why" or "%exp:hover", where it is unknown where the marker
        // ends and the text begins.
        isCertain: (source, line) => /%exp:?[\s\p{Lu}`]/u.test(source.line(line)),
    },
    // The fixes for an empty explanation are never safe. The author may have put the explanation's text
    // above or below the `%exp` and `%` lines, where the app takes it for one of the game's items or for
    // code.
    'explanation-empty': {
        message: 'This explanation is empty. Write it, or delete its %exp and %.',
    },
    'explanation-below': {
        message: 'This explanation is empty, and the text below it is played as an item. Move that text between %exp and %, or delete the two marks.',
    },
};
export const gameExplanationSlip = withFaults(WORDINGS, {
    name: 'game-explanation-slip',
    summary: 'a mistyped %exp or %',
    severity: 'warning',
    fixes: {
        safe: 'Puts each marker alone at the start of its line. No text changes.',
        unsafe: 'Moves the sentence below an empty pair of markers between them, or else deletes the pair. Text beside them may be an item or the explanation.',
    },
    reason: 'An app may miss an explanation if its `%exp` or `%` is indented, shares its line or holds an invisible character, although compile-json reads it correctly. An empty explanation is reported too.',
    example: inGame('fillTheGap')(`${CHOICE}\n\n%exp The oldest job leaves.\n%`, `${CHOICE}\n\n%exp\nThe oldest job leaves.\n%`),
});
