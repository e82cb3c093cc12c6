import { withLinks } from '../lesson/links.js';
import { manifestData } from '../lesson/manifest.js';
import { headingText, itemText } from '../lesson/markdown/block-text.js';
import * as compilers from './compilers.js';
/** Compiles a document that the rules found no error in. Its text is the author's own lines. */
export function compileDocument(document, format) {
    const context = { texts: new SourceTexts(document.source), format };
    switch (document.kind) {
        case 'lesson':
            return lesson(document, context);
        case 'manifest':
            return { metadata: manifestData(document.yaml) };
        case 'glossary':
            return compilers.glossary(document.blocks, context);
        case 'question': {
            const question = document.questions[0];
            const key = question.name.toLowerCase();
            return { [key]: compilers.question(questionParts(question), key, context) };
        }
    }
}
function lesson(document, context) {
    const { preamble, sections } = document.outline;
    const json = {
        metadata: withLinks(document.yaml.data),
        headline: compilers.headline(preamble[0], context),
    };
    for (const { name, heading, blocks } of sections) {
        const question = () => questionParts(document.questions.find((found) => found.heading === heading));
        const [key, value] = compilers.section({ name: name, blocks, question }, context);
        json[key] = value;
    }
    return json;
}
function questionParts({ blocks, headline, asked, answers, gaps, }) {
    return {
        blocks,
        asked: blocks.slice(0, -1).concat(asked),
        answers: answers.map((item, index) => ({ item, correct: index < gaps.length })),
        headline,
    };
}
class SourceTexts {
    source;
    constructor(source) {
        this.source = source;
    }
    blocks(nodes) {
        if (nodes.length === 0)
            return '';
        const { source } = this;
        let text = '';
        let first = nodes[0].line;
        let last = first;
        for (const { line, endLine } of nodes) {
            // A block that is left out, such as a Quiz's headline, gives way to one blank line.
            if (source.nextFilled(last) < line) {
                text += `${source.slice(first, last)}\n\n`;
                first = line;
            }
            last = endLine;
        }
        return `${text}${source.slice(first, last)}\n`;
    }
    heading(node) {
        return headingText(this.source, node);
    }
    answer(item) {
        return itemText(this.source, item);
    }
}
