/**
 * Reads the games `fillTheGap` and `evaluateThis`. A round has a prompt, answers and an optional
 * explanation.
 */
import { askingOf } from '../asking.js';
import { answerAt, correctCount } from '../choice.js';
import { isOnlyComments } from '../comments.js';
import { GAP } from '../grammar.js';
import { replaceLine } from '../source.js';
import { hasCloserAhead, opensExplanation, readExplanation, readUnopened } from './explanation.js';
import { isBareFence, isBullet, isCloser, isFence, isFilled, isOpener, } from './lines.js';
import { readPrompt } from './prompt.js';
import { isNearDivider, readRounds } from './rounds.js';
/** The indentation of the continuation lines of an answer. */
const ANSWER_INDENT = '- '.length;
const UNSPACED_BULLET = /^[-*+][^\s*]/;
/** Whether the fence on `line` opens a code block that is followed by a list of answers. */
function opensPrompt(lines, line) {
    const closer = lines.partner(line);
    return isBareFence(lines.at(closer)) && isBullet(lines.below(closer));
}
/**
 * Whether the divider on `line` is misplaced inside a round: between the prompt and its answers, or
 * between the answers and their explanation.
 */
function cutsRound(lines, line, round) {
    const below = lines.below(line);
    return !round.explanation && (round.answers.length === 0 ? isBullet(below) : isOpener(below));
}
/**
 * Removes an HTML comment from the end of an answer, as is done in questions. A comment that is the
 * whole answer is kept.
 */
function withoutEndComment(answer) {
    const open = answer.indexOf('<!--');
    const text = answer.slice(0, Math.max(0, open)).trimEnd();
    return text !== '' && isOnlyComments(answer.slice(open)) ? text : answer;
}
/** Reads an answer and its indented continuation lines, and returns the last line read. */
function readAnswer(lines, line, round) {
    const { text, bare, indent } = lines.at(line);
    let endLine = line;
    for (let next = lines.next(isFilled, line);; next = lines.next(isFilled, next)) {
        const below = lines.at(next);
        if (below.indent < indent + ANSWER_INDENT || isBullet(below) || isCloser(below))
            break;
        if (isNearDivider(below) || opensExplanation(lines, next))
            break;
        if (lines.commentEnd(next) !== undefined)
            break;
        endLine = next;
    }
    const first = text.slice(text.search(/[-*+]/) + 1);
    const rest = lines.outdented(line + 1, endLine + 1, indent + ANSWER_INDENT);
    const isEmpty = endLine === line && bare.length === 1;
    const answer = isEmpty ? '' : withoutEndComment([first, ...rest].join('\n').trim());
    round.answers.push(answerAt(lines.source, { line, endLine }, answer, round.answers.length < round.correct));
    return endLine;
}
/**
 * Reports a line that does not belong in the round. Returns the last line to skip, which for a code
 * block is its closing fence.
 */
function skipStray(lines, line, round) {
    const here = lines.at(line);
    const below = lines.below(line);
    if (isCloser(here)) {
        lines.fault('closer-stray', line, lines.deletion(line));
    }
    else if (isBareFence(here) && (below.kind !== 'text' || isNearDivider(below))) {
        lines.fault('fence-stray', line, lines.deletion(line));
    }
    else if (!round.explanation && UNSPACED_BULLET.test(here.bare)) {
        // The line `-2` could be a bullet with the answer "2", or the answer "-2" with no bullet. So we
        // offer no fix when a number follows the bullet character.
        const spaced = replaceLine(line, `${here.bare[0]} ${here.bare.slice(1)}`);
        lines.fault('answer-unspaced', line, ...(/^.[\d.]/.test(here.bare) ? [] : [spaced]));
    }
    else {
        lines.fault('text-in-choice', line);
        if (isFence(here) && isBareFence(lines.at(lines.partner(line))))
            return lines.partner(line);
    }
    return line;
}
/**
 * Reads the answer or explanation that starts on `line`. Returns its last line, or `undefined` if
 * the round has ended.
 */
function readPart(lines, line, round) {
    const here = lines.at(line);
    const hasAnswers = round.answers.length > 0;
    if (isNearDivider(here)) {
        if (!cutsRound(lines, line, round))
            return undefined;
        lines.fault('divider-in-round', line, lines.deletion(line));
        return line;
    }
    if (opensExplanation(lines, line)) {
        if (round.explanation)
            lines.fault('explanation-stray', line);
        const explanation = readExplanation(lines, line);
        round.explanation ??= explanation;
        return explanation.endLine;
    }
    if (isBullet(here) && !(hasAnswers && round.explanation))
        return readAnswer(lines, line, round);
    if (hasAnswers && !round.explanation && !isCloser(here) && hasCloserAhead(lines, line)) {
        round.explanation = readUnopened(lines, line);
        return round.explanation.endLine;
    }
    const isNextRound = hasAnswers && isFence(here) && opensPrompt(lines, line);
    return isNextRound ? undefined : skipStray(lines, line, round);
}
function read(lines, start) {
    const { language, code, next } = readPrompt(lines, start);
    const parts = code.split(GAP);
    const round = {
        line: start,
        language,
        code,
        parts,
        asking: askingOf(),
        correct: correctCount(parts.length - 1, false),
        answers: [],
        explanation: undefined,
        isValid: true,
    };
    const end = lines.walk(next, (line) => lines.commentEnd(line) ?? readPart(lines, line, round));
    return { round, next: end };
}
export const readChoiceRounds = (lines) => readRounds(lines, { read, commentEnd: (_, line) => lines.commentEnd(line) });
