/**
 * Reads the game `bugSpot`. A round is code without a fence, in which a `//` line gives the
 * correction for the line above it.
 */
import { deleteLines, replaceLine } from '../source.js';
import { opensExplanation, readExplanation } from './explanation.js';
import { DIVIDER, isBareFence, isCloser, isDivider, isFilled, ZERO_WIDTH, } from './lines.js';
import { isNearDivider, readRounds } from './rounds.js';
export const CORRECTION = '//';
const LEADING_INVISIBLE = new RegExp(`^${ZERO_WIDTH.source}+`);
const ONE_SPACE = /^ \S/;
const isCorrection = ({ text }) => text.replace(LEADING_INVISIBLE, '').startsWith(CORRECTION);
/**
 * If an HTML comment starts on `line` and contains a `---` divider, returns the comment's last
 * line. Such a comment hides rounds of the game. Any other HTML comment is part of a round's code.
 */
function commentedRounds(lines, line) {
    const last = lines.commentEnd(line);
    return last !== undefined && lines.next(isDivider, line) < last ? last : undefined;
}
/**
 * Whether a line of dashes is a mistyped divider rather than code. It is taken for a divider when
 * it stands between blank lines and there is a `//` correction both above and below it.
 */
function partsTwoBugs(lines, line, round) {
    return (isNearDivider(lines.at(line)) &&
        !isFilled(lines.at(line - 1)) &&
        !isFilled(lines.at(line + 1)) &&
        lines.next(isCorrection, round.line) < line &&
        !isCorrection(lines.below(line)) &&
        lines.next(isCorrection, line) < lines.next(isDivider, line));
}
/**
 * Returns the corrected code in a `//` line. A single space after `//` is dropped, unless the
 * faulty line is also indented by one space.
 */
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
        const comment = here.text.replace(LEADING_INVISIBLE, '');
        if (comment !== here.text)
            lines.fault('marker-unseen', line, replaceLine(line, comment));
        const text = correctionOf(comment, above.text);
        above.correction = above.correction === undefined ? text : `${above.correction}\n${text}`;
    }
}
/**
 * Reads a line that follows the round's explanation. Returns the last line read, or `undefined` if
 * the round has ended.
 */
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
/**
 * Reads the code or explanation that starts on `line`. Returns its last line, or `undefined` if the
 * round has ended.
 */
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
    // Only backtick fences are reported, because real code can start with tildes, as in `~~~x`.
    const edits = code
        .filter(({ line }) => lines.at(line).marks.startsWith('`'))
        .map(({ line }) => deleteLines(line));
    if (edits[0])
        lines.faults.push({ kind: 'fence-in-bare-code', line: edits[0].line, edits });
}
function read(lines, start) {
    const round = { line: start, code: [], explanation: undefined, isValid: true };
    const next = lines.walk(start, (line) => readPart(lines, line, round));
    checkFences(lines, round);
    return { round, next };
}
export const readBugRounds = (lines) => readRounds(lines, { read, commentEnd: commentedRounds });
