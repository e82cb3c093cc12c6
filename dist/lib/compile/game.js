import { answersJson } from './compilers.js';
const explanationOf = ({ explanation }) => explanation?.text || null;
/**
 * Returns JSON that fits the schema for any game, even a faulty game that compiles because the
 * config lowered its errors to warnings.
 */
export function gameJson(game) {
    switch (game.type) {
        case 'fillTheGap':
        case 'evaluateThis':
            return {
                type: game.type,
                rounds: game.rounds.map((round) => ({
                    language: round.language ?? null,
                    code: round.code,
                    parts: round.parts,
                    answers: answersJson(round.answers),
                    explanation: explanationOf(round),
                })),
            };
        case 'bugSpot':
            return {
                type: game.type,
                rounds: game.rounds.map((round) => ({
                    lines: round.code.map(({ text, correction }) => ({
                        text,
                        bug: correction !== undefined,
                        correction: correction ?? null,
                    })),
                    explanation: explanationOf(round),
                })),
            };
        case 'tetris':
            return {
                type: game.type,
                labels: game.labels,
                rounds: game.rounds.map((round) => ({
                    text: round.text,
                    side: round.side,
                    explanation: explanationOf(round),
                })),
            };
        case 'bugScroll':
        case 'refactor':
            return { type: game.type, rounds: [] };
    }
}
