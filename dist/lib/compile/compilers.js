/** One compiler for each kind of node. None reads text itself: it asks `Texts`. */
import { readFootnotes } from '../lesson/footnotes.js';
import { isQuiz } from '../lesson/grammar.js';
import { trimBlocks } from '../lesson/markdown/block-text.js';
import { scanBlocks } from '../lesson/markdown/scanner.js';
import { Source } from '../lesson/source.js';
const wrap = (rawText, format) => format === 'enki-10' ? { rawText } : rawText;
export function headline(node, { texts, format }) {
    return wrap(texts.heading(node), format);
}
export function content(blocks, { texts, format }) {
    return wrap(texts.blocks(blocks), format);
}
export function exercise(blocks, { texts }) {
    const rawText = texts.blocks(blocks);
    return { rawText, question: rawText };
}
function answers(parts, texts, firstByDefault) {
    const markFirst = firstByDefault && !parts.answers.some(({ correct }) => correct);
    let gap = 0;
    return parts.answers.map((answer, index) => {
        const correct = answer.correct || (markFirst && index === 0);
        return { text: texts.answer(answer.item), correct, correctIndex: correct ? gap++ : null };
    });
}
function asked(blocks, { texts, format }) {
    const question = texts.blocks(blocks);
    return format === 'structured' ? { question, parts: texts.parts(blocks) } : { question };
}
export function question(parts, key, context) {
    const { texts } = context;
    return {
        rawText: texts.blocks(parts.blocks),
        ...asked(parts.asked, context),
        answers: answers(parts, texts, isQuiz(key)),
    };
}
/** The caller has made sure of the headline. */
export function quiz(parts, context) {
    const { texts } = context;
    const blocks = parts.asked.filter((block) => block !== parts.headline);
    return {
        rawText: texts.blocks(parts.blocks),
        headline: texts.heading(parts.headline),
        ...asked(blocks, context),
        answers: answers(parts, texts, true),
    };
}
export function footnotes(blocks, { texts, format }) {
    const rawText = texts.blocks(blocks);
    const source = new Source(rawText);
    const items = readFootnotes(source, scanBlocks(source, 0).blocks).map(({ number, name, text }) => format === 'standard' || format === 'structured'
        ? { number: Number(number), name: name.trim(), text: trimBlocks(text) }
        : { number, name, text });
    return { rawText, items };
}
/** The caller has made sure that the first block is the heading. */
export function glossary(blocks, { texts }) {
    return {
        rawText: texts.blocks(blocks),
        headline: texts.heading(blocks[0]),
        content: trimBlocks(`\n\n${texts.blocks(blocks.slice(1))}`),
    };
}
/** A section's key and value. */
export function section(parts, context) {
    switch (parts.name) {
        case 'Content':
            return ['content', content(parts.blocks, context)];
        case 'Game Content':
            return ['gameContent', context.texts.blocks(parts.blocks)];
        case 'Practice':
            return ['practice', question(parts.question(), 'practice', context)];
        case 'Revision':
            return ['revision', question(parts.question(), 'revision', context)];
        case 'Quiz':
            return ['quiz', quiz(parts.question(), context)];
        case 'Footnotes':
            return ['footnotes', footnotes(parts.blocks, context)];
        case 'Exercise':
            return ['exercise', exercise(parts.blocks, context)];
    }
}
