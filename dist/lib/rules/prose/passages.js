import { hasInlineContent, movedSpan, rawText, } from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import { perDocument } from '../support/markdown.js';
/** One leaf. The offsets that it takes and gives count from its first character. */
export class Passage {
    document;
    leaf;
    offset;
    text;
    #prose;
    constructor(document, leaf) {
        this.document = document;
        this.leaf = leaf;
        this.offset = document.source.offset(leaf.line, leaf.column);
        this.text = rawText(document.source, leaf);
    }
    /** The text, with all that is not prose masked. */
    get prose() {
        return (this.#prose ??= proseOf(this.document.source, this.document.markdown, this.leaf));
    }
    get isAnswer() {
        return answerLines(this.document).has(this.leaf.line);
    }
    spans(...kinds) {
        return this.document.markdown
            .spans(this.leaf)
            .filter(({ kind }) => kinds.includes(kind))
            .map((span) => movedSpan(span, -this.offset));
    }
    /** The range in the source. */
    at(start, end) {
        return { start: this.offset + start, end: this.offset + end };
    }
}
/** The answer that each line belongs to. */
export const answerLines = perDocument(({ questions }) => {
    const lines = new Map();
    for (const { item } of questions.flatMap(({ answers }) => answers)) {
        for (let line = item.line; line <= item.endLine; line++)
            lines.set(line, item);
    }
    return lines;
});
/** The passages of those leaves that have inline text. */
export const passagesAmong = (document, leaves) => leaves.filter(hasInlineContent).map((leaf) => new Passage(document, leaf));
export const passagesOf = perDocument((document) => passagesAmong(document, document.checkedLeaves));
export const masked = (text) => MASK.repeat(text.length);
/** The stretches of a passage that Markdown reads each on its own: a table's cells, or the whole. */
export function runsOf({ leaf, prose }) {
    if (leaf.type !== 'table')
        return [{ start: 0, end: prose.length }];
    return [...prose.matchAll(/[^|\n]+/g)].map(({ 0: cell, index }) => ({
        start: index,
        end: index + cell.length,
    }));
}
