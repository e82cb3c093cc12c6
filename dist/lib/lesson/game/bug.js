/** `bugSpot`: bare code, in which a `//` line corrects the line above it. */
import { deleteLines, replaceLine } from '../source.js';
import { opensExplanation, readExplanation } from './explanation.js';
import { DIVIDER, isBareFence, isCloser, isDivider, isFilled, ZERO_WIDTH, } from './lines.js';
import { isNearDivider, readRounds } from './rounds.js';
export const CORRECTION = '//';
const LEADING_UNSEEN = new RegExp(`^${ZERO_WIDTH.source}+`);
const ONE_SPACE = /^ \S/;
const isCorrection = ({ text }) => text.replace(LEADING_UNSEEN, '').startsWith(CORRECTION);
/** Among the code an HTML comment is code too, unless it takes in a divider. */
function commentedRounds(lines, line) {
    const last = lines.commentEnd(line);
    return last !== undefined && lines.next(isDivider, line) < last ? last : undefined;
}
/** Dashes may be code, but hardly alone between blank lines, with a bug above and another below. */
function partsTwoBugs(lines, line, round) {
    return (isNearDivider(lines.at(line)) &&
        !isFilled(lines.at(line - 1)) &&
        !isFilled(lines.at(line + 1)) &&
        lines.next(isCorrection, round.line) < line &&
        !isCorrection(lines.below(line)) &&
        lines.next(isCorrection, line) < lines.next(isDivider, line));
}
/** One space after `//` is how comments are typed, unless the faulty line is indented by one too. */
function correctionOf(comment, faulty) {
    const text = comment.slice(CORRECTION.length).trimEnd();
    return ONE_SPACE.test(text) && !ONE_SPACE.test(faulty) ? text.slice(1) : text;
}
function readCodeLine(lines, line, { code }) {
    const here = lines.at(line);
    const above = code.at(-1);
    if (isCloser(here)) {
        lines.fault('closer-stray', line);
    }
    else if (!isCorrection(here)) {
        code.push({ line, text: here.text, correction: undefined });
    }
    else if (!above) {
        lines.fault('correction-stray', line);
    }
    else {
        const comment = here.text.replace(LEADING_UNSEEN, '');
        if (comment !== here.text)
            lines.fault('marker-unseen', line, replaceLine(line, comment));
        const text = correctionOf(comment, above.text);
        above.correction = above.correction === undefined ? text : `${above.correction}\n${text}`;
    }
}
/** Reads a line under the explanation. Gives the last line read, or nothing at the round's end. */
function readRest(lines, line) {
    const here = lines.at(line);
    if (isNearDivider(here))
        return undefined;
    if (opensExplanation(lines, line)) {
        lines.fault('explanation-stray', line);
        return readExplanation(lines, line).endLine;
    }
    if (isCloser(here))
        lines.fault('closer-stray', line, lines.deletion(line));
    else if (isBareFence(here))
        lines.fault('fence-stray', line, lines.deletion(line));
    else if (lines.next(isCorrection, line) < lines.next(isDivider, line))
        return undefined;
    else
        lines.fault('text-in-bug', line);
    return line;
}
/** Reads what starts on a line. Gives its last line, or nothing at the round's end. */
function readPart(lines, line, round) {
    if (isDivider(lines.at(line)))
        return undefined;
    if (round.explanation)
        return lines.commentEnd(line) ?? readRest(lines, line);
    if (opensExplanation(lines, line)) {
        if (line === round.line)
            lines.fault('explanation-stray', line);
        round.explanation = readExplanation(lines, line);
        return round.explanation.endLine;
    }
    if (partsTwoBugs(lines, line, round))
        lines.fault('divider-as-code', line, replaceLine(line, DIVIDER));
    const commentEnd = commentedRounds(lines, line);
    if (commentEnd === undefined)
        readCodeLine(lines, line, round);
    return commentEnd ?? line;
}
function checkFences(lines, { code }) {
    // Tildes may start real code, as in `~~~x`.
    const edits = code
        .filter(({ line }) => lines.at(line).marks.startsWith('`'))
        .map(({ line }) => deleteLines(line));
    if (edits[0])
        lines.faults.push({ kind: 'fence-in-bare-code', line: edits[0].line, edits });
}
function read(lines, start) {
    const round = { line: start, code: [], explanation: undefined, isSound: true };
    const next = lines.walk(start, (line) => readPart(lines, line, round));
    checkFences(lines, round);
    return { round, next };
}
export const readBugRounds = (lines) => readRounds(lines, { read, commentEnd: commentedRounds });
