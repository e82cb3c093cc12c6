import { onFirstUse } from './first-use.js';
import { readFootnotes } from './footnotes.js';
import { findFrontMatter, findManifestData } from './front-matter.js';
import { findQuestionName, findSections, isQuestionName, readingOf, } from './grammar.js';
import { headingText } from './markdown/block-text.js';
import { codeLines, leavesOf, } from './markdown/block.js';
import { readQuestion } from './question.js';
import { lastUpTo, Source } from './source.js';
import { YamlBlock } from './yaml/block.js';
/** One file as it is written, including its mistakes. Each part is parsed when it is first used. */
export class Document {
    source;
    kind;
    reader;
    frontMatter;
    /** The first line after the front matter. */
    bodyLine;
    /**
     * A cache for values that other modules compute from this document. Each such value has its own
     * index.
     */
    remembered = [];
    #yaml;
    #markdown;
    #outline;
    #headingLines;
    #sectionsByName;
    #questions;
    #footnotes;
    #checkedLeaves;
    #codeLines;
    constructor(source, kind, reader) {
        this.source = source;
        this.kind = kind;
        this.reader = reader;
        if (kind === 'lesson')
            this.frontMatter = findFrontMatter(source);
        if (kind === 'manifest')
            this.frontMatter = findManifestData(source);
        this.bodyLine = (this.frontMatter?.close ?? -1) + 1;
    }
    /** Returns a new document with the edits applied. */
    edited(edits) {
        return new Document(new Source(this.source.edited(edits)), this.kind, this.reader);
    }
    get yaml() {
        return (this.#yaml ??= onFirstUse(yamlOf, this));
    }
    get markdown() {
        return (this.#markdown ??= onFirstUse(markdownOf, this));
    }
    get blocks() {
        return this.markdown.blocks;
    }
    get outline() {
        return (this.#outline ??= onFirstUse(outlineOf, this));
    }
    get questions() {
        return (this.#questions ??= onFirstUse(questionsOf, this));
    }
    get footnoteBlocks() {
        return this.outline.sections.find(({ name }) => readingOf(name) === 'footnotes')?.blocks ?? [];
    }
    get footnotes() {
        return (this.#footnotes ??= onFirstUse(footnotesOf, this));
    }
    /**
     * The innermost blocks whose text the rules check. The `## Game Content` section is left out,
     * because it holds a game in its own syntax and not Markdown.
     */
    get checkedLeaves() {
        return (this.#checkedLeaves ??= onFirstUse(checkedLeavesOf, this));
    }
    isCode(line) {
        return (this.#codeLines ??= codeLines(this.source, this.blocks))[line] === 1;
    }
    /** The name of the section that holds a line. */
    sectionAt(line) {
        const { sections } = this.outline;
        this.#headingLines ??= sections.map(({ heading }) => heading.line);
        return sections[lastUpTo(this.#headingLines, line)]?.name;
    }
    /**
     * Returns the first section with this name. The lookup uses a map, because a rule may call this
     * once for each of thousands of sections.
     */
    section(name) {
        this.#sectionsByName ??= new Map(this.outline.sections.toReversed().map((section) => [section.name, section]));
        return this.#sectionsByName.get(name);
    }
    readingAt(line) {
        return this.kind === 'question' ? 'question' : readingOf(this.sectionAt(line));
    }
}
const yamlOf = ({ source, frontMatter }) => frontMatter && new YamlBlock(source, frontMatter);
const markdownOf = ({ source, reader, bodyLine }) => reader(source, bodyLine);
const outlineOf = ({ source, kind, blocks }) => kind === 'lesson'
    ? findSections(blocks, (heading) => headingText(source, heading))
    : { preamble: blocks, sections: [] };
function questionParts({ source, kind, blocks, outline }) {
    if (kind !== 'question')
        return outline.sections.filter(({ name }) => isQuestionName(name));
    const heading = findQuestionName(blocks);
    const name = (heading && headingText(source, heading)) || 'question';
    return [{ name, heading, blocks: blocks.filter((block) => block !== heading) }];
}
function questionsOf(document) {
    const { source, markdown, yaml } = document;
    return questionParts(document).map((part) => readQuestion(source, markdown, part, yaml?.data));
}
const footnotesOf = ({ source, footnoteBlocks }) => readFootnotes(source, footnoteBlocks);
function checkedLeavesOf({ outline }) {
    const leaves = leavesOf(outline.preamble);
    for (const { name, blocks } of outline.sections) {
        if (readingOf(name) !== 'game')
            leavesOf(blocks, leaves);
    }
    return leaves;
}
