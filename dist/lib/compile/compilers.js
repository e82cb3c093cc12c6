/**
 * There is one compiler for each kind of node. The compilers get all text through `Texts`, so they
 * work both on source files and on trees.
 */
import { readFootnotes } from '../lesson/footnotes.js';
import { SECTIONS } from '../lesson/grammar.js';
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
export function answersJson(answers) {
    let gap = 0;
    return answers.map(({ text, correct }) => ({
        text,
        correct,
        correctIndex: correct ? gap++ : null,
    }));
}
function asked(blocks, { texts, format }) {
    const question = texts.blocks(blocks);
    return format === 'structured' ? { question, parts: texts.parts(blocks) } : { question };
}
export function question(parts, context) {
    const { texts } = context;
    return {
        rawText: texts.blocks(parts.blocks),
        ...asked(parts.asked, context),
        answers: answersJson(parts.answers),
    };
}
/** Compiles a Quiz. The caller must already have checked that the Quiz has a headline. */
export function quiz(parts, context) {
    const { texts } = context;
    const blocks = parts.asked.filter((block) => block !== parts.headline);
    return {
        rawText: texts.blocks(parts.blocks),
        headline: texts.heading(parts.headline),
        ...asked(blocks, context),
        answers: answersJson(parts.answers),
    };
}
export function footnotes(blocks, { texts, format }) {
    const rawText = texts.blocks(blocks);
    const source = new Source(rawText);
    const notes = readFootnotes(source, scanBlocks(source, 0).blocks);
    if (format === 'enki-10' || format === 'enki-6')
        return { rawText, items: notes.map(({ number, name, text }) => ({ number, name, text })) };
    const items = notes.map(({ number, name, text }) => ({
        number: Number(number),
        name: name.trim(),
        text: trimBlocks(text),
    }));
    return { rawText, items };
}
/**
 * Compiles a glossary entry. The caller must already have checked that the first block is the
 * heading.
 */
export function glossary(blocks, { texts }) {
    return {
        rawText: texts.blocks(blocks),
        headline: texts.heading(blocks[0]),
        content: trimBlocks(`\n\n${texts.blocks(blocks.slice(1))}`),
    };
}
/**
 * The type of this table makes `tsc` fail if a new section has no compiler or no key in the JSON's
 * types.
 */
const SECTION_COMPILERS = {
    content: ({ blocks }, context) => content(blocks, context),
    gameContent: ({ blocks }, { texts }) => texts.blocks(blocks),
    practice: (parts, context) => question(parts.question(), context),
    revision: (parts, context) => question(parts.question(), context),
    quiz: (parts, context) => quiz(parts.question(), context),
    footnotes: ({ blocks }, context) => footnotes(blocks, context),
    exercise: ({ blocks }, context) => exercise(blocks, context),
};
/** Compiles a section, and returns its key and value in the lesson's JSON. */
export function section(parts, context) {
    const { key } = SECTIONS[parts.name];
    return [key, SECTION_COMPILERS[key](parts, context)];
}
