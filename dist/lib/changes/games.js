/** Compares two versions of a game: its rounds, their order, its labels and its dividers. */
import { isMinor } from '../lesson/game/game.js';
import { readGame } from '../lesson/game/read.js';
import { GAP } from '../lesson/grammar.js';
import { Source } from '../lesson/source.js';
import { placeName, roundsOf } from '../questions/asked.js';
import { likeness, Pairing } from '../text/likeness.js';
import { compareAsked, pairAsked } from './questions.js';
import { visibleCode } from './restyle.js';
/**
 * A `tetris` game has a label on its left side and one on its right. They count as swapped only if one of
 * them is at least this similar to the label that the other side had before.
 */
const LEAST_LIKENESS = 0.5;
const labelsOf = (game) => game?.type === 'tetris' ? game.labels : undefined;
/**
 * Measures how similar two labels are by the pairs of letters that they share. Comparing whole words would
 * not do, because a label may be a single word that an edit only capitalises or makes plural.
 */
function likenessOfLabels(a, b) {
    const piecesOf = (label) => {
        const letters = [...` ${label.toLowerCase()}`];
        return new Set([label, ...letters.map((letter, at) => letter + (letters[at + 1] ?? ' '))]);
    };
    return likeness(piecesOf(a), piecesOf(b));
}
function haveChangedPlaces(was, is) {
    const across = [likenessOfLabels(was.left, is.right), likenessOfLabels(was.right, is.left)];
    const inPlace = likenessOfLabels(was.left, is.left) + likenessOfLabels(was.right, is.right);
    return Math.max(...across) >= LEAST_LIKENESS && across[0] + across[1] > inPlace;
}
/**
 * Reports if a game's rounds are in a new order. We ignore a `tetris` item that has changed sides (left or
 * right), because the author had to move it in the file to change its side.
 */
function compareOrder({ pairs }, later) {
    const kept = later.filter((round) => pairs.has(round) && pairs.get(round).side === round.side);
    const numbers = kept.map((round) => pairs.get(round).place.round);
    if (numbers.every((number, at) => at === 0 || numbers[at - 1] < number))
        return [];
    const textOf = (rounds) => rounds
        .map(({ place }, at) => `${placeName(place)}: ${kept[at].parts.join(GAP).split('\n')[0]}`)
        .join('\n');
    const texts = { before: textOf(kept.map((round) => pairs.get(round))), after: textOf(kept) };
    return [{ change: { kind: 'question', section: 'game', parts: ['order'] }, texts }];
}
/**
 * Describes what a comparison of the game's rounds would miss in the lesson's "Game Content" section. If the
 * game has no rounds, that is the section's whole text. Otherwise it is the kinds of typo in the section
 * that our parser forgives. They matter because an app that parses the text itself may not forgive them.
 */
function unreadIn({ game, gameContent = '' }) {
    if (!game?.rounds.length)
        return visibleCode(gameContent);
    const { faults } = readGame(game.type, new Source(gameContent));
    return faults.flatMap((fault) => (isMinor(fault) ? fault.kind : [])).join();
}
export function compareGames(before, after, targets) {
    const [was, is] = [labelsOf(before.game), labelsOf(after.game)];
    const [earlier, later] = [roundsOf(before.game), roundsOf(after.game)];
    // If the left and right labels of a `tetris` game have swapped, we swap the sides of the earlier items
    // too. An item that has moved along with its label then counts as unchanged.
    if (was && is && haveChangedPlaces(was, is))
        for (const item of earlier)
            item.side = item.side === 'left' ? 'right' : 'left';
    const kindOf = ([round]) => (round?.lines ? 'bug' : round?.side ? 'item' : '');
    const pairing = kindOf(earlier) === kindOf(later) ? pairAsked(earlier, later) : new Pairing(earlier, later);
    const found = [...compareAsked(pairing, later, targets), ...compareOrder(pairing, later)];
    if (was && is && (was.left !== is.left || was.right !== is.right)) {
        const texts = { before: `${was.left} : ${was.right}`, after: `${is.left} : ${is.right}` };
        found.push({ change: { kind: 'question', section: 'game', parts: ['labels'] }, texts });
    }
    const [former, present] = [before, after].map(({ gameContent = '' }) => visibleCode(gameContent));
    if (former !== present && unreadIn(before) !== unreadIn(after)) {
        const texts = { before: former, after: present };
        found.push({ change: { kind: 'text', section: 'game' }, texts });
    }
    return found;
}
