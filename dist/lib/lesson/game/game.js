export const GAME_TYPES = [
    'fillTheGap',
    'evaluateThis',
    'bugSpot',
    'tetris',
    'bugScroll',
    'refactor',
];
export const isGameType = (type) => GAME_TYPES.includes(type);
/**
 * Whether a game type can be read as rounds. The syntax of `bugScroll` and `refactor` is not
 * published.
 */
export const hasRounds = (type) => isGameType(type) && type !== 'bugScroll' && type !== 'refactor';
/** The minor mistakes, after which the game can still be read in only one way. */
const MINOR_FAULTS = [
    'divider-unseen',
    'divider-misspelt',
    'divider-extra',
    'divider-between-sides',
    'divider-as-item',
    'marker-unseen',
    'marker-indented',
    'opener-joined',
    'explanation-empty',
    'explanation-below',
    'fence-in-bare-code',
    'labels-crossed',
];
export const isMinor = ({ kind }) => MINOR_FAULTS.includes(kind);
