import { fenceLine } from '../../lesson/markdown/fence.js';
import { quote } from '../../text/words.js';
import { inGame, sides } from './examples.js';
import { withFaults } from './faults.js';
const WORDINGS = {
    'side-unknown': {
        message(text) {
            const tag = fenceLine(text)?.info;
            const fault = tag ? `The tag ${quote(tag)} names no side` : 'This fence has no tag';
            return `${fault}, so the app sends its items left. Type false for the left side, or true for the right.`;
        },
    },
    labels: {
        message: 'The first line names the two sides, as left:right. Type two different names, with one colon between them.',
    },
};
const valid = sides('a pile of plates', 'a ticket line');
export const gameSide = withFaults(WORDINGS, {
    name: 'game-side',
    summary: 'a tetris side that is not named',
    severity: 'error',
    fixes: {
        unsafe: 'Types `true` or `false`: whichever the wrong tag resembles, or else the one that no other fence has.',
    },
    reason: 'In `tetris` the first line names the sides, and a fence is tagged `false` for the left or `true` for the right. A formatter may rewrite these tags, and every item then goes left.',
    example: inGame('tetris')(valid.replace('true', 'plain-text'), valid),
});
