import { type Footnote } from './footnotes.js';
import { type FrontMatter } from './front-matter.js';
import { type Outline, type Reading, type Section } from './grammar.js';
import { type Block, type Markdown, type MarkdownReader } from './markdown/block.js';
import { type Question } from './question.js';
import { Source, type Edit } from './source.js';
import { YamlBlock } from './yaml/block.js';
export type DocumentKind = 'lesson' | 'question' | 'glossary' | 'manifest';
/** One file as it is written, including its mistakes. Each part is parsed when it is first used. */
export declare class Document {
    #private;
    readonly source: Source;
    readonly kind: DocumentKind;
    readonly reader: MarkdownReader;
    readonly frontMatter: FrontMatter | undefined;
    /** The first line after the front matter. */
    readonly bodyLine: number;
    /**
     * A cache for values that other modules compute from this document. Each such value has its own
     * index.
     */
    readonly remembered: unknown[];
    constructor(source: Source, kind: DocumentKind, reader: MarkdownReader);
    /** Returns a new document with the edits applied. */
    edited(edits: Edit[]): Document;
    get yaml(): YamlBlock | undefined;
    get markdown(): Markdown;
    get blocks(): Block[];
    get outline(): Outline<Block>;
    get questions(): Question[];
    get footnoteBlocks(): Block[];
    get footnotes(): Footnote[];
    /**
     * The innermost blocks whose text the rules check. The `## Game Content` section is left out,
     * because it holds a game in its own syntax and not Markdown.
     */
    get checkedLeaves(): Block[];
    isCode(line: number): boolean;
    /** The name of the section that holds a line. */
    sectionAt(line: number): string | undefined;
    /**
     * Returns the first section with this name. The lookup uses a map, because a rule may call this
     * once for each of thousands of sections.
     */
    section(name: string): Section<Block> | undefined;
    readingAt(line: number): Reading;
}
