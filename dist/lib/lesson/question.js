import { askingOf } from './asking.js';
import { answerAt, correctCount } from './choice.js';
import { GAP, isHeading, isQuiz, splitAnswers } from './grammar.js';
import { codeRange, itemText } from './markdown/block-text.js';
import { hasInlineContent, leavesOf, rawText, } from './markdown/block.js';
import { cutAtGaps } from './markdown/cut.js';
import { proseOf } from './markdown/prose.js';
import { isBlank } from './source.js';
export function readQuestion(source, markdown, { name, heading, blocks }, metadata) {
    const leaves = leavesOf(blocks);
    const marks = [];
    for (const leaf of leaves) {
        if (rawText(source, leaf).includes('??'))
            findMarks(source, markdown, leaf, marks);
    }
    const gaps = [];
    for (const { offset, length } of marks) {
        for (let used = GAP.length; used <= length; used += GAP.length) {
            gaps.push(offset + used - GAP.length);
        }
    }
    // The answer list is the question's last block. So the last item that starts before the last gap
    // (`???`) must contain that gap, and it is enough to test where each item starts.
    const lastGap = gaps.at(-1) ?? -1;
    const { asked, answers: items } = splitAnswers(blocks, (item) => lastGap >= source.offset(item.line));
    const headline = blocks.find((block) => isHeading(block, 3));
    const prompt = items.length > 0 ? [...blocks.slice(0, -1), ...asked] : blocks;
    const correct = correctCount(gaps.length, !isQuiz(name));
    const answers = items.map((item, index) => answerAt(source, item, itemText(source, item), index < correct));
    const parts = cutAtGaps(source, prompt, gaps);
    const asking = askingOf(metadata, name);
    return {
        name,
        heading,
        blocks,
        headline,
        leaves,
        marks,
        gaps,
        asked,
        prompt,
        parts,
        asking,
        answers,
        correct,
    };
}
export function holdsGap(source, gaps, block) {
    const end = source.lineEnd(block.endLine);
    return (gaps.findLast((gap) => gap < end) ?? -1) >= source.offset(block.line);
}
/**
 * Whether the list at `index` states facts for the question and is not a list of answers. Such a
 * list has several items, follows a line that ends in a colon (but not "Options:" or the like), and
 * has a blank line after it.
 */
export function isGivenList(source, blocks, index) {
    const list = blocks[index];
    const lead = blocks[index - 1];
    if (lead?.type !== 'paragraph' || list.children.length < 2)
        return false;
    const words = source.line(lead.endLine).replace(/[*_\s]/g, '');
    const asksForThem = /(?:\?{3}|answers?|options|choices|one):$/i.test(words.slice(-10));
    return words.endsWith(':') && !asksForThem && isBlank(source.line(list.endLine + 1));
}
function findMarks(source, markdown, leaf, marks) {
    let start = source.offset(leaf.line, leaf.column);
    let text = '';
    if (hasInlineContent(leaf)) {
        text = proseOf(source, markdown, leaf);
    }
    else if (leaf.type === 'code') {
        const range = codeRange(source, leaf);
        start = range.start;
        text = source.text.slice(start, range.end);
    }
    for (let from = text.indexOf('??'); from >= 0;) {
        let end = from + 2;
        while (text[end] === '?')
            end++;
        marks.push({ offset: start + from, length: end - from, leaf });
        from = text.indexOf('??', end);
    }
}
