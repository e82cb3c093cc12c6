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
 * Whether we can parse this type of game into rounds. We cannot parse `bugScroll` and `refactor`,
 * because their syntax is not published.
 */
export const hasRounds = (type) => isGameType(type) && type !== 'bugScroll' && type !== 'refactor';
/** The mistakes that are minor, because they leave no doubt about what the author meant. */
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
