/**
 * Converts a lesson's questions and the rounds of every kind of game to one common type, `Asked`.
 */
import { askingOf, isAskedAs } from '../lesson/asking.js';
import { GAP } from '../lesson/grammar.js';
import { shownText } from '../lesson/shown.js';
export const QUESTION_SECTIONS = ['Practice', 'Revision', 'Quiz'];
function answersOf(answers) {
    const shown = (isCorrect) => answers.filter(({ correct }) => correct === isCorrect).map(({ text }) => shownText(text));
    return { answers, answerKey: shown(true), wrong: shown(false) };
}
/** The Practice, Revision and Quiz that a lesson has. */
export const questionsOf = (lesson) => QUESTION_SECTIONS.flatMap((name) => {
    const section = name.toLowerCase();
    const question = lesson[section];
    if (!question)
        return [];
    const [first, ...rest] = question.parts;
    const headline = section === 'quiz' ? `### ${lesson.quiz.headline}\n\n` : '';
    return {
        place: { section },
        parts: [headline + first, ...rest],
        isCode: false,
        asking: askingOf(lesson.metadata, name),
        explanation: '',
        ...answersOf(question.answers),
    };
});
export function roundsOf(game) {
    const round = (index, parts, explanation) => ({
        place: { section: 'game', round: index + 1 },
        parts,
        isCode: true,
        asking: askingOf(),
        answers: [],
        explanation: explanation ?? '',
    });
    switch (game?.type) {
        case 'fillTheGap':
        case 'evaluateThis':
            return game.rounds.map(({ parts, answers, explanation, language }, index) => ({
                ...round(index, parts, explanation),
                ...answersOf(answers),
                language,
            }));
        case 'bugSpot':
            return game.rounds.map(({ lines, explanation }, index) => ({
                ...round(index, [lines.map(({ text }) => text).join('\n')], explanation),
                answerKey: lines.flatMap(({ text, bug }) => (bug ? text.trim() : [])),
                wrong: lines.flatMap(({ text, bug }) => (bug ? [] : text.trim())),
                lines,
            }));
        case 'tetris':
            return game.rounds.map(({ text, side, explanation }, index) => ({
                ...round(index, [text], explanation),
                answerKey: [game.labels[side]],
                wrong: [game.labels[side === 'left' ? 'right' : 'left']],
                side,
            }));
        case 'bugScroll':
        case 'refactor':
        case undefined:
            return [];
    }
}
/** Returns all of a lesson's game rounds and questions, in the order that a learner meets them. */
export const askedIn = (lesson) => [
    ...roundsOf(lesson.game),
    ...questionsOf(lesson),
];
export const isFreeForm = ({ asking }) => isAskedAs(asking, 'free-form');
/** Returns a question's name for messages, such as "Practice" or "Round 3". */
export const placeName = ({ section, round }) => round === undefined ? section[0].toUpperCase() + section.slice(1) : `Round ${round}`;
export const keyedQuestion = ({ place, parts, answerKey, wrong, lines }) => ({
    ...place,
    prompt: parts.join(GAP),
    correct: answerKey,
    wrong: lines ? [] : wrong,
});
