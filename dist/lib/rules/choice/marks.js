import { count, quote } from '../../text/words.js';
import { correctOnceFixed } from './answers.js';
import { POINTER, RIGHT_SIGN, RIGHT_WORD, WRONG_SIGN, WRONG_WORD } from './mark-words.js';
/**
 * Builds the pattern for a mark on an answer: a checkbox or a label before the text, a word after
 * the text, or a sign at either end.
 */
function markPattern(word, sign, box) {
    const enclosed = `[*_]{0,2}[([](?:${word}|${sign})!?[)\\]][*_]{0,2}|<!-- ?(?:${word}|${sign})!? ?-->`;
    const label = `[*_]{0,2}(?:${word})[*_]{0,2}:[*_]{0,2}`;
    const before = `^(?:(?:\\[${box}\\]|\\(${box}\\)) +(?=[a-z\\d\`"']|[^\\0-\\x7f])|(?:${enclosed}|${label}) +|${sign} *)`;
    const after = `(?: (?:${enclosed}|(?:${POINTER}) ?(?:${word})!?)| ?${sign}(?: (?:${word}))?)$`;
    return new RegExp(`${before}|${after}`, 'i');
}
const RIGHT = markPattern(RIGHT_WORD, RIGHT_SIGN, '(?: ?x ?)');
const WRONG = markPattern(WRONG_WORD, WRONG_SIGN, ' ');
const TICKED_BOX = /^(?:\[ ?x ?\]|\( ?x ?\)) /i;
const EMPTY_BOX = /^(?:\[ ?\]|\( ?\)) +(?=\S)/;
/**
 * If some answer says "left", the word "right" in another answer is a direction, and does not mean
 * "correct".
 */
const SIDES = /\bleft\b/i;
/**
 * Matches code that only looks as if the author had marked the answer as correct: a property, as in
 * `right: 0`, or a cast, as in `(x) cups`.
 */
const IS_CODE = /^(?:(?:right|answer): |\(x\) )/;
/**
 * Matches a word such as "correct" or "wrong" in brackets, in an HTML comment, or after an arrow.
 */
