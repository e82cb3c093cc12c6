/**
 * Finds mistakes with code fences that look like a missing closing fence, but have another cause.
 */
import { closesFence, fenceLine } from '../../lesson/markdown/fence.js';
import { deleteLines, isBlank, replaceLine, Source } from '../../lesson/source.js';
import { citing } from '../rule.js';
import { BULLET_LINE, findSectionOpening } from '../support/markdown.js';
const SHOWS_MARKDOWN = /^(?:md|markdown|mdx)$/i;
/** Reports a code block whose opening fence is typed twice. */
export function openedTwice(source, { line, fence }) {
    const second = source.nextFilled(line);
    const again = fenceLine(source.line(second));
    if (!again?.info ||
        again.marks !== fence.marks ||
        (SHOWS_MARKDOWN.test(fence.language) && again.info !== fence.info))
        return undefined;
    return {
        at: source.lineRange(fence.info ? second : line),
        message: 'The fence opens twice. Delete this line.',
        unsafeFix: [fence.info ? deleteLines(line + 1, second) : deleteLines(line, second - 1)],
    };
}
/**
 * Reports a code block that contains another code block. Markdown takes the inner block's closing fence
 * for the end of the outer block.
 */
export function holdsAFence(source, { line, fence }) {
    const { marks, language } = fence;
    let open = 1;
    let previous = line;
    for (let at = line + 1; at < source.lines.length; at++) {
        const inner = fenceLine(source.line(at));
        if (inner?.marks !== marks)
            continue;
        open += inner.info ? 1 : -1;
        if (open > 0) {
            previous = at;
            continue;
        }
        // This fence closes the outer block only if it directly follows the inner block and has a blank
        // line below, or if the outer block is Markdown. Otherwise it more likely opens the next block.
        const isCloser = source.previousFilled(at) === previous
            ? isBlank(source.line(at + 1))
            : SHOWS_MARKDOWN.test(language);
        if (previous === line ||
            !isCloser ||
            (!SHOWS_MARKDOWN.test(language) && findSectionOpening(source, line, at)))
            return undefined;
        const longer = (each) => replaceLine(each, source.line(each).replace(marks, marks + marks[0]));
        return {
            at: source.lineRange(line),
            message: citing(at, (onLine) => `This block shows a fence, which would close it. Type ${marks + marks[0]} here, and ${onLine}.`),
            unsafeFix: [longer(line), longer(at)],
        };
    }
    return undefined;
}
/**
 * If a fence opens after the bullet on `line` and its code is not indented, returns the line of the
 * closing fence.
 */
function outdentedCloser(source, line) {
    const opener = BULLET_LINE.test(source.line(line)) &&
        fenceLine(source.line(line).trimStart().slice(1).trimStart());
    if (!opener || !/^\S/.test(source.line(line + 1)))
        return undefined;
    for (let at = line + 1; at < source.lines.length && !BULLET_LINE.test(source.line(at)); at++) {
        if (fenceLine(source.line(at)))
            return closesFence(source.line(at), opener.marks) ? at : undefined;
    }
    return undefined;
}
/**
 * Reports a code block that opens after a bullet but is not indented under it. The fix also indents
 * the following items that have the same mistake.
 */
export function notIndented(source, item) {
    const edits = [];
    for (let line = item.line, closer; (closer = outdentedCloser(source, line)); line = source.nextFilled(closer)) {
        const indent = ' '.repeat(source.line(line).search(/[`~]/));
        const code = source.lines.slice(line + 1, closer).map((text) => text && indent + text);
        edits.push({
            line: line + 1,
            remove: closer - line,
            insert: [...code, indent + source.line(closer).trim()],
        });
    }
    if (edits.length === 0)
        return undefined;
    return {
        at: source.lineRange(item.line + 1),
        message: 'This code is not indented, so it does not belong to the item above. Indent it, and its closing fence, as far as the fence that opens it.',
        unsafeFix: edits,
    };
}
