/** Questions and the rounds of every kind of game, in the one shape in which they are compared. */
import { shownText } from '../lesson/shown.js';
function answersOf(answers) {
    const shown = answers.map(({ text }) => shownText(text));
    return {
        key: shown.filter((_, index) => answers[index].correct),
        wrong: shown.filter((_, index) => !answers[index].correct),
        typed: new Map(answers.map(({ text }, index) => [shown[index], text])),
    };
}
export function askedIn({ headline, parts: [first, ...rest], answers, }) {
    const parts = [headline === undefined ? first : `### ${headline}\n\n${first}`, ...rest];
    return { parts, isCode: false, explanation: '', ...answersOf(answers) };
}
export function roundsOf(game) {
    const round = (parts, explanation) => ({
        parts,
        isCode: true,
        typed: new Map(),
        explanation: explanation ?? '',
    });
    switch (game?.type) {
        case 'fillTheGap':
        case 'evaluateThis':
            return game.rounds.map(({ parts, answers, explanation }) => ({
                ...round(parts, explanation),
                ...answersOf(answers),
            }));
        case 'bugSpot':
            return game.rounds.map(({ lines, explanation }) => ({
                ...round([lines.map(({ text }) => text).join('\n')], explanation),
                key: lines.flatMap(({ text, bug }) => (bug ? text.trim() : [])),
                wrong: lines.flatMap(({ text, bug }) => (bug ? [] : text.trim())),
                corrections: lines.flatMap(({ correction }) => correction?.trimEnd() ?? []),
            }));
        case 'tetris':
            return game.rounds.map(({ text, side, explanation }) => ({
                ...round([text], explanation),
                key: [game.labels[side]],
                wrong: [game.labels[side === 'left' ? 'right' : 'left']],
            }));
        case 'bugScroll':
        case 'refactor':
        case undefined:
            return [];
    }
}