const IS_VERDICT = /(?:^|\s)[*_]{0,2}(?:[([]|<!-- ?|(?:<[-=]+|←) ?)(?:the |this is (?:the )?)?(?:(?:in)?correct|wrong|right (?:answer|one|option)|this one)/i;
/** Code may have a variable called "correct", as in `if (correct)`, `a = [wrong]` and `(wrong) => 1`. */
const IS_VARIABLE = /\b(?:(?:el)?if|while|until|unless|switch|return|raise|throw|assert) \(\w+\)|\w ?[=,] [([]\w+[)\]]|^[([]\w+[)\]] [=?{]/;
/**
 * These patterns match an answer with a note in brackets or after an arrow, as in "4 (correct)". If
 * another answer has an ordinary note of the same form, as in "7 (odd)", the notes are part of the
 * answers' text, and do not show which answer is correct.
 */
const FRAMES = [/ \([a-z]+\)$/i, / \[[a-z]+\]$/i, / <- /];
const ENDS_IN_TICK = new RegExp(` ${RIGHT_SIGN}$`);
/**
 * If the question or its answers use one of these words, a tick or a box may be part of an answer,
 * such as a program's output.
 */
const SHOWS_MARKS = /\b(?:print|output|shows?\b|display|logs?\b|report|render|status|pass|fail|markdown|task|to-?do|check ?(?:box|list|mark)|tick|emoji|icon)/i;
function readMarks(source, answers) {
    const hasBoxes = answers.some(({ text }) => TICKED_BOX.test(text)) &&
        answers.some(({ text }) => EMPTY_BOX.test(text));
    const hasWrongLabel = answers.some(({ text }) => /^wrong: /.test(text));
    return answers.map((item) => {
        const [, lead = '', text = ''] = /^(\s*\S\s*)(.*)$/s.exec(source.line(item.line).trimEnd());
        const plain = { item, lead, text, bare: text, says: undefined };
        if (hasBoxes && EMPTY_BOX.test(text))
            return { ...plain, bare: text.replace(EMPTY_BOX, ''), says: 'wrong' };
        if (IS_CODE.test(text) && !hasBoxes && !hasWrongLabel)
            return plain;
        for (const [says, pattern] of [
            ['right', RIGHT],
            ['wrong', WRONG],
        ]) {
            const bare = text.replace(pattern, '').replace(pattern, '').trim();
            if (bare !== text && bare !== '')
                return { ...plain, bare, says };
        }
        return plain;
    });
}
function areVerdicts(marked, plain) {
    const isShared = (frame) => [marked, plain].every((answers) => answers.some(({ text }) => frame.test(text)));
    return (marked.every(({ text }) => IS_VERDICT.test(text) && !IS_VARIABLE.test(text)) &&
        !FRAMES.some(isShared));
}
/**
 * Whether the marks, such as ticks or "(correct)", can only be the author's way to show the correct
 * answer, and cannot be part of the answers' text.
 */
function areSurelyMarks(all, { parts, correct }) {
    if (SHOWS_MARKS.test([...parts, ...all.map(({ bare }) => bare)].join(' ')))
        return false;
    const marked = all.filter(({ says }) => says);
    const plain = all.filter(({ says }) => !says);
    if (areVerdicts(marked, plain))
        return true;
    if (marked.length === correct && marked.every(({ text }) => ENDS_IN_TICK.test(text)))
        return true;
    const hasBoth = new Set(marked.map(({ says }) => says)).size === 2;
    return hasBoth && all.every(({ text }) => TICKED_BOX.test(text) || EMPTY_BOX.test(text));
}
function emptyBoxes(source, { answers, parts }, all) {
    if (!all.every(({ text }) => /^[[(] [)\]] /.test(text)) || SHOWS_MARKS.test(parts.join(' ')))
        return undefined;
    return {
        at: answers[0].range,
        message: 'Learners see these boxes, and pick an answer by a tap. Take the boxes out, and put the correct answer first.',
        severity: 'warning',
        unsafeFix: rewrite(source, answers, all),
    };
}
const BOLD = /^\*\*(?!\s)([^*]+)(?<!\s)\*\*$/;
/**
 * If exactly as many answers are bold as are correct, and the others are plain, returns the answers with
 * the bold ones recorded as marked correct. Otherwise returns undefined.
 */
function boldMarks(all, correct) {
    const plain = all.filter(({ bare }) => !BOLD.test(bare));
    if (plain.length === 0 || all.length - plain.length !== correct)
        return undefined;
    // If another answer has stars or underscores too, the question is about Markdown, so the author
    // did not use bold type to show which answer is correct.
    if (plain.some(({ bare }) => /^[*_~]|\*\*/.test(bare)))
        return undefined;
    return all.map((answer) => {
        const bare = BOLD.exec(answer.bare)?.[1];
        return bare ? { ...answer, bare, says: 'right' } : answer;
    });
}
/**
 * Returns edits that write the answers in the given order, without marks such as ticks or "(correct)".
 * Blank lines between the answers stay.
 */
function rewrite(source, answers, order) {
    return answers.map((place, index) => {
        const { item, lead, bare } = order[index];
        const insert = [lead + bare, ...source.lines.slice(item.line + 1, item.endLine + 1)];
        return { line: place.line, remove: place.endLine - place.line + 1, insert };
    });
}
/**
 * Returns the problem with answers that are marked as right or wrong, or undefined if none is
 * marked.
 */
export function markFinding(source, choice) {
    const { answers } = choice;
    const correct = correctOnceFixed(choice);
    const read = readMarks(source, answers);
    const bold = read.some(({ says }) => says) ? undefined : boldMarks(read, correct);
    const all = bold ?? read;
    const ticked = all.filter(({ says }) => says === 'right');
    const crossed = all.filter(({ says }) => says === 'wrong');
    // If only wrong answers are marked, the author means the unmarked answers to be correct.
    const meant = ticked.length > 0 ? ticked : all.filter(({ says }) => !says);
    if (ticked.length + crossed.length === 0)
        return undefined;
    // If two answers differ only by a mark such as a tick, the marks are part of the answers' text.
    const distinct = (key) => new Set(all.map((answer) => answer[key])).size;
    if (distinct('bare') < distinct('text'))
        return undefined;
    if (meant.length === 0)
        return emptyBoxes(source, choice, all);
    if (ticked.length === all.length && all.length > correct)
        return undefined;
    if (!bold &&
        crossed.length === 0 &&
        answers.some(({ text }) => SIDES.test(text)) &&
        ticked.every(({ text, bare }) => /right/i.test(text.replace(bare, ''))))
        return undefined;
    const misplaced = all.slice(correct).find(({ says }) => says === 'right') ??
        all.slice(0, correct).find(({ says }) => says === 'wrong');
    const order = misplaced ? [...meant, ...all.filter(({ says }) => says !== meant[0].says)] : all;
    const tooMany = ticked.length > correct;
    const advice = tooMany
        ? `${ticked.length} are marked, and each takes a gap: put them first, with ${count(ticked.length, 'gap')} and no marks.`
        : `Put the correct ${correct === 1 ? 'answer' : 'answers'} first, with no marks.`;
    const mark = bold ? 'Bold type' : 'A mark';
    return {
        at: source.lineRange((misplaced ?? ticked[0] ?? crossed[0]).item.line),
        message: misplaced
            ? `${mark} does not say which answer is correct; the order does, so ${quote(all[0].bare)} would be correct. ${advice}`
            : `Learners see this ${bold ? 'bold type' : 'mark'}, and it gives the answer away. The first answers are the correct ones: take the marks out.`,
        severity: misplaced && !bold && areSurelyMarks(all, choice) ? 'error' : 'warning',
        unsafeFix: !misplaced || meant.length === correct ? rewrite(source, answers, order) : undefined,
    };
}
