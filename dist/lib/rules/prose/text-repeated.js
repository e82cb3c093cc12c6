import { GAP } from '../../lesson/grammar.js';
import { citing, MARKDOWN_KINDS } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { answerLines, passagesOf } from './passages.js';
/**
 * Text with fewer words than this may be repeated on purpose, as a label, a refrain or a program's
 * output.
 */
const LEAST_WORDS = 5;
/** The rule looks for up to this many consecutive blocks that were pasted twice. */
const LONGEST_STRETCH = 4;
const SENTENCE_END = /[.!?]\s+/g;
const squeezed = (text) => text.replace(/\s{2,}|[\t\n]/g, ' ').trim();
const isParagraph = ({ leaf, isAnswer }) => leaf.type === 'paragraph' && !isAnswer;
const isSentence = (prose) => !prose.includes(GAP) && (prose.match(/(?<!\S)\p{L}+/gu) ?? []).length >= LEAST_WORDS;
/** Whether the `length` texts that begin at index `start` equal the `length` texts just before them. */
function repeatsAt(texts, start, length) {
    if (start < length || start + length > texts.length)
        return false;
    for (let index = start; index < start + length; index++)
        if (texts[index] !== texts[index - length])
            return false;
    return true;
}
/**
 * Whether the `length` texts that begin at index `start` are the second of exactly two copies. A third
 * copy would show that the author repeats them on purpose.
 */
function isSecondOfTwo(texts, start, length) {
    return (repeatsAt(texts, start, length) &&
        !repeatsAt(texts, start - length, length) &&
        !repeatsAt(texts, start + length, length));
}
function checkBlocks(document, passages, context) {
    const { source, checkedLeaves: leaves } = document;
    const paragraphs = new Map(passages.map((passage) => [passage.leaf, passage]));
    const answers = answerLines(document);
    // Code is compared as it is typed, since its spaces matter.
    const texts = leaves.map(({ type, line, endLine }) => type === 'paragraph' ? squeezed(source.slice(line, endLine)) : source.slice(line, endLine));
    for (let start = 1; start < leaves.length; start++) {
        for (let length = 1; length <= LONGEST_STRETCH; length++) {
            if (!isSecondOfTwo(texts, start, length))
                continue;
            const copy = leaves.slice(start, start + length);
            const { line: first } = leaves[start - length];
            if (document.sectionAt(first) !== document.sectionAt(copy.at(-1).line))
                continue;
            if (copy.some(({ line }, index) => answers.has(line) || texts[start + index].includes(GAP)))
                continue;
            if (!copy.some((leaf) => isSentence(paragraphs.get(leaf)?.prose ?? '')))
                continue;
            const subject = length === 1 ? 'This paragraph repeats the one' : `These ${length} blocks repeat those`;
            context.report({
                at: firstLine(source, copy[0]),
                message: citing(first, (onLine) => `${subject} ${onLine}. Delete one copy.`),
                unsafeFix: [deleteBlock(source, copy[0].line, copy.at(-1).endLine)],
            });
            start += length - 1;
            break;
        }
    }
}
function checkSentences({ source }, passage, context) {
    const { text } = passage;
    const breaks = [...text.matchAll(SENTENCE_END)];
    if (breaks.length === 0)
        return;
    const starts = [0, ...breaks.map(({ 0: found, index }) => index + found.length)];
    const ends = [...breaks.map(({ index }) => index + 1), text.trimEnd().length];
    const sentences = starts.map((start, index) => squeezed(text.slice(start, ends[index])));
    starts.forEach((start, index) => {
        const end = ends[index];
        if (!isSecondOfTwo(sentences, index, 1) || !isSentence(passage.prose.slice(start, end)))
            return;
        context.report({
            at: passage.at(start, end),
            message: 'This sentence repeats the one before it. Delete one copy.',
            unsafeFix: rewrite(source, passage.at(ends[index - 1], end), ''),
        });
    });
}
/**
 * Whether any sentence occurs twice outside the answers. This is a quick first test: if no sentence
 * does, then no text was pasted twice.
 */
function hasSentenceTwice(document) {
    const sentences = passagesOf(document)
        .filter(isParagraph)
        .flatMap(({ text }) => `${squeezed(text)} `.split(SENTENCE_END))
        .filter((sentence) => /\p{L}/u.test(sentence));
    return new Set(sentences).size < sentences.length;
}
export const textRepeated = {
    name: 'text-repeated',
    summary: 'text that is pasted twice',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: { unsafe: 'Deletes the second copy. Other text may have been meant in its place.' },
    reason: 'A sentence, a paragraph or a few blocks that stand twice in a row were most likely pasted twice. Answers, text with a gap, text of under five words and text that stands three times are left alone.',
    example: inContent('The oldest item leaves first.\n\nThe oldest item leaves first.', 'The oldest item leaves first.'),
    onlyIf: hasSentenceTwice,
    check(document, context) {
        const paragraphs = context.passages().filter(isParagraph);
        checkBlocks(document, paragraphs, context);
        for (const paragraph of paragraphs)
            checkSentences(document, paragraph, context);
    },
};
