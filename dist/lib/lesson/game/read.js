import { readingOf } from '../grammar.js';
import { readBugRounds } from './bug.js';
import { readChoiceRounds } from './choice.js';
import { isGameType } from './game.js';
import { GameLines } from './lines.js';
import { readTetris } from './tetris.js';
function readRounds(type, lines) {
    switch (type) {
        case 'fillTheGap':
        case 'evaluateThis':
            return { type, rounds: readChoiceRounds(lines) };
        case 'bugSpot':
            return { type, rounds: readBugRounds(lines) };
        case 'tetris':
            return { type, ...readTetris(lines) };
        case 'bugScroll':
        case 'refactor':
            return { type, rounds: [] };
    }
}
/**
 * Reads the given lines of `source`, by default all of them, as a game. Syntax mistakes never
 * throw, and are listed in `faults`.
 */
export function readGame(type, source, stretch = { line: 0, endLine: source.lines.length - 1 }) {
    const lines = new GameLines(source, stretch);
    return { ...readRounds(type, lines), faults: lines.faults, dividers: lines.dividers };
}
export const gameSection = ({ outline }) => outline.sections.find(({ name }) => readingOf(name) === 'game');
export const stretchOf = ({ heading, blocks }) => ({
    line: heading.endLine + 1,
    endLine: (blocks.at(-1) ?? heading).endLine,
});
const games = new WeakMap();
/** Returns the lesson's game, if the lesson has both a game `type` and a Game Content section. */
export function gameOf(document) {
    const type = document.yaml?.data.type;
    if (!isGameType(type))
        return undefined;
    const section = gameSection(document);
    if (section && !games.has(document)) {
        games.set(document, readGame(type, document.source, stretchOf(section)));
    }
    return games.get(document);
}
