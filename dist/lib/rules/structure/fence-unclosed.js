import { fenceLine } from '../../lesson/markdown/fence.js';
import { isBlank } from '../../lesson/source.js';
import { citing, MARKDOWN_KINDS } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { findClosingBullets, findSectionOpening, firstLine } from '../support/markdown.js';
import { holdsAFence, notIndented, openedTwice } from './fence-causes.js';
import { closeFence } from './fence-end.js';
function readFence(source, block) {
    const { fence } = block;
    if (!fence)
        return undefined;
    let innerOpener;
    for (let line = block.endLine - (fence.closed ? 1 : 0); line > block.line; line--) {
        const text = source.line(line);
        if (text.startsWith(fence.marks) && fenceLine(text)?.info)
            innerOpener = line;
    }
    return { marks: fence.marks, info: fence.info, closed: fence.closed, block, innerOpener };
}
/**
 * Returns the index of the block that really lacks its closing fence. After one missing fence,
 * Markdown takes each closing fence for an opening one and the reverse, so the mistake may be
 * several blocks above `last`, where it was noticed.
 */
function culprit(source, fences, last) {
    let index = last;
    for (; index > 0 && fences[index].info === ''; index--) {
        const opener = fences[index].block.line;
        const closerAbove = fences[index - 1].block.endLine;
        if (source.previousFilled(opener) === closerAbove)
            break;
        const swallows = findSectionOpening(source, fences[index - 1].block.line, closerAbove);
        const openerEndsCode = !isBlank(source.line(opener - 1)) && isBlank(source.line(opener + 1));
        const closerStartsCode = isBlank(source.line(closerAbove - 1)) && !isBlank(source.line(closerAbove + 1));
        const neitherHasBlanks = !isBlank(source.line(opener - 1)) && !isBlank(source.line(closerAbove + 1));
        if (!swallows && !openerEndsCode && !closerStartsCode && !neitherHasBlanks)
            break;
    }
    return index;
}
function diagnose(document, fence, above) {
    const { source } = document;
    const { block, marks } = fence;
    const at = firstLine(source, block);
    const reading = document.readingAt(block.line);
    const section = document.kind === 'lesson'
        ? findSectionOpening(source, block.line + 1, block.endLine)
        : undefined;
    if (reading === 'game' && !section)
        return undefined;
    const nextOpener = fence.innerOpener ?? (fence.closed ? block.endLine : undefined);
    const end = Math.min(section?.line ?? Infinity, nextOpener ?? block.endLine + 1);
    const answers = reading === 'question' && end !== nextOpener
        ? findClosingBullets(source, block.line + 1, end - 1)
        : undefined;
    const swallowsFootnote = reading === 'footnotes' && /^\[\d+:.*[a-z]/im.test(source.slice(block.line, block.endLine));
    const swallowed = section
        ? `the ${section.name} section`
        : answers
            ? 'the answers'
            : swallowsFootnote && 'a footnote';
    const effect = swallowed ? ` and swallows ${swallowed}` : '';
    const severity = swallowed || fence.closed ? 'error' : 'warning';
    const followsCloser = above?.block.endLine === source.previousFilled(block.line);
    const opensNothing = isBlank(source.line(block.line + 1)) || above?.block.endLine === block.line - 1;
    if (fence.info === '' && followsCloser && opensNothing) {
        const message = citing(above.block.endLine, (onLine) => `This extra fence opens a new code block${effect}. The one above is closed ${onLine}, so delete this line.`);
        return { at, message, severity, unsafeFix: [deleteBlock(source, block.line)] };
    }
    const message = `The code fence that opens here never closes${effect}. Add a line with only ${marks} after the code.`;
    return {
        at,
        message,
        severity,
        unsafeFix: [closeFence(source, block.line, marks, answers ?? end)],
    };
}
export const fenceUnclosed = {
    name: 'fence-unclosed',
    summary: 'a code block that is never closed',
    severity: 'error',
    reshapes: true,
    fixes: {
        unsafe: 'Closes the fence where the code seems to end, deletes an extra fence, lengthens a fence whose code shows another fence, or indents code under its bullet.',
    },
    kinds: MARKDOWN_KINDS,
    reason: 'An open fence turns all below it into code, so sections and answers vanish from the JSON. One that merely runs to the end of the file is a warning. To show a fence inside a code block, give the outer one four backticks.',
    example: inContent('```js\nqueue.shift();\n\n---\n\n## Exercise\n\nBuild a queue.', '```js\nqueue.shift();\n```\n\n---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        const fences = [];
        for (const block of document.blocks) {
            const isList = block.type === 'list' && document.readingAt(block.line) !== 'game';
            const outdented = isList && notIndented(source, block.children.at(-1));
            if (outdented)
                return context.report({
                    ...outdented,
                    severity: document.readingAt(block.line) === 'question' ? 'error' : 'warning',
                });
            const fence = readFence(source, block);
            if (!fence)
                continue;
            fences.push(fence);
            if (fence.closed && fence.innerOpener === undefined)
                continue;
            const cause = fence.innerOpener !== undefined &&
                document.readingAt(block.line) !== 'game' &&
                (holdsAFence(source, block) ?? openedTwice(source, block));
            if (cause)
                return context.report(cause);
            const index = culprit(source, fences, fences.length - 1);
            const finding = diagnose(document, fences[index], fences[index - 1]);
            if (finding)
                return context.report(finding);
        }
    },
};
