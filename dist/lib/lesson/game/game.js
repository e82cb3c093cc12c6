export const GAME_TYPES = [
    'fillTheGap',
    'evaluateThis',
    'bugSpot',
    'tetris',
    'bugScroll',
    'refactor',
];
export const isGameType = (type) => GAME_TYPES.includes(type);
/** Whether the syntax of a type is published, and so can be read. */
export const hasRounds = (type) => isGameType(type) && type !== 'bugScroll' && type !== 'refactor';
/** Slips after which the text can still be read in only one way. */
const SLIPS = [
    'divider-unseen',
    'divider-misspelt',
    'divider-extra',
    'divider-between-sides',
    'divider-as-item',
    'marker-unseen',
    'marker-indented',
    'opener-joined',
    'explanation-empty',
    'fence-in-bare-code',
    'labels-crossed',
];
export const isSlip = ({ kind }) => SLIPS.includes(kind);
