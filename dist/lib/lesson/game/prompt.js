/** Reads the fenced block that starts a round of `fillTheGap` or `evaluateThis`. */
import { insertLines, replaceLine } from '../source.js';
import { isBareFence, isBullet, isDivider, isFence, isFilled, isOpener, } from './lines.js';
/**
 * Matches a mistyped fence: too few backticks, quotes instead of backticks, or a language tag on a
 * closing fence.
 */
const MISTYPED_FENCE = /^(?:[`~]+\w*|['´]{3})$/;
const followsAnswers = (line) => isDivider(line) || isOpener(line);
/** Returns the line where the answers start, for a round whose prompt lacks a proper fence. */
function answersStart(lines, start) {
    let first = lines.next(followsAnswers, start);
    let above = lines.previousFilled(first);
    while (above > start && isBullet(lines.at(above))) {
        first = above;
        above = lines.previousFilled(first);
    }
    return first;
}
function readUnclosed(lines, start) {
    const { marks, indent } = lines.at(start);
    const last = lines.previousFilled(answersStart(lines, start));
    const code = lines.outdented(start + 1, last + 1, indent);
    const { bare, text } = lines.at(last);
    let edit = insertLines(last + 1, marks);
    if (last > start && MISTYPED_FENCE.test(bare)) {
        code.pop();
        edit = replaceLine(last, marks);
    }
    else if (last > start && bare.endsWith(marks)) {
        const kept = text.slice(0, text.lastIndexOf(marks));
        code.splice(-1, 1, kept);
        edit = replaceLine(last, kept, marks);
    }
    lines.fault('fence-unclosed', start, edit);
    return { code: code.join('\n'), next: last + 1 };
}
function readFenced(lines, start) {
    const { info, indent } = lines.at(start);
    const language = info.split(/\s/, 1)[0] || undefined;
    const closer = lines.partner(start);
    // A prompt may contain a `---` line. But if a `---` or `%exp` comes before the next fence, and no answers
    // follow that fence, then the fence belongs to a later round and this prompt was never closed.
    const isClosed = isBareFence(lines.at(closer)) &&
        (closer < lines.next(followsAnswers, start) || isBullet(lines.below(closer)));
    if (!isClosed)
        return { language, ...readUnclosed(lines, start) };
    return {
        language,
        code: lines.outdented(start + 1, closer, indent).join('\n'),
        next: closer + 1,
    };
}
function readUnfenced(lines, start) {
    if (isBullet(lines.at(start)) || isOpener(lines.at(start))) {
        lines.fault('prompt-missing', start);
        return { language: undefined, code: '', next: start };
    }
    const last = lines.previousFilled(answersStart(lines, start));
    const { marks } = lines.at(last);
    const hasCloser = isBareFence(lines.at(last));
    const isMistyped = MISTYPED_FENCE.test(lines.at(start).bare);
    if (!hasCloser) {
        const edits = [insertLines(start, '```'), insertLines(last + 1, '```')];
        lines.fault('prompt-missing', start, ...(isBullet(lines.below(last)) ? edits : []));
    }
    else if (isMistyped) {
        const tag = lines.at(start).bare.replace(/^\W+/, '');
        lines.fault('fence-unopened', start, replaceLine(start, marks + tag));
    }
    else {
        lines.fault('fence-unopened', start, insertLines(start, marks));
    }
    const code = lines.outdented(isMistyped ? start + 1 : start, hasCloser ? last : last + 1, 0);
    return { language: undefined, code: code.join('\n'), next: last + 1 };
}
export function readPrompt(lines, start) {
    const here = lines.at(start);
    if (isFence(here)) {
        const below = lines.below(start);
        if (!isBareFence(here) || !isFence(below) || isBareFence(below))
            return readFenced(lines, start);
        lines.fault('fence-stray', start, lines.deletion(start));
        return readFenced(lines, lines.next(isFilled, start));
    }
    const fence = lines.next(isFence, start);
    const opensBelow = fence < Math.min(lines.next(followsAnswers, start), lines.next(isBullet, start - 1)) &&
        !isOpener(here) &&
        !(isBareFence(lines.at(fence)) && isBullet(lines.below(fence)));
    if (!opensBelow)
        return readUnfenced(lines, start);
    lines.fault('text-in-choice', start);
    return readFenced(lines, fence);
}
