/**
 * Finds out whether the answer key of a question, or of a round of a game, has changed. A change counts as
 * "flipped" if an answer has gone from wrong to correct or back, or has moved to another gap.
 */
import { RUBRIC_LISTS, rubricLines } from '../lesson/asking.js';
import { Pairing } from '../text/likeness.js';
import { compareText } from '../text/order.js';
import { matchGaps } from './gaps.js';
import { isSameList } from './same.js';
const ACCEPTING = ['expectedPoint', 'requiredConcepts', 'acceptedAnswers'];
const REFUSING = ['tooVagueExamples', 'incorrectExamples'];
const RUBRIC_TITLES = { expectedPoint: 'Expected point', ...RUBRIC_LISTS };
const keyChange = ({ place }, details) => ({ kind: 'key', ...place, ...details });
/** For each text, the number of times that it occurs in `after`, minus the number of times in `before`. */
function gains(before, after) {
    const counts = new Map();
    for (const text of before)
        counts.set(text, (counts.get(text) ?? 0) - 1);
    for (const text of after)
        counts.set(text, (counts.get(text) ?? 0) + 1);
    return counts;
}
/**
 * The answers that went from correct to wrong, or from wrong to correct. Occurrences are counted, since a
 * question may have the same answer several times.
 */
function changedSides(before, after) {
    const [inKey, inWrong] = [
        gains(before.answerKey, after.answerKey),
        gains(before.wrong, after.wrong),
    ];
    return [...inKey].flatMap(([text, gain]) => (gain * (inWrong.get(text) ?? 0) < 0 ? text : []));
}
function compareGaps(before, after) {
    const { formerGaps, isUncertain } = matchGaps(before, after);
    const isSameCount = before.answerKey.length === after.answerKey.length;
    const held = formerGaps.map((former) => before.answerKey[former ?? -1]);
    const staying = new Set(formerGaps);
    const answers = [
        ...before.answerKey.flatMap((was, gap) => staying.has(gap) ? [] : [[was, '']]),
        ...after.answerKey.flatMap((is, gap) => held[gap] === is ? [] : [[held[gap] ?? '', is]]),
    ];
    if (answers.length === 0 && !isUncertain)
        return [];
    // An answer has moved to another gap if it is both the old answer of one changed gap and the new answer of
    // another.
    const left = new Set(answers.map(([was]) => was));
    const hasChangedGaps = answers.some(([, is]) => is !== '' && left.has(is));
    const change = keyChange(after, {
        before: isSameCount ? held.map((text) => text ?? '') : before.answerKey,
        after: after.answerKey,
        flipped: changedSides(before, after).length > 0 || (hasChangedGaps && !isUncertain),
        ...(isUncertain && { uncertain: true }),
    });
    return [{ change, asked: { before, after, formerGaps }, answers }];
}
/**
 * Pairs each line of code in a round of a `bugSpot` game with its earlier version. Several lines may have
 * the same text, so we match them by their neighbours first, and by their order only after that.
 */
function pairLines(before, after) {
    const around = new Map([before, after].flatMap((lines) => lines.map((line, at) => [line, [lines[at - 1]?.text.trim(), lines[at + 1]?.text.trim()]])));
    return new Pairing(before, after)
        .byKey((line) => [line.text, around.get(line)])
        .byKey((line) => [line.text.trim(), around.get(line)])
        .byKey((line) => [line.text.trim(), around.get(line)[0]])
        .byKey((line) => [line.text.trim(), around.get(line)[1]])
        .byKey((line) => [line.text.trim(), line.bug])
        .byKey((line) => line.text.trim());
}
function compareFaultyLines(before, after) {
    const { pairs } = pairLines(before.lines, after.lines);
    const flipped = [...pairs].some(([is, was]) => is.bug !== was.bug);
    if (!flipped && isSameList(before.answerKey.toSorted(), after.answerKey.toSorted()))
        return [];
    const noteOf = ({ bug, correction }) => bug ? ` ← faulty: ${correction?.trim() || 'delete it'}` : '';
    // Both versions of a line are labelled with its present number, so the diff does not mix up lines with the same text.
    const numbers = new Map(after.lines.map((line, at) => [pairs.get(line), at + 1]));
    const codeOf = ({ lines }) => lines
        .map((line, at) => `${numbers.get(line) ?? at + 1}: ${line.text.trimEnd()}${noteOf(line)}`)
        .join('\n');
    const only = (one, other) => one.answerKey.filter((text) => !other.answerKey.includes(text)).join('\n');
    const change = keyChange(after, { before: before.answerKey, after: after.answerKey, flipped });
    const texts = { before: codeOf(before), after: codeOf(after) };
    return [{ change, texts, answers: [[only(before, after), only(after, before)]] }];
}
function compareSides(before, after) {
    if (before.side === after.side)
        return [];
    const change = keyChange(after, {
        before: before.answerKey,
        after: after.answerKey,
        flipped: true,
    });
    const answers = [[before.answerKey[0], after.answerKey[0]]];
    return [{ change, asked: { before, after, formerGaps: [0] }, answers }];
}
/** Identifies an item of a rubric across versions. An edit to its capitals, spaces or final full stop keeps the id. */
export const rubricItemId = (text) => text.toLowerCase().replace(/\s+/g, ' ').trim().replace(/\.$/, '');
/** The items of a rubric that decide whether an answer is accepted. Hints decide nothing, so they are left out. */
export function rubricItems({ asking }) {
    return [...ACCEPTING, ...REFUSING].flatMap((list, order) => rubricLines(asking, list).map((text, index) => ({
        list,
        index,
        text: text.trim(),
        isAccepted: order < ACCEPTING.length,
    })));
}
export function compareRubrics(before, after) {
    const itemsOf = (asked, side) => rubricItems(asked).flatMap(({ text, isAccepted }) => (isAccepted === side ? text : []));
    const sidesOf = (asked) => ({
        answerKey: itemsOf(asked, true).map(rubricItemId),
        wrong: itemsOf(asked, false).map(rubricItemId),
    });
    const moved = new Set(changedSides(sidesOf(before), sidesOf(after)));
    if (moved.size === 0)
        return [];
    const hasMoved = (text) => moved.has(rubricItemId(text));
    const textOf = (asked) => rubricItems(asked)
        .filter(({ text }) => hasMoved(text))
        .sort((a, b) => compareText(rubricItemId(a.text), rubricItemId(b.text)))
        .map(({ list, text }) => `${RUBRIC_TITLES[list]}: ${text}`)
        .join('\n');
    const [was, is] = [before, after].map((asked) => itemsOf(asked, true).filter(hasMoved));
    const change = keyChange(after, { before: was, after: is, flipped: true, rubric: true });
    return [{ change, texts: { before: textOf(before), after: textOf(after) } }];
}
/**
 * Compares two answer keys. Both versions must be of the same kind: questions with answers, rounds of a
 * `bugSpot` game, or items of a `tetris` game.
 */
export const compareAnswerKeys = (before, after) => (after.lines ? compareFaultyLines : after.side ? compareSides : compareGaps)(before, after);
