import { hasInlineContent, movedSpan, rawText, } from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import { perDocument } from '../support/markdown.js';
/**
 * One paragraph, heading or table. Offsets count from the passage's first character, both in the
 * arguments of its methods and in its spans.
 */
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
    /** The passage's text, with code, HTML and link addresses replaced by placeholder characters. */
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
    /** Converts offsets in this passage to a range in the document's source. */
    at(start, end) {
        return { start: this.offset + start, end: this.offset + end };
    }
}
/** Maps each line that is part of an answer to that answer's list item. */
export const answerLines = perDocument(({ questions }) => {
    const lines = new Map();
    for (const { item } of questions.flatMap(({ answers }) => answers)) {
        for (let line = item.line; line <= item.endLine; line++)
            lines.set(line, item);
    }
    return lines;
});
/** Makes a passage of each block that has inline text, and drops the other blocks, such as code. */
export const passagesAmong = (document, leaves) => leaves.filter(hasInlineContent).map((leaf) => new Passage(document, leaf));
export const passagesOf = perDocument((document) => passagesAmong(document, document.checkedLeaves));
export const masked = (text) => MASK.repeat(text.length);
/**
 * Returns the ranges of a passage within which an opening `*`, `_` or backtick can pair with a closing
 * one: each cell of a table, or else the whole passage.
 */
export function runsOf({ leaf, prose }) {
    if (leaf.type !== 'table')
        return [{ start: 0, end: prose.length }];
    return [...prose.matchAll(/[^|\n]+/g)].map(({ 0: cell, index }) => ({
        start: index,
        end: index + cell.length,
    }));
}
