import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import { PLAIN_ADDRESS } from '../support/address.js';
import { perDocument } from '../support/markdown.js';
/** One leaf. The offsets that it takes and gives count from its first character. */
export class Passage {
    document;
    leaf;
    offset;
    text;
    #prose;
    constructor(document, leaf, offset, text) {
        this.document = document;
        this.leaf = leaf;
        this.offset = offset;
        this.text = text;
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
            .map((span) => ({ ...span, start: span.start - this.offset, end: span.end - this.offset }));
    }
    /** The range in the source. */
    at(start, end) {
        return { start: this.offset + start, end: this.offset + end };
    }
}
/** The answer that each line belongs to. */
export const answerLines = perDocument(({ questions }) => {
    const lines = new Map();
    for (const item of questions.flatMap(({ answers }) => answers)) {
        for (let line = item.line; line <= item.endLine; line++)
            lines.set(line, item);
    }
    return lines;
});
function passageOf(document, leaf) {
    const { source } = document;
    return new Passage(document, leaf, source.offset(leaf.line, leaf.column), rawText(source, leaf));
}
/**
 * The leaves in which `pattern`, which is global or sticky, stops before a character. It runs on the whole
 * text, so one search passes over many leaves.
 */
function leavesWith({ source, checkedLeaves }, pattern) {
    const leaves = [];
    let found = -1;
    let foundLine = 0;
    for (let index = 0; index < checkedLeaves.length; index++) {
        const leaf = checkedLeaves[index];
        if (leaf.endLine < foundLine || leaf.type === 'code')
            continue;
        const start = source.offset(leaf.line, leaf.column);
        if (found < start) {
            pattern.lastIndex = start;
            if (!pattern.test(source.text) || pattern.lastIndex === source.text.length)
                break;
            found = pattern.lastIndex;
            foundLine = source.lineAt(found);
        }
        if (foundLine <= leaf.endLine)
            leaves.push(leaf);
    }
    return leaves;
}
const passagesAmong = (document, leaves) => leaves.filter(hasInlineContent).map((leaf) => passageOf(document, leaf));
export const passagesWith = (document, pattern) => passagesAmong(document, leavesWith(document, pattern));
// What is plainly sound. No piece runs over a line end, so none spans two leaves.
const MARKS = String.raw `\x60*_<&|[\]\\/`;
const LONE_MARK = String.raw `(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|(?<!:|[)}]\([\w.-]{1,80})/|[<&](?= )`;
const CODE = String.raw `\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
const EMPHASIS = String.raw `(?<![^\s(])(\*\*?|_)(?!\s)(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
const LINK = String.raw `(?<!! )\[(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+\]\(${PLAIN_ADDRESS}\)(?![{)])`;
const FOOTNOTE = String.raw `(?<!!)\[\d+(?::[^${MARKS}\n]*)?\](?![([])(?<!(?<!\S)\[\d+\](?=:)|>\[\d+\])`;
/** Stops at the first mark that is not, or at the end of the text. It never has to turn back. */
const DOUBT = new RegExp(`(?:${[`[^${MARKS}]+`, CODE, EMPHASIS, LINK, FOOTNOTE, LONE_MARK].join('|')})*`, 'y');
/** The few leaves whose marks need a closer look. All tables, HTML and definitions are among them. */
export const doubtfulLeaves = perDocument((document) => leavesWith(document, DOUBT));
export const doubtfulPassages = perDocument((document) => passagesAmong(document, doubtfulLeaves(document)));
export const doubtfulOfType = (document, type) => doubtfulLeaves(document).filter((leaf) => leaf.type === type);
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
